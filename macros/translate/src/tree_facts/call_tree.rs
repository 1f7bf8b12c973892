//! Finds the functions whose calls multiply, as when each of ten levels calls the next twice.
//!
//! rustc evaluates a body once for each set of argument types. Known contents are part of a type, so in such a tree
//! every call could be a new one.

use super::{Resolved, ScopeId, Scopes, walk};

/// A tree of calls multiplies if it has this many times the calls that the program's text has.
const GROWTH: usize = 4;

/// A tree of up to this many calls is cheap in any case.
const CHEAP: usize = 64;

/// Deeper calls than this are never evaluated.
const DEEPEST: usize = 64;

/// For each scope, whether it is a function whose calls multiply.
pub fn multiplying(scopes: &Scopes<'_>) -> Vec<bool> {
    let callees: Vec<Vec<ScopeId>> = (0..scopes.all().len()).map(|id| callees(scopes, id)).collect();
    // From the leaves up. Functions that call each other never get a size.
    let mut sizes: Vec<Option<usize>> = vec![None; callees.len()];
    for _ in 0..DEEPEST {
        for (id, called) in callees.iter().enumerate() {
            sizes[id] = called.iter().try_fold(1_usize, |size, &callee| Some(size.saturating_add(sizes[callee]?)));
        }
    }
    let limit = CHEAP.max(GROWTH * callees.iter().map(Vec::len).sum::<usize>());
    sizes.iter().enumerate().map(|(id, size)| id != 0 && size.is_some_and(|size| size > limit)).collect()
}

/// One entry for each call of another function of the program.
fn callees(scopes: &Scopes<'_>, id: ScopeId) -> Vec<ScopeId> {
    let defaults = scopes[id].parameters.iter().filter_map(|parameter| parameter.default.as_ref());
    let calls = defaults.chain(scopes[id].body).flat_map(walk::same_frame).filter_map(walk::call);
    let known = calls.filter_map(|(name, _)| match scopes.callee(Some(id), name) {
        Resolved::Local(holder) => scopes[holder].locals[name].function,
        _ => None,
    });
    known.filter(|&callee| callee != id).collect()
}
