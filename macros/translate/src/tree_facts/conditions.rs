//! Tells a condition about data from one that may keep certain operands out.
//!
//! `if (x[i] > 0)` is true for some data of any shape, so a fault under it is a fault. `if (is.null(fit))`,
//! `if (type == "matrix")` and `if (k > 1)` choose the code for a kind of call, and a fault under them may never happen.

use super::walk;
use crate::base;
use crate::syntax::Expr;

/// Whether every test in `condition` compares numbers that are read or computed from cells. `varies` says whether a
/// variable holds such numbers, as one that a loop assigns does.
pub fn is_about_data(condition: &Expr, varies: &dyn Fn(&str) -> bool) -> bool {
    let Some((name, arguments)) = walk::call(walk::unwrapped(condition)) else { return false };
    let operands = || walk::values(arguments);
    match name {
        "!" | "&&" | "||" | "&" | "|" | "any" | "all" | "isTRUE" => {
            operands().take(2).all(|part| is_about_data(part, varies))
        }
        "<" | "<=" | ">" | ">=" | "==" | "!=" => {
            operands().all(is_numeric) && operands().any(|side| reads_cells(side, varies))
        }
        _ => false,
    }
}

/// Whether `expr` has no string, no call that is not modelled, and no question of shape or mode.
fn is_numeric(expr: &Expr) -> bool {
    let is_computation =
        |name: &str| name == "(" || base::find(name).is_some_and(|function| function.group != "Shape and mode");
    walk::everything(expr)
        .all(|part| walk::string(part).is_none() && walk::any_call(part).is_none_or(|(name, _)| is_computation(name)))
}

fn reads_cells(expr: &Expr, varies: &dyn Fn(&str) -> bool) -> bool {
    let reads = |name: &str| {
        name == "[" || base::find(name).is_some_and(|function| function.group == "Summaries" || function.draws)
    };
    walk::everything(expr)
        .any(|part| walk::call(part).is_some_and(|(name, _)| reads(name)) || walk::name(part).is_some_and(varies))
}
