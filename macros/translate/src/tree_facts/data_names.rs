//! Tells a Rust variable called `t` or `mean` from the base function of that name. A macro cannot see which Rust
//! variables exist, so it goes by how the R code uses the name.

use super::matching::match_arguments;
use super::walk::{self, Assigned};
use super::{Resolved, ScopeId, Scopes};
use crate::base;
use crate::syntax::{Expr, ExprKind};
use std::collections::HashSet;

/// The names of base functions that the program reads, before it assigns them, where a function is of no use.
pub fn data_names<'a>(scopes: &Scopes<'a>) -> HashSet<&'a str> {
    let mut names = HashSet::new();
    for (id, scope) in scopes.all().iter().enumerate() {
        let defaults = scope.parameters.iter().filter_map(|parameter| parameter.default.as_ref());
        let uses = defaults.chain(scope.body).flat_map(walk::same_frame).flat_map(|expr| data_uses(scopes, id, expr));
        let bare = uses.filter_map(|expr| walk::name(walk::unwrapped(expr)));
        names.extend(bare.filter(|name| base::find(name).is_some() && comes_from_outside(scopes, id, name)));
    }
    names
}

fn comes_from_outside(scopes: &Scopes<'_>, scope: ScopeId, name: &str) -> bool {
    let Some(local) = scopes.variable(Some(scope), name) else { return true };
    !local.parameter
        && match local.assignments.first() {
            Some(Assigned::Value(value)) => walk::same_frame(value)
                .any(|expr| data_uses(scopes, scope, expr).into_iter().any(|used| walk::name(used) == Some(name))),
            first => matches!(first, Some(Assigned::Part)),
        }
}

/// The parts of `expr` that must be data.
fn data_uses<'a>(scopes: &Scopes<'_>, scope: ScopeId, expr: &'a Expr) -> Vec<&'a Expr> {
    let (name, arguments) = match (&expr.kind, walk::call(expr)) {
        (ExprKind::If { condition, .. } | ExprKind::While { condition: Some(condition), .. }, _) => {
            return vec![condition];
        }
        (ExprKind::For { sequence, .. }, _) => return vec![sequence],
        (ExprKind::Assign { target, value, .. }, _) if matches!(walk::call(target), Some(("dimnames", _))) => {
            return sets_of_names(value);
        }
        (ExprKind::Assign { target, value, .. }, _) if walk::name(target).is_none() => return vec![value],
        (_, Some(call)) => call,
        _ => return Vec::new(),
    };
    match (scopes.callee(Some(scope), name), name) {
        (Resolved::Base(function), _) if !function.inspects => {
            let formals: Vec<&str> = function.formals.iter().map(|formal| formal.name).collect();
            let names: Vec<Option<&str>> = arguments.iter().map(|argument| argument.name.as_deref()).collect();
            let matched = match_arguments(&formals, &names).unwrap_or_default();
            // The apply family passes its `...` on, to a function that may want another.
            let is_data =
                |formal: usize| !(function.formals[formal].function || function.applies() && formals[formal] == "...");
            let data = arguments.iter().zip(matched).filter(|&(_, formal)| is_data(formal));
            let parts =
                |value, formal: usize| if formals[formal] == "dimnames" { sets_of_names(value) } else { vec![value] };
            data.filter_map(|(argument, formal)| Some(parts(argument.value.as_ref()?, formal))).flatten().collect()
        }
        (Resolved::Free, "&&" | "||") => walk::values(arguments).collect(),
        (Resolved::Free, "switch") => walk::values(arguments).take(1).collect(),
        _ => Vec::new(),
    }
}

/// A list may hold functions, but one of `dimnames` holds only data.
fn sets_of_names(value: &Expr) -> Vec<&Expr> {
    if let Some(("list", sets)) = walk::call(value) { walk::values(sets).collect() } else { vec![value] }
}
