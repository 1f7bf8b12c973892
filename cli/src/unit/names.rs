//! The names that code binds, and those that it takes from outside.

use rshape_translate::base;
use rshape_translate::syntax::{Expr, ExprKind};
use rshape_translate::walk;
use std::collections::BTreeSet;

/// Names in a fixed order, so that the same code always gives the same Rust.
pub type Names = BTreeSet<String>;

/// The variables of the top level.
pub fn assigned(program: &[Expr]) -> Names {
    program.iter().flat_map(walk::assignments).map(|(name, _)| name.to_owned()).collect()
}

/// The variables of the top level and of every function.
pub fn bound(program: &[Expr]) -> Names {
    &assigned(program) | &inner(program)
}

/// The arguments and variables of every function.
pub fn inner(program: &[Expr]) -> Names {
    program.iter().flat_map(walk::everything).flat_map(locals).map(str::to_owned).collect()
}

/// The arguments and variables of `expr`, if it is a function.
fn locals(expr: &Expr) -> Vec<&str> {
    let ExprKind::Function { parameters, body } = &expr.kind else { return Vec::new() };
    let variables = walk::assignments(body).into_iter().map(|(name, _)| name);
    parameters.iter().map(|parameter| &*parameter.name).chain(variables).collect()
}

/// The names that `program` may look for outside its functions. The variables in `own` count only where they are
/// called, since a call passes over a variable that holds no function.
pub fn free(program: &[Expr], own: &Names) -> Names {
    let (mut names, mut own) = (Names::new(), own.iter().map(String::as_str).collect());
    program.iter().for_each(|statement| gather(statement, &mut own, &mut names));
    names
}

fn gather<'a>(expr: &'a Expr, own: &mut Vec<&'a str>, names: &mut Names) {
    let mut children = walk::children(expr);
    match (&expr.kind, walk::call(expr)) {
        (ExprKind::Name(name), _) if !own.contains(&&**name) => _ = names.insert(name.clone()),
        (ExprKind::Assign { target, .. }, _) => {
            let calls =
                std::iter::successors(walk::call(target), |(_, within)| walk::call(within.first()?.value.as_ref()?));
            names.extend(calls.map(|(name, _)| format!("{name}<-")));
        }
        (_, Some(("::" | ":::", _))) => return,
        (_, Some(("$" | "@", _))) => children.truncate(2),
        (_, Some((name, arguments))) => {
            // `sapply(x, "rev")` names a function too.
            let spelled = walk::values(arguments).filter_map(walk::string).filter(|name| base::find(name).is_some());
            names.extend(spelled.chain([name]).map(str::to_owned));
        }
        _ => {}
    }
    let outer = own.len();
    own.extend(locals(expr));
    children.into_iter().for_each(|child| gather(child, own, names));
    own.truncate(outer);
}
