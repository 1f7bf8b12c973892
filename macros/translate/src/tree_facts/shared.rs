//! The functions of `r_fn!`. A macro's code that calls one starts by reading it from Rust: `ridge <- r_fn_ridge`.

use super::{Scopes, walk};
use crate::place::Place;
use crate::syntax::{Expr, ExprKind};

/// The functions of R that do not evaluate their arguments. Reading those as Rust variables would only add errors.
const QUOTING: [&str; 12] = [
    "library",
    "require",
    "data",
    "quote",
    "bquote",
    "substitute",
    "expression",
    "with",
    "within",
    "subset",
    "transform",
    "rm",
];

/// The name of the Rust variable, and of the method, through which the function `name` is found.
pub fn shared_name(name: &str) -> String {
    format!("r_fn_{name}")
}

/// Whether a function that `program` calls and does not define could be one of `r_fn!`.
pub fn may_be_shared(name: &str, program: &[Expr]) -> bool {
    let is_rust_name = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_rust_name && !QUOTING.contains(&name) && !Scopes::new(program)[0].locals.contains_key(name)
}

/// The statement that reads the function `name`, which is first called at `place`.
pub fn import(name: &str, place: Place) -> Expr {
    let named = |name: String| Box::new(Expr { kind: ExprKind::Name(name), place });
    let (target, value) = (named(name.to_owned()), named(shared_name(name)));
    Expr { kind: ExprKind::Assign { target, value, outer: false, operator: place }, place }
}

/// Whether `name`, in the scope `from`, is such a function. Those evaluate all their arguments at once.
pub fn is_shared(scopes: &Scopes<'_>, from: super::ScopeId, name: &str) -> bool {
    let imports = |statement: &Expr| match &statement.kind {
        ExprKind::Assign { value, .. } => walk::name(value).and_then(|read| read.strip_prefix("r_fn_")) == Some(name),
        _ => false,
    };
    matches!(scopes.callee(Some(from), name), super::Resolved::Local(0)) && scopes[0].body.iter().any(imports)
}
