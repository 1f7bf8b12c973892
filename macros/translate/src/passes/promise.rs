//! Whether the type that a macro gives to Rust must be found by a pass of its own.
//!
//! `let grid: VectorOf<Double> = r! { seq(0, 1, by = 0.25) }` would stop compiling if the length became 5, since Rust has
//! no subtyping to hide that. So where the types know more than was promised, the result's type is found again without.

use crate::obligations::refinement;
use crate::ssa::{Constant, Language, Program, Rule, Step, Type};

/// Whether `program` knows more than was promised, and uses nothing that is newer than the promise.
pub fn needs_promised_type(program: &Program) -> bool {
    let steps = || program.bodies().flat_map(|body| &body.steps);
    let is_recent = |step: &Step| matches!(step.rule, Rule::Base(function) if function.recent);
    let knows_more = |step: &Step| match step.rule {
        Rule::Base(function) => {
            program[step.out].lifted && matches!(refinement(function), Some("RefineQuotient" | "RefineRound"))
        }
        Rule::Language(rule) => {
            matches!(rule, Language::Counter | Language::Name | Language::Label | Language::CallSigned)
        }
        _ => false,
    };
    let is_newly_lifted = |ty: &Type| match ty {
        Type::Literal(Constant::Character(_)) => true,
        Type::Literal(Constant::Double(cells)) => cells.iter().flatten().any(|cell| cell.fract() != 0.0),
        _ => false,
    };
    let has_more = !program.signed.is_empty()
        || steps().any(knows_more)
        || program.variables.iter().any(|variable| variable.lifted && is_newly_lifted(&variable.ty));
    has_more && !steps().any(is_recent)
}
