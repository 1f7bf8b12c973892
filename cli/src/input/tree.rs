//! Making and changing syntax trees.

use rshape_translate::syntax::{Argument, Expr, ExprKind, Parameter, Place};

/// The place of code that the command adds, which stands in no file.
pub const NOWHERE: Place = Place { start: 0, end: 0 };

/// A variable.
pub fn name(name: &str, place: Place) -> Expr {
    Expr { kind: ExprKind::Name(name.to_owned()), place }
}

/// An argument without a name.
pub fn positional(value: Expr) -> Argument {
    Argument { name: None, place: value.place, value: Some(value) }
}

/// `function(values)`, all at one place.
pub fn call(function: &str, place: Place, values: Vec<Expr>) -> Expr {
    let (callee, arguments) = (Box::new(name(function, place)), values.into_iter().map(positional).collect());
    Expr { kind: ExprKind::Call { callee, arguments }, place }
}

/// `variable <- value`, with only the value in any file.
pub fn assignment(variable: &str, value: Expr) -> Expr {
    let [target, value] = [name(variable, NOWHERE), value].map(Box::new);
    Expr { kind: ExprKind::Assign { target, value, outer: false, operator: NOWHERE }, place: NOWHERE }
}

/// A formal argument without a default.
pub fn formal(name: &str) -> Parameter {
    Parameter { name: name.to_owned(), default: None, place: NOWHERE }
}

/// `(function(formals) body)(value)`: the body with variables of its own.
pub fn enclosed(body: Expr, formals: &[&str], value: Option<Expr>) -> Expr {
    let parameters = formals.iter().copied().map(formal).collect();
    let callee = Box::new(Expr { place: body.place, kind: ExprKind::Function { parameters, body: Box::new(body) } });
    Expr { kind: ExprKind::Call { callee, arguments: Vec::from_iter(value.map(positional)) }, place: NOWHERE }
}

/// Takes `expr` out of its tree.
pub fn take(expr: &mut Expr) -> Expr {
    std::mem::replace(expr, Expr { kind: ExprKind::Block(Vec::new()), place: NOWHERE })
}

/// The expressions directly within `expr`.
pub fn children(expr: &mut Expr) -> Vec<&mut Expr> {
    match &mut expr.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Break | ExprKind::Next => Vec::new(),
        ExprKind::Call { callee, arguments } => {
            [&mut **callee].into_iter().chain(arguments.iter_mut().flat_map(|argument| &mut argument.value)).collect()
        }
        ExprKind::Assign { target, value, .. } => vec![target, value],
        ExprKind::Block(statements) => statements.iter_mut().collect(),
        ExprKind::Function { parameters, body } => {
            parameters.iter_mut().flat_map(|parameter| &mut parameter.default).chain([&mut **body]).collect()
        }
        ExprKind::If { condition, then, otherwise } => {
            [&mut **condition, then].into_iter().chain(otherwise.as_deref_mut()).collect()
        }
        ExprKind::For { sequence, body, .. } => vec![sequence, body],
        ExprKind::While { condition, body } => condition.as_deref_mut().into_iter().chain([&mut **body]).collect(),
    }
}

/// Changes every place in `expr`.
pub fn relocate(expr: &mut Expr, moved: &impl Fn(Place) -> Place) {
    expr.place = moved(expr.place);
    match &mut expr.kind {
        ExprKind::Call { arguments, .. } => arguments.iter_mut().for_each(|one| one.place = moved(one.place)),
        ExprKind::Function { parameters, .. } => parameters.iter_mut().for_each(|one| one.place = moved(one.place)),
        ExprKind::Assign { operator, .. } => *operator = moved(*operator),
        _ => {}
    }
    children(expr).into_iter().for_each(|child| relocate(child, moved));
}
