//! R text to a core language to Rust tokens. Internal to rshape: nothing here is a stable interface.
//!
//! The stages are `syntax` (text to a tree), `tree_facts` and `signature` (what can be read off the tree), `lower` (the
//! tree to the core language in `ssa`), `passes` (over that) and `emit` (Rust). None of them computes a length or a mode.

pub mod base;
mod emit;
mod imports;
mod lower;
pub mod obligations;
mod passes;
mod place;
pub mod problem;
pub mod signature;
mod ssa;
pub mod syntax;
mod translation;
mod tree_facts;

pub use emit::{MOST_QUOTED_PARTS, rule_of};
pub use translation::{
    Cause, Gives, Host, Location, Role, Signed, Site, SizeName, Statement, Target, Translation, Unmodelled,
};
pub use tree_facts::{masked_by, r_names::plain_classes, shared_name, walk};

use problem::ProblemKind;
use ssa::{Knowledge, Program};

/// Where this crate's sources were when it was compiled.
pub const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// Translates `program`, which was parsed from `source`.
pub fn translate(program: &[syntax::Expr], source: &str, target: Target, host: &dyn Host) -> Translation {
    let mut desugared = tree_facts::desugar(program, target);
    let mut lowered = lower::lower(&desugared, source, target, Knowledge::Full, host);
    let imports = match target {
        Target::Macro { .. } => imports::find(&desugared, &lowered, source, host),
        _ => Vec::new(),
    };
    if !imports.is_empty() {
        desugared.to_mut().splice(..0, imports.iter().map(|import| import.statement.clone()));
        lowered = lower::lower(&desugared, source, target, Knowledge::Full, host);
    }
    let lower::Lowered { mut program, mut problems, statements, mut unmodelled, .. } = lowered;
    problems.sort_by_key(|problem| problem.place);
    problems.dedup();
    unmodelled.sort_by_key(|unmodelled| unmodelled.place);
    unmodelled.dedup_by_key(|unmodelled| unmodelled.place);
    let goes_on =
        matches!(target, Target::Check { .. }) && problems.iter().all(|problem| problem.kind != ProblemKind::Limit);
    // Later problems often follow from the first, and a fault may follow from any R that is not supported.
    if !goes_on
        && let Some(first) =
            problems.iter().min_by_key(|problem| (problem.kind != ProblemKind::Limit, problem.kind.is_fault()))
    {
        return Translation { problems: vec![first.clone()], ..Translation::default() };
    }

    passes::run(&mut program);
    let is_promised = matches!(target, Target::Macro { gives: Gives::Found | Gives::Known, .. }) && imports.is_empty();
    let promised = (is_promised && passes::needs_promised_type(&program)).then(|| {
        let mut promised = lower::lower(&desugared, source, target, Knowledge::Promised, host).program;
        passes::run(&mut promised);
        promised
    });
    let probes = imports.into_iter().map(|import| import.probe).collect();
    let tokens = emit::emit(&program, promised.as_ref(), probes, source, target, host);
    let Program { sites, size_names, signed, .. } = program;
    Translation { tokens, problems, sites, statements, unmodelled, size_names, signed }
}
