//! R Markdown and Quarto documents, read as knitr and Quarto read them.

mod chunks;
mod inline;
mod options;
mod r_options;
mod yaml_options;

pub use chunks::{Chunk, extract};
pub use options::Role;
use rshape_translate::syntax::{Expr, ExprKind};

/// The name of the function that `callee` is, or of the object: `f` for both `f` and `package::f`.
fn bare_name(callee: &Expr) -> Option<&str> {
    match (&callee.kind, operands(callee, "::").or_else(|| operands(callee, ":::"))) {
        (ExprKind::Name(name), _) => Some(name),
        (_, Some((_, name))) => bare_name(name),
        _ => None,
    }
}

/// The two sides of `expr`, if it is a call of `operator`.
fn operands<'a>(expr: &'a Expr, operator: &str) -> Option<(&'a Expr, &'a Expr)> {
    let ExprKind::Call { callee, arguments } = &expr.kind else { return None };
    match (&callee.kind, &arguments[..]) {
        (ExprKind::Name(name), [left, right]) if name == operator => left.value.as_ref().zip(right.value.as_ref()),
        _ => None,
    }
}

/// Where something is written, for a message: "the chunk option `error = TRUE` on line 12".
fn mention(what: &str, text: &str, line: usize) -> String {
    const MOST_CHARACTERS: usize = 50;
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{what} `{}...` on line {line}", &text[..cut]),
        None => format!("{what} `{text}` on line {line}"),
    }
}
