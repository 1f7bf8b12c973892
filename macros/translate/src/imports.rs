//! The functions that a macro's code calls and does not define. Only rustc can tell whether `r_fn!` does.

use crate::emit;
use crate::lower::Lowered;
use crate::syntax::Expr;
use crate::translation::Host;
use crate::tree_facts::{import, may_be_shared, shared_name};
use proc_macro2::TokenStream;

/// One such function.
pub struct Import {
    /// The R that reads it from Rust.
    pub statement: Expr,
    /// The Rust that finds it.
    pub probe: TokenStream,
}

/// The imports of `program`, from what lowering it could not find.
pub fn find(program: &[Expr], lowered: &Lowered, source: &str, host: &dyn Host) -> Vec<Import> {
    let mut absent: Vec<_> = lowered.absent.iter().collect();
    absent.sort();
    absent.dedup_by_key(|(name, _)| name);
    let each = absent.into_iter().filter_map(|(name, place)| {
        let is_plain_call = source.get(place.start..place.end) == Some(name) && may_be_shared(name, program);
        let problem = lowered.problems.iter().find(|problem| is_plain_call && problem.place == *place)?;
        let variable = host.variable(&shared_name(name), *place)?;
        Some(Import { statement: import(name, *place), probe: emit::probe(&variable, name, problem, host) })
    });
    each.collect()
}
