//! Small questions about expressions.

use crate::syntax::{Argument, Expr, ExprKind, Literal};

/// The name, if `expr` is one.
pub fn name(expr: &Expr) -> Option<&str> {
    match &expr.kind {
        ExprKind::Name(name) => Some(name),
        _ => None,
    }
}

/// The text, if `expr` is a string.
pub fn string(expr: &Expr) -> Option<&str> {
    match &expr.kind {
        ExprKind::Literal(Literal::Character(text)) => text.as_deref(),
        _ => None,
    }
}

/// The function's name and the arguments, if `expr` calls a function by name.
pub fn call(expr: &Expr) -> Option<(&str, &[Argument])> {
    match &expr.kind {
        ExprKind::Call { callee, arguments } => Some((name(callee)?, arguments)),
        _ => None,
    }
}

/// The package and the name, if `expr` is `package::name`.
pub fn qualified(expr: &Expr) -> Option<(&str, &str)> {
    let ("::" | ":::", [package, function]) = call(expr)? else { return None };
    Some((word(package)?, word(function)?))
}

/// As [`call`], and also for `package::name(...)`.
pub fn any_call(expr: &Expr) -> Option<(&str, &[Argument])> {
    let ExprKind::Call { callee, arguments } = &expr.kind else { return None };
    Some((name(callee).or_else(|| Some(qualified(callee)?.1))?, arguments))
}

/// The text of an argument that is a name or a string.
pub fn word(argument: &Argument) -> Option<&str> {
    argument.value.as_ref().and_then(|value| name(value).or_else(|| string(value)))
}

/// The arguments that are not empty.
pub fn values(arguments: &[Argument]) -> impl Iterator<Item = &Expr> {
    arguments.iter().filter_map(|argument| argument.value.as_ref())
}

/// The expression inside any parentheses.
pub fn unwrapped(mut expr: &Expr) -> &Expr {
    while let Some(("(", [Argument { value: Some(inner), .. }])) = call(expr) {
        expr = inner;
    }
    expr
}

/// The variable that assigning to `target` changes.
pub fn assigned_variable(mut target: &Expr) -> Option<&str> {
    while let ExprKind::Call { arguments, .. } = &target.kind {
        target = arguments.first()?.value.as_ref()?;
    }
    name(target).or_else(|| string(target))
}

/// The expressions directly inside `expr`, in the order in which R usually evaluates them.
pub fn children(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Break | ExprKind::Next => Vec::new(),
        ExprKind::Call { callee, arguments } => std::iter::once(&**callee).chain(values(arguments)).collect(),
        ExprKind::Assign { target, value, .. } if name(target).is_some() => vec![value],
        ExprKind::Assign { target, value, .. } => vec![value, target],
        ExprKind::Block(statements) => statements.iter().collect(),
        ExprKind::Function { parameters, body } => {
            parameters.iter().filter_map(|parameter| parameter.default.as_ref()).chain([&**body]).collect()
        }
        ExprKind::If { condition, then, otherwise } => {
            [&**condition, &**then].into_iter().chain(otherwise.as_deref()).collect()
        }
        ExprKind::For { sequence, body, .. } => vec![sequence, body],
        ExprKind::While { condition, body } => condition.as_deref().into_iter().chain([&**body]).collect(),
    }
}

/// `expr` and everything inside it, parents first.
pub fn everything(expr: &Expr) -> impl Iterator<Item = &Expr> {
    descend(expr, |_| true)
}

/// As [`everything`], without the insides of functions.
pub fn same_frame(expr: &Expr) -> impl Iterator<Item = &Expr> {
    descend(expr, |expr| !matches!(expr.kind, ExprKind::Function { .. }))
}

fn descend(expr: &Expr, enter: fn(&Expr) -> bool) -> impl Iterator<Item = &Expr> {
    let mut stack = vec![expr];
    std::iter::from_fn(move || {
        let expr = stack.pop()?;
        if enter(expr) {
            stack.extend(children(expr).into_iter().rev());
        }
        Some(expr)
    })
}

/// What an assignment gives its variable.
#[derive(Clone, Copy)]
pub enum Assigned<'a> {
    /// The value of this expression.
    Value(&'a Expr),
    /// Its old value with a part replaced.
    Part,
    /// Each item of this sequence.
    Item(&'a Expr),
    /// Something that rshape does not model.
    Unknown,
}

/// The assignments in `expr` to variables of its own frame.
pub fn assignments(expr: &Expr) -> Vec<(&str, Assigned<'_>)> {
    let mut found = Vec::new();
    for expr in same_frame(expr) {
        match (&expr.kind, any_call(expr)) {
            (ExprKind::Assign { target, value, outer: false, .. }, _) => {
                let what = if name(target).is_some() { Assigned::Value(value) } else { Assigned::Part };
                found.extend(assigned_variable(target).map(|variable| (variable, what)));
            }
            (ExprKind::For { variable, sequence, .. }, _) => found.push((variable, Assigned::Item(sequence))),
            (_, Some(("rm" | "remove" | "data", arguments))) => {
                found.extend(arguments.iter().filter_map(word).map(|variable| (variable, Assigned::Unknown)));
            }
            // Operators such as `%<>%` and `%<-%` assign to their left side.
            (_, Some((operator, [Argument { value: Some(left), .. }, _])))
                if operator.starts_with("%<") || operator == "%=%" =>
            {
                found.extend(same_frame(left).filter_map(name).map(|variable| (variable, Assigned::Unknown)));
            }
            _ => {}
        }
    }
    found
}

/// Whether `expr` may return from its function.
pub fn returns(expr: &Expr) -> bool {
    same_frame(expr).any(|expr| matches!(any_call(expr), Some(("return" | "UseMethod", _))))
}

/// Whether `expr` has a `break` or `next` outside any loop of its own.
pub fn leaves_loop(expr: &Expr) -> bool {
    jumps(expr).next().is_some()
}

/// Each such `break` or `next`.
pub fn jumps(expr: &Expr) -> impl Iterator<Item = &Expr> {
    let stays =
        |expr: &Expr| !matches!(expr.kind, ExprKind::Function { .. } | ExprKind::For { .. } | ExprKind::While { .. });
    descend(expr, stays).filter(|expr| matches!(expr.kind, ExprKind::Break | ExprKind::Next))
}

/// Whether `expr` names this variable.
pub fn mentions(expr: &Expr, variable: &str) -> bool {
    everything(expr).any(|part| name(part) == Some(variable))
}

/// About how often rustc goes through a loop's body.
pub const PASSES: usize = 3;

/// About how many operations it takes to check `expr` once, given what a call of each function adds.
pub fn effort(expr: &Expr, of_callee: &mut dyn FnMut(&str) -> usize) -> usize {
    let inside = children(expr).into_iter().map(|child| effort(child, of_callee)).fold(0, usize::saturating_add);
    match expr.kind {
        ExprKind::For { .. } | ExprKind::While { .. } => inside.saturating_mul(PASSES),
        ExprKind::Call { .. } => {
            inside.saturating_add(1).saturating_add(call(expr).map_or(0, |(name, _)| of_callee(name)))
        }
        _ => inside,
    }
}
