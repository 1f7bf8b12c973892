//! Tells a loop that updates a variable from outside (`total <- total + x`) from one that reads, in a later round,
//! what an earlier round assigned (`if (i > 1) print(previous)`).

use super::walk::{self, Assigned};
use crate::syntax::{Expr, ExprKind, Place};
use std::collections::HashSet;

/// The variables that `round` assigns but cannot have defined by the time that it first reads them.
pub fn outer_reads(round: &Expr) -> Vec<(&str, Place)> {
    let mut first = Vec::new();
    find(round, false, &mut HashSet::new(), &mut first);
    let assignments = walk::assignments(round);
    let starts_afresh = |&(name, assigned): &(&str, Assigned<'_>)| match assigned {
        Assigned::Value(value) => !walk::same_frame(value).any(|expr| walk::name(expr) == Some(name)),
        Assigned::Part => false,
        Assigned::Item(_) | Assigned::Unknown => true,
    };
    let assigned: HashSet<&str> = assignments.iter().map(|(name, _)| *name).collect();
    let fresh: HashSet<&str> = assignments.iter().filter(|found| starts_afresh(found)).map(|(name, _)| *name).collect();
    first.retain(|(name, _, conditional)| assigned.contains(name) && !(*conditional && fresh.contains(name)));
    first.into_iter().map(|(name, place, _)| (name, place)).collect()
}

/// Collects the names that are read before they are assigned, and whether a branch may skip that read.
fn find<'a>(expr: &'a Expr, conditional: bool, seen: &mut HashSet<&'a str>, first: &mut Vec<(&'a str, Place, bool)>) {
    let children = walk::children(expr);
    let (skipped, certain) = match (&expr.kind, walk::call(expr)) {
        (ExprKind::Name(name), _) if seen.insert(name) => return first.push((name, expr.place, conditional)),
        (ExprKind::Function { .. }, _) => return,
        (ExprKind::If { .. }, _) => (0, 1),
        (ExprKind::For { variable, .. }, _) => {
            seen.insert(variable);
            (0, usize::MAX)
        }
        (_, Some(("&&" | "||" | "switch" | "ifelse", _))) => (1, 2),
        (_, Some(_)) => (1, usize::MAX),
        _ => (0, usize::MAX),
    };
    let mut conditional = conditional;
    for (index, child) in children.into_iter().enumerate().skip(skipped) {
        find(child, conditional || index >= certain, seen, first);
        conditional |= matches!(expr.kind, ExprKind::Block(_)) && walk::leaves_loop(child);
    }
    if let ExprKind::Assign { target, .. } = &expr.kind {
        seen.extend(walk::name(target));
    }
}
