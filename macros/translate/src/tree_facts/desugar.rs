//! Rewrites `Vectorize(f)` as the R function that it stands for.

use super::walk::{self, Assigned};
use crate::syntax::{Argument, Expr, ExprKind, Parameter, Place};
use std::borrow::Cow;

/// The program without calls of `Vectorize` on one function.
pub fn desugar(program: &[Expr]) -> Cow<'_, [Expr]> {
    let all = || program.iter().flat_map(walk::everything);
    let redefines =
        |expr: &Expr| matches!(&expr.kind, ExprKind::Assign { target, .. } if walk::name(target) == Some("Vectorize"));
    if !all().any(|expr| walk::name(expr) == Some("Vectorize")) || all().any(redefines) {
        return Cow::Borrowed(program);
    }
    let assignments: Vec<_> = program.iter().flat_map(walk::assignments).collect();
    let mut rewritten = program.to_vec();
    rewritten.iter_mut().for_each(|expr| rewrite(expr, &assignments, true));
    Cow::Owned(rewritten)
}

fn rewrite(expr: &mut Expr, assignments: &[(&str, Assigned<'_>)], top: bool) {
    let children: Vec<&mut Expr> = match &mut expr.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Break | ExprKind::Next => Vec::new(),
        ExprKind::Function { parameters, body } => {
            let defaults = parameters.iter_mut().filter_map(|parameter| parameter.default.as_mut());
            return defaults.chain([&mut **body]).for_each(|child| rewrite(child, assignments, false));
        }
        ExprKind::Call { callee, arguments } => {
            arguments.iter_mut().filter_map(|argument| argument.value.as_mut()).chain([&mut **callee]).collect()
        }
        ExprKind::Assign { value, .. } => vec![value],
        ExprKind::Block(statements) => statements.iter_mut().collect(),
        ExprKind::If { condition, then, otherwise } => {
            [&mut **condition, &mut **then].into_iter().chain(otherwise.as_deref_mut()).collect()
        }
        ExprKind::For { sequence, body, .. } => vec![sequence, body],
        ExprKind::While { condition, body } => condition.as_deref_mut().into_iter().chain([&mut **body]).collect(),
    };
    children.into_iter().for_each(|child| rewrite(child, assignments, top));
    if let Some(replacement) = vectorized(expr, if top { assignments } else { &[] }) {
        *expr = replacement;
    }
}

/// `(function(FUN) { FUN; function(...) mapply(FUN, ...) })(f)`, or where only some arguments are vectorised,
/// `function(a, b) mapply(function(a) FUN(a, b), a)` inside the same wrapper.
fn vectorized(expr: &Expr, assignments: &[(&str, Assigned<'_>)]) -> Option<Expr> {
    let ("Vectorize", [first, rest @ ..]) = walk::call(expr)? else { return None };
    let original = first.value.as_ref().filter(|_| first.name.as_deref().is_none_or(|name| name == "FUN"))?;
    let build = Builder(expr.place);
    let inner = match rest {
        [] => build.function(&["..."], build.mapply(build.name(HELD), &["..."])),
        [Argument { name, value: Some(chosen), .. }]
            if "vectorize.args".starts_with(name.as_deref().unwrap_or("v")) =>
        {
            let formals = plain_formals(original, assignments)?;
            let chosen: Vec<&str> = match walk::call(chosen) {
                Some(("c", items)) => walk::values(items).map(walk::string).collect::<Option<_>>()?,
                _ => vec![walk::string(chosen)?],
            };
            let varying: Vec<&str> = formals.iter().copied().filter(|formal| chosen.contains(formal)).collect();
            if varying.is_empty() || varying.len() != chosen.len() {
                return None;
            }
            let each = build.call(build.name(HELD), formals.iter().map(|formal| build.name(formal)).collect());
            build.function(&formals, build.mapply(build.function(&varying, each), &varying))
        }
        _ => return None,
    };
    let wrapper = build.function(&[HELD], build.expr(ExprKind::Block(vec![build.name(HELD), inner])));
    Some(build.call(wrapper, vec![original.clone()]))
}

/// The formals of a function that is written out or defined once, if none is `...` or has a default.
fn plain_formals<'a>(function: &'a Expr, assignments: &[(&str, Assigned<'a>)]) -> Option<Vec<&'a str>> {
    let mut definitions = assignments.iter().filter(|(name, _)| walk::name(function) == Some(name));
    let function = match (definitions.next(), definitions.next()) {
        (Some((_, Assigned::Value(value))), None) => value,
        _ => function,
    };
    let ExprKind::Function { parameters, .. } = &function.kind else { return None };
    let plain =
        |parameter: &'a Parameter| (parameter.default.is_none() && parameter.name != "...").then_some(&*parameter.name);
    parameters.iter().map(plain).collect()
}

/// The variable that holds the original function. The space keeps it apart from the function's own formals.
const HELD: &str = "FUN ";

/// Makes expressions that all stand at one place.
struct Builder(Place);

impl Builder {
    fn expr(&self, kind: ExprKind) -> Expr {
        Expr { kind, place: self.0 }
    }

    fn name(&self, name: &str) -> Expr {
        self.expr(ExprKind::Name(name.to_owned()))
    }

    fn call(&self, callee: Expr, values: Vec<Expr>) -> Expr {
        let arguments = values.into_iter().map(|value| Argument { name: None, value: Some(value), place: self.0 });
        self.expr(ExprKind::Call { callee: Box::new(callee), arguments: arguments.collect() })
    }

    fn mapply(&self, function: Expr, over: &[&str]) -> Expr {
        self.call(
            self.name("mapply"),
            std::iter::once(function).chain(over.iter().map(|name| self.name(name))).collect(),
        )
    }

    fn function(&self, formals: &[&str], body: Expr) -> Expr {
        let parameters = formals.iter().map(|&name| Parameter { name: name.to_owned(), default: None, place: self.0 });
        self.expr(ExprKind::Function { parameters: parameters.collect(), body: Box::new(body) })
    }
}
