//! The usual cure for a fault. Hints read only the fault's words and the R text: they decide nothing.

use super::diagnostic::Diagnostic;
use super::term::Term;
use crate::input::Script;
use rshape_translate::Site;
use rshape_translate::syntax::{self, Expr, ExprKind};

const DROP: &str = "a subscript that selects one row or column drops that dimension; keep it with `drop = FALSE`";

/// The hint for `fault`, which was found at `site`.
pub fn hint(fault: &Diagnostic, site: &Site, script: &Script) -> Option<String> {
    let entry = fault.entry.as_deref()?;
    let is_about_lengths = ["uneven", "mixed", "out-of", "null"].iter().any(|start| entry.starts_with(start));
    let range = is_about_lengths.then(|| shifted_range_in(script.at(site.place))).flatten();
    range.or_else(|| usual(entry, fault, &site.operation).map(str::to_owned))
}

/// For a fault that carries a wrong name and the right ones: the nearest of those, or else all of them.
pub fn nearest_name(fault: &Term) -> Option<String> {
    let [wrong, among] = &fault.arguments[..] else { return None };
    let wrong = wrong.text()?.to_lowercase();
    let names: Vec<String> =
        among.arguments.first().filter(|_| among.name == "Among")?.items().filter_map(Term::text).collect();
    let likeness = |name: &&String| strsim::normalized_damerau_levenshtein(&name.to_lowercase(), &wrong);
    let nearest = names.iter().rev().max_by(|one, other| likeness(one).total_cmp(&likeness(other)))?;
    Some(match likeness(&nearest) >= 0.5 || nearest.to_lowercase().starts_with(&wrong) {
        true => format!("did you mean `{nearest}`?"),
        false => format!("the names are `{}`", names.join("`, `")),
    })
}

fn usual(entry: &str, fault: &Diagnostic, operation: &str) -> Option<&'static str> {
    let detail = fault.detail.as_deref().unwrap_or_default();
    let numbers: Vec<u64> = detail.split(|next: char| !next.is_ascii_digit()).flat_map(str::parse).collect();
    Some(match (entry, operation, &numbers[..]) {
        ("uneven-recycling", "==", _) => "to ask whether each element is one of several values, use `%in%`",
        ("uneven-recycling", "!=", _) => {
            "to ask whether each element is none of several values, use `!(x %in% values)`"
        }
        ("non-conformable-arrays", "*", [_, b, c, _]) if b == c => {
            "`*` works cell by cell; the matrix product is `%*%`"
        }
        ("non-conformable-arrays", _, [1, 1, _, _] | [_, _, 1, 1]) | ("one-by-one-matrix", ..) => {
            "a 1 x 1 matrix is not a number; `drop()` makes it one"
        }
        ("non-conformable-arrays", _, [a, b, c, d]) if (a, b) == (d, c) => "one side may need transposing with `t()`",
        ("non-conformable-arrays", "*", _) => {
            "`*` works cell by cell and needs equal dimensions; the matrix product is `%*%`"
        }
        ("non-conformable-product", "crossprod" | "tcrossprod", _) => "this function transposes one side by itself",
        ("non-conformable-product", "%*%", [a, _, c, ..]) if a == c && numbers.len() > 3 => {
            "the left side may need transposing with `t()`"
        }
        ("non-conformable-product", "%*%", [_, b, _, d, ..]) if b == d => {
            "the right side may need transposing with `t()`"
        }
        ("wrong-rank", "[<-" | "[[<-", _) => "give one subscript for each extent in `dim()`",
        ("wrong-rank", _, [given, rank]) if given > rank => DROP,
        ("wrong-rank", _, [] | [0 | 1]) => DROP,
        ("condition-length", "&&" | "||", _) => {
            "`&&` and `||` take one value; use `&` or `|` for each element, or `any()` or `all()`"
        }
        ("condition-length", "if" | "while", [0]) => {
            "a comparison with NULL is empty; `nrow()` of a vector is NULL, but `NROW()` is its length"
        }
        ("condition-length", "if" | "while", _) => {
            "reduce it to one value with `any()` or `all()`, or use `ifelse()` for each element"
        }
        ("mode-mismatch", "%*%" | "crossprod" | "tcrossprod", _) if detail.contains("list") => {
            "a data frame is not a matrix; `as.matrix()` makes it one"
        }
        ("mode-mismatch", ..)
            if detail.contains("mode list") || detail.contains("modes list") || detail.contains("and list") =>
        {
            "`[` of a list or a data frame keeps it one; `[[` takes one item, and `unlist()` joins all"
        }
        ("not-meaningful", ..) if fault.message.contains("meaningful") => {
            "if its levels are numbers, `as.numeric(as.character(f))` gives them"
        }
        ("not-a-list", "$", _) => {
            "take an element of a vector with `x[[\"name\"]]`, or a column of a matrix with `x[, \"name\"]`"
        }
        ("mode-mismatch", ..) if detail.contains("closure") => "this is a function; call it to get a value",
        ("mode-mismatch", ..) if detail.contains("character") => "convert text to numbers with `as.numeric()`",
        ("not-a-function", ..) => "if a product is meant, write the `*`",
        ("not-a-vector", "[" | "[[", _) if fault.message.contains("subsettable") => {
            "a function is called with `(`, not `[`"
        }
        ("mixed-subscripts", ..) => {
            "a range that starts below 1 gives negative positions; `max(1, ...)` or `tail()` avoids that"
        }
        ("signature-result", ..) if fault.message.contains("rank 2, not 1") => {
            "`drop()` makes a vector of a matrix with one row or column"
        }
        ("signature-result", ..) if fault.message.contains("rank 1, not 2") => DROP,
        ("null-assignment", ..) => "the right side is NULL or empty, as `x[0]` is",
        _ => return None,
    })
}

/// The hint for a `1:n - 1` in `text`, which R reads as `(1:n) - 1`.
fn shifted_range_in(text: &str) -> Option<String> {
    let program = syntax::parse(text).ok()?;
    let mut pending: Vec<&Expr> = program.iter().collect();
    while let Some(expr) = pending.pop() {
        let at = |part: &Expr| &text[part.place.start..part.place.end];
        if let Some((sign @ ("-" | "+"), range, shift)) = binary(expr)
            && let Some((":", from, to)) = binary(range)
            && matches!(shift.kind, ExprKind::Literal(_) | ExprKind::Name(_))
        {
            let (from, to, shift) = (at(from), at(to), at(shift));
            return Some(format!(
                "`{}` means `({from}:{to}) {sign} {shift}`; did you mean `{from}:({to} {sign} {shift})`?",
                at(expr)
            ));
        }
        match &expr.kind {
            ExprKind::Call { arguments, .. } => pending.extend(arguments.iter().flat_map(|argument| &argument.value)),
            ExprKind::Assign { target, value, .. } => pending.extend([&**target, value]),
            _ => {}
        }
    }
    None
}

fn binary(expr: &Expr) -> Option<(&str, &Expr, &Expr)> {
    let ExprKind::Call { callee, arguments } = &expr.kind else { return None };
    let (ExprKind::Name(operator), [left, right]) = (&callee.kind, &arguments[..]) else { return None };
    Some((operator, left.value.as_ref()?, right.value.as_ref()?))
}
