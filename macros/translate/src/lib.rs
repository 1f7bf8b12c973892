//! R text to a core language to Rust tokens. Internal to rshape: nothing here is a stable interface.
//!
//! The stages are `syntax` (text to a tree), `tree_facts` (facts read off the tree), `lower` (the tree to the core language
//! in `ssa`), `passes` (passes over that) and `emit` (Rust). None of them computes a length or a mode.

pub mod base;
mod emit;
mod lower;
mod passes;
pub mod problem;
mod ssa;
pub mod syntax;
mod translation;
mod tree_facts;

pub use translation::{Host, Location, Site, Statement, Target, Translation, Unmodelled};

use problem::ProblemKind;
use ssa::Rule;
use std::collections::HashSet;

/// Where this crate's sources were when it was compiled.
pub const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// Translates `program`, which was parsed from `source`.
pub fn translate(program: &[syntax::Expr], source: &str, target: Target, host: &dyn Host) -> Translation {
    let desugared = tree_facts::desugar(program);
    let lower::Lowered { mut program, mut problems, statements, mut unmodelled } =
        lower::lower(&desugared, source, target, host);
    problems.sort_by_key(|problem| problem.place);
    problems.dedup();
    unmodelled.sort_by_key(|unmodelled| unmodelled.place);
    unmodelled.dedup();
    let goes_on =
        matches!(target, Target::Check { .. }) && problems.iter().all(|problem| problem.kind != ProblemKind::Limit);
    // Later problems often follow from the first, and a fault may follow from any R that is not supported.
    if !goes_on
        && let Some(first) = problems
            .iter()
            .min_by_key(|problem| (problem.kind != ProblemKind::Limit, problem.kind == ProblemKind::Fault))
    {
        return Translation { problems: vec![first.clone()], ..Translation::default() };
    }

    passes::run(&mut program);
    let bodies = program.functions.iter().map(|function| &function.body).chain([&program.main]);
    let calls = bodies
        .flat_map(|body| &body.steps)
        .filter(|step| matches!(step.rule, Rule::Base(_) | Rule::Named("Call" | "CallMatched")));
    let checked = calls.filter_map(|step| step.site).collect::<HashSet<_>>().len();
    let tokens = emit::emit(&program, source, target, host);
    Translation { tokens, problems, sites: program.sites, statements, unmodelled, checked }
}
