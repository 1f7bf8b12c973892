//! Adds the step that checks the first and last pass of a `for` loop; see the library's `rules/control/passes.rs`.

use super::helper::{Part, close, helper};
use super::prune::Sources;
use crate::ssa::{Body, Counted, Function, Language, Program, Rule, Step, Told, Var, Widening};
use std::collections::HashSet;

/// What the search for a loop's invariant has made.
#[derive(Clone, Copy)]
pub(super) struct Settled {
    /// The function for any one round.
    pub(super) round: Var,
    /// The types before the loop.
    pub(super) first: Var,
    /// The types on every pass.
    pub(super) invariant: Var,
}

/// A `for` loop.
pub(super) struct Loop<'a> {
    pub(super) widening: &'a Widening,
    pub(super) counted: Counted,
    /// The steps of its body.
    pub(super) inside: &'a [Step],
    /// `None` if it carries no variable.
    pub(super) settled: Option<Settled>,
    pub(super) excusable: bool,
}

/// Adds the steps to the end of `body`, unless no rule reads the counter and there is no signature to refute.
pub(super) fn check_passes(program: &mut Program, body: &mut Body, looping: &Loop<'_>, name: &str) {
    let &Loop { widening, counted, inside, settled, excusable } = looping;
    let thorough = !program.signed.is_empty();
    let by_counter = Sources::of(inside).dependents(vec![counted.item]);
    let is_judged = |step: &&Step| step.site.is_some() && !step.is(Language::Reveal) && step.out != counted.item;
    let judged: Vec<&Step> =
        inside.iter().filter(is_judged).filter(|step| thorough || by_counter.contains(&step.out)).collect();
    if !thorough && (judged.is_empty() || !program[counted.item].lifted) {
        return;
    }
    let pass = pass(program, looping, &judged, body.entry, name);

    let (path, steps) = (widening.entry, &mut body.steps);
    let pass = close(program, steps, path, pass);
    // A fault flows on through base functions, so only the ends of those flows need be asked for one.
    let passed_on: HashSet<Var> = judged
        .iter()
        .filter(|step| matches!(step.rule, Rule::Base(_)))
        .flat_map(|step| step.operands.clone())
        .collect();
    let ends: Vec<Var> = judged.iter().map(|step| step.out).filter(|out| !passed_on.contains(out)).collect();
    let found = program.pack(steps, path, &ends);
    let [no, runs_out] = [false, counted.runs_out].map(|truth| program.told(Told::Truth(truth)));
    let Settled { round, first, invariant } = settled.unwrap_or_else(|| {
        let none = program.pack(steps, path, &[]);
        Settled { round: no, first: none, invariant: none }
    });
    let operands = vec![
        path,
        pass,
        if thorough { round } else { no },
        first,
        invariant,
        counted.sequence,
        counted.start,
        runs_out,
        found,
    ];
    steps.push(Step { excusable, ..Step::new(counted.passes, Language::Passes, operands, counted.site) });
}

/// The body as a function of the counter and the variables, with a verdict from the `judged` steps.
fn pass(program: &mut Program, looping: &Loop<'_>, judged: &[&Step], entry: Var, name: &str) -> Function {
    let &Loop { widening, counted, inside, .. } = looping;
    let kept: Vec<Var> = judged.iter().map(|step| step.out).collect();
    let strict =
        |step: &Step| Step { excusable: true, site: step.site.filter(|_| kept.contains(&step.out)), ..step.clone() };
    let steps: Vec<Step> = inside.iter().map(strict).collect();
    // Only a signature's check goes from one pass straight to the next.
    let next: Vec<Var> =
        widening.state.iter().map(|carried| carried.next).filter(|_| !program.signed.is_empty()).collect();
    let parameters = [counted.item].into_iter().chain(widening.state.iter().map(|carried| carried.head)).collect();
    let part = Part {
        steps: &steps,
        parameters,
        entries: [counted.entered, entry],
        // With no variable to carry, the path at the end has been pruned.
        back: if widening.state.is_empty() { counted.entered } else { widening.back },
        results: &next,
        kept: &kept,
    };
    Function { is_pass: true, ..helper(program, &part, format!("{name}_pass")) }
}
