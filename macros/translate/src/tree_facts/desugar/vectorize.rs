//! `Vectorize(f)` as the R function that it stands for.

use super::build::Builder;
use crate::syntax::{Argument, Expr, ExprKind, Parameter};
use crate::tree_facts::walk::{self, Assigned};

/// `(function(FUN) { FUN; function(...) mapply(FUN, ...) })(f)`, or where only some arguments are vectorised,
/// `function(a, b) mapply(function(a) FUN(a, b), a)` inside the same wrapper.
pub(super) fn vectorized(expr: &Expr, assignments: &[(&str, Assigned<'_>)]) -> Option<Expr> {
    let ("Vectorize", [first, rest @ ..]) = walk::call(expr)? else { return None };
    let original = first.value.as_ref().filter(|_| first.name.as_deref().is_none_or(|name| name == "FUN"))?;
    let build = Builder(expr.place);
    let inner = match rest {
        [] => build.function(&["..."], mapply(&build, build.name(HELD), &["..."])),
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
            build.function(&formals, mapply(&build, build.function(&varying, each), &varying))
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

fn mapply(build: &Builder, function: Expr, over: &[&str]) -> Expr {
    build
        .call(build.name("mapply"), std::iter::once(function).chain(over.iter().map(|name| build.name(name))).collect())
}
