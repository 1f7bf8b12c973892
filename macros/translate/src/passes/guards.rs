//! Keeps the guards that ask about a shape or a mode.
//!
//! `if (level > 2) stop(text)` may be how a function raises errors for its callers, on purpose. `if (length(w) != n)` is
//! never that.

use super::prune::Sources;
use crate::ssa::{Body, Language, Rule, Step};

/// Removes the other guards from `body`.
pub(super) fn sift(body: &mut Body) {
    let asks = |step: &&Step| matches!(step.rule, Rule::Base(function) if function.asks);
    if body.steps.iter().any(|step| step.is(Language::Guard)) {
        let answered =
            Sources::of_values(&body.steps).dependents(body.steps.iter().filter(asks).map(|step| step.out).collect());
        body.steps.retain(|step| !step.is(Language::Guard) || answered.contains(&step.out));
    }
}
