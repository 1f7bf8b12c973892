//! magrittr's `%>%`, as the calls that it makes.

use crate::input::tree;
use rshape_translate::syntax::{Argument, Expr, ExprKind};
use rshape_translate::walk;

/// Applies every pipe in `expr`. A chain that starts with a dot makes a function, and is left as it is.
pub fn apply(expr: &mut Expr) {
    let head = std::iter::successors(Some(&*expr), |expr| Some(sides(expr)?.0)).skip(1).last();
    if head.is_some_and(is_dot) {
        return;
    }
    tree::children(expr).into_iter().for_each(apply);
    if sides(expr).is_some_and(|(_, right)| is_stage(right))
        && let [_, left, right] = &mut tree::children(expr)[..]
    {
        let mut piped = pipe(tree::take(left), tree::take(right));
        if piped.place != tree::NOWHERE {
            piped.place = expr.place;
        }
        *expr = piped;
    }
}

fn sides(expr: &Expr) -> Option<(&Expr, &Expr)> {
    let ("%>%", [left, right]) = walk::call(expr)? else { return None };
    left.value.as_ref().zip(right.value.as_ref())
}

fn is_dot(expr: &Expr) -> bool {
    walk::name(expr) == Some(".")
}

/// Whether a pipe into `right` is a plain call.
fn is_stage(right: &Expr) -> bool {
    let returns = walk::name(right) == Some("return") || walk::returns(right);
    !returns && matches!(right.kind, ExprKind::Name(_) | ExprKind::Call { .. } | ExprKind::Block(_))
}

fn pipe(left: Expr, mut right: Expr) -> Expr {
    if walk::name(&right).is_some() || matches!(walk::call(&right), Some(("(" | "::" | ":::", _))) {
        right = Expr { place: right.place, kind: ExprKind::Call { callee: Box::new(right), arguments: Vec::new() } };
    }
    let holds_dot = |argument: &Argument| argument.value.as_ref().is_some_and(is_dot);
    if let ExprKind::Call { arguments, .. } = &mut right.kind
        && !arguments.iter().any(holds_dot)
    {
        arguments.insert(0, tree::positional(tree::name(".", left.place)));
    }
    // A single dot can give way to the value. Several share it, as in `f(., nrow(.))`.
    if walk::everything(&right).filter(|part| is_dot(part)).count() == 1
        && let ExprKind::Call { arguments, .. } = &mut right.kind
        && let Some(argument) = arguments.iter_mut().find(|argument| holds_dot(argument))
    {
        argument.value = Some(left);
        return right;
    }
    tree::enclosed(right, &["."], Some(left))
}
