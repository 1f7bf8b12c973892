//! Paths that are written out in a script.

use crate::project::Surroundings;
use rshape_translate::syntax::{Argument, Expr};
use rshape_translate::walk;
use std::path::PathBuf;

/// The argument `file` of a call, where that is the first formal.
pub fn file_argument(arguments: &[Argument]) -> Option<&Expr> {
    let named = |name: Option<&str>| arguments.iter().find(|argument| argument.name.as_deref() == name);
    named(Some("file")).or_else(|| named(None))?.value.as_ref()
}

/// The file that `expr` names, if it is a string, or `file.path()` or `here()` of strings.
pub fn find(expr: &Expr, surroundings: &Surroundings) -> Option<PathBuf> {
    let joined = |parts: &[Argument]| -> Option<PathBuf> {
        let parts = parts.iter().map(|part| walk::string(part.value.as_ref().filter(|_| part.name.is_none())?));
        Some(parts.collect::<Option<Vec<_>>>()?.join("/").into())
    };
    surroundings.find(&match walk::any_call(expr) {
        Some(("file.path", parts)) => joined(parts)?,
        Some(("here", parts)) => surroundings.root().join(joined(parts)?),
        _ => walk::string(expr)?.into(),
    })
}

/// Whether the program may change the folder that its paths start from.
pub fn moves_folder(program: &[Expr]) -> bool {
    program.iter().flat_map(walk::everything).any(|expr| {
        matches!(walk::name(expr), Some("setwd" | "with_dir" | "local_dir"))
            || walk::any_call(expr).is_some_and(|(_, arguments)| {
                arguments.iter().any(|argument| matches!(argument.name.as_deref(), Some("root.dir" | "chdir")))
            })
    })
}
