//! Decides which literals carry their contents in their types. Arithmetic on known contents costs compile time, so
//! only those do that may reach a rule that reads them.

use super::prune::Sources;
use crate::ssa::{Body, Program, Rule, Step};

/// Marks the variables from which the demanded ones are made.
pub(super) fn lift(program: &mut Program, body: &mut Body) {
    let passes_contents = |step: &&Step| !matches!(step.rule, Rule::Base(function) if function.measures);
    let sources = Sources::of(body.steps.iter().filter(passes_contents));
    for var in sources.reach(std::mem::take(&mut body.demanded)) {
        program[var].lifted = true;
    }
}
