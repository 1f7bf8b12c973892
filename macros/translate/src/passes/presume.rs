//! Marks the steps that may meet a presumed type. The others are spared the question.

use super::prune::Sources;
use crate::ssa::{Body, Language, Program, Var};

/// Sets [`Step::presumes`](crate::ssa::Step::presumes) in a body with these arguments and free variables.
pub(super) fn mark(program: &Program, body: &mut Body, given: &[Var]) {
    let named = body.steps.iter().filter(|step| step.is(Language::Name)).map(|step| step.out);
    let from_callers = given.iter().copied().filter(|_| !program.size_names.is_empty());
    let reached = Sources::of_values(&body.steps).dependents(named.chain(from_callers).collect());
    body.steps.iter_mut().for_each(|step| step.presumes = reached.contains(&step.out));
}
