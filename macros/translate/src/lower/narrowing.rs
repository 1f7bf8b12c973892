//! What a condition shows of a loop's counter: inside `if (i > 1)`, `x[i - 1]` is one cell.

use super::frame::Value;
use super::lowerer::Lowerer;
use crate::ssa::{Language, Told};
use crate::syntax::{Expr, ExprKind};
use crate::tree_facts::walk;

impl<'a> Lowerer<'a> {
    /// Sharpens the counters that `condition` compares, for code that runs only if it came out as `held`.
    pub(super) fn narrow(&mut self, condition: &'a Expr, held: bool) {
        let condition = walk::unwrapped(condition);
        let ExprKind::Call { callee, arguments } = &condition.kind else { return };
        if self.frame.counters.is_empty() || self.is_dead() {
            return;
        }
        let operands: Vec<&'a Expr> = walk::values(arguments).collect();
        match (walk::name(callee).unwrap_or_default(), &operands[..], held) {
            ("!", [inner], _) => self.narrow(inner, !held),
            ("&&" | "&", _, true) | ("||" | "|", _, false) => operands.iter().for_each(|part| self.narrow(part, held)),
            (operator, [left, right], _)
                if let Some(&[left_type, right_type]) = self.comparisons.get(&callee.place) =>
            {
                for (side, other, is_left) in [(left, right_type, true), (right, left_type, false)] {
                    if let Some(Value::Var(counter)) =
                        walk::name(walk::unwrapped(side)).and_then(|name| self.binding(name))
                        && self.frame.counters.contains(&counter)
                        && let Some(relation) = relation(operator, is_left, held)
                    {
                        let relation = self.told(relation);
                        self.sharpen(counter, Language::Narrow, &[relation, other]);
                    }
                }
            }
            _ => {}
        }
    }
}

/// How the counter stands to the other side.
fn relation(operator: &str, is_left: bool, held: bool) -> Option<Told> {
    let (is_above, is_strict) = match operator {
        "==" | "!=" => {
            return Some(Told::Term(if (operator == "==") == held { "EqualTo" } else { "UnequalTo" }, Vec::new()));
        }
        ">" | ">=" => (is_left, operator == ">"),
        "<" | "<=" => (!is_left, operator == "<"),
        _ => return None,
    };
    let gap = Told::Number(usize::from(is_strict == held));
    Some(Told::Term(if is_above == held { "NotBelow" } else { "NotAbove" }, vec![gap]))
}

/// Whether a loop's body has a use for its counter as a variable: in a condition, or at both ends of a range.
pub(super) fn reasons_about(body: &Expr, counter: &str) -> bool {
    walk::same_frame(body).any(|expr| match walk::call(expr) {
        Some((":", ends)) => walk::values(ends).all(|end| walk::mentions(end, counter)),
        Some(("<" | "<=" | ">" | ">=" | "==" | "!=", sides)) => {
            walk::values(sides).any(|side| is_made_of(side, counter))
        }
        _ => false,
    })
}

/// Whether `expr` is the variable, or a sum or product with it.
pub(super) fn is_made_of(expr: &Expr, variable: &str) -> bool {
    terms(expr).contains(&variable)
}

/// The variables that `expr` adds, subtracts or multiplies.
pub(super) fn terms(expr: &Expr) -> Vec<&str> {
    match walk::call(expr) {
        Some(("(" | "+" | "-" | "*", operands)) => walk::values(operands).flat_map(terms).collect(),
        _ => walk::name(expr).into_iter().collect(),
    }
}
