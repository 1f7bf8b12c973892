//! Marks the steps whose faults a condition may excuse.
//!
//! `function(raw, pre) if (is.null(pre)) cor(raw) else pre` is no fault for `raw = NULL` if nothing is known of `pre`. So
//! a step is excusable if its operands come from the function's arguments, or from a variable that a condition asks
//! about. Whether the condition was in fact undecided is for the types to say, in the step's path.

use super::prune::Sources;
use crate::ssa::{Body, Language, Rule, Var};
use std::collections::HashSet;

/// Sets [`Step::excusable`](crate::ssa::Step::excusable) in a body with these arguments and free variables.
pub(super) fn mark(body: &mut Body, given: &[Var]) {
    let suspect = Sources::of_values(&body.steps).dependents([given, &body.questioned].concat());
    let mut doubtful: HashSet<Var> = HashSet::new();
    for step in &mut body.steps {
        let on_doubtful_path = step.operands.first().is_some_and(|path| doubtful.contains(path));
        let may_doubt = match step.rule {
            Rule::Language(
                Language::WhenTrue | Language::WhenFalse | Language::WhenNamed | Language::Entered | Language::Either,
            ) => true,
            Rule::Language(Language::After | Language::Rejoin | Language::Skipped) => on_doubtful_path,
            _ => false,
        };
        doubtful.extend(may_doubt.then_some(step.out));
        step.excusable = match &step.rule {
            Rule::Repeat(widening) => doubtful.contains(&widening.entry),
            _ => on_doubtful_path && suspect.contains(&step.out),
        };
    }
}
