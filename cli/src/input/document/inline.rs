//! R in a document's prose.

use super::bare_name;
use rshape_translate::syntax::{self, ExprKind};
use rshape_translate::walk;

/// Functions that make variables or change what names mean, with no arrow to show it.
const DEFINERS: &[&str] = &[
    "assign",
    "attach",
    "data",
    "delayedAssign",
    "eval",
    "knit_child",
    "library",
    "list2env",
    "load",
    "require",
    "rm",
    "source",
    "sys.source",
];

/// The code of each `` `r code` `` and `` `{r} code` `` in `prose`, with its offset. It may run over several lines.
pub fn spans(prose: &str) -> impl Iterator<Item = (usize, &str)> {
    prose.match_indices('`').filter_map(|(tick, _)| {
        let (span, _) = prose[tick + 1..].split_once('`')?;
        let code = ["r ", "r#", "{r} "].iter().find_map(|mark| span.strip_prefix(mark))?;
        Some((tick + 1 + span.len() - code.len(), code))
    })
}

/// Whether `code` may change a variable.
pub fn assigns(code: &str) -> bool {
    let program = syntax::parse(code).unwrap_or_default();
    let mut pending: Vec<_> = program.iter().collect();
    while let Some(expr) = pending.pop() {
        match &expr.kind {
            ExprKind::Assign { .. } | ExprKind::For { .. } => return true,
            ExprKind::Call { callee, .. }
                if bare_name(callee).is_some_and(|name| DEFINERS.contains(&name) || name == "%<>%") =>
            {
                return true;
            }
            _ => pending.extend(walk::children(expr)),
        }
    }
    false
}
