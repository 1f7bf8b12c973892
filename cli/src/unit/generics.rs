//! A package's own S3 generics, as the choice that they make among their methods for plain values.

use crate::input::tree::{self, NOWHERE};
use crate::project::Definitions;
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::walk;

/// The classes of plain values that no test here tells apart. A generic with a method for one stays unknown.
const OTHER_CLASSES: [&str; 9] =
    ["numeric", "double", "integer", "logical", "character", "array", "factor", "function", "NULL"];

/// Rewrites `f <- function(x, y) UseMethod("f")` so that a call on a plain value reaches `f.matrix` or `f.default`:
///
/// ```r
/// f <- function(...) if ((function(x, ...) is.atomic(x))(...)) f.default(...) else UseMethod("f")
/// ```
///
/// A method takes the arguments of the call and not the generic's defaults, which is why all go through `...`.
pub fn dispatch(definition: &mut Expr, definitions: &Definitions) -> Option<()> {
    let ExprKind::Assign { value, .. } = &mut definition.kind else { return None };
    let ExprKind::Function { parameters, body } = &mut value.kind else { return None };
    let only = if let ExprKind::Block(statements) = &body.kind {
        statements.first().filter(|_| statements.len() == 1)?
    } else {
        &**body
    };
    let ("UseMethod", [generic]) = walk::call(only)? else { return None };
    let generic = walk::string(generic.value.as_ref()?)?.to_owned();
    let first = parameters.first().filter(|first| first.name != "...")?.name.clone();
    let method = |class: &str| Some(format!("{generic}.{class}")).filter(|name| definitions.has(name));
    if OTHER_CLASSES.into_iter().any(|class| method(class).is_some()) {
        return None;
    }
    let default = method("default")?;

    let call = |function: &str, argument: &str| tree::call(function, NOWHERE, vec![tree::name(argument, NOWHERE)]);
    let choose = |test: Expr, then: Expr, otherwise: Expr| {
        let condition = Box::new(tree::enclosed(test, &[&first, "..."], Some(tree::name("...", NOWHERE))));
        Expr {
            kind: ExprKind::If { condition, then: Box::new(then), otherwise: Some(Box::new(otherwise)) },
            place: NOWHERE,
        }
    };
    let plain = match method("matrix") {
        Some(for_matrix) => choose(call("is.matrix", &first), call(&for_matrix, "..."), call(&default, "...")),
        None => call(&default, "..."),
    };
    let is_plain = tree::call("||", NOWHERE, vec![call("is.atomic", &first), call("is.function", &first)]);
    **body = choose(is_plain, plain, tree::take(body));
    *parameters = vec![tree::formal("...")];
    Some(())
}
