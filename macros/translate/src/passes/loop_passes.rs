//! Adds the step that checks single passes of a loop; see the library's `rules/control/passes.rs`.

use super::helper::{Part, close, helper};
use super::prune::Sources;
use crate::ssa::{Body, Counted, Function, Language, Program, Rule, Step, Storage, Told, Type, Var, Widening};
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

/// A loop.
pub(super) struct Loop<'a> {
    pub(super) widening: &'a Widening,
    pub(super) counted: Counted,
    /// The steps of its body.
    pub(super) inside: &'a [Step],
    /// `None` if it carries no variable.
    pub(super) settled: Option<Settled>,
    pub(super) excusable: bool,
}

/// Adds the steps to the end of `body`: for the first and last pass if a rule reads the counter or there is a signature to
/// refute, and otherwise perhaps for the first.
pub(super) fn check_passes(program: &mut Program, body: &mut Body, looping: &Loop<'_>, name: &str) {
    let &Loop { widening, counted, inside, settled, excusable } = looping;
    let thorough = !program.signed.is_empty();
    let sources = Sources::of(inside);
    let by_counter = sources.dependents(Vec::from_iter(counted.item));
    let heads = widening.state.iter().map(|carried| carried.head).filter(|_| program.is_only_checked);
    let by_state = sources.dependents(heads.collect());
    let is_judged = |step: &&Step| step.site.is_some() && !step.is(Language::Reveal) && Some(step.out) != counted.item;
    let is_counted = counted.item.is_some_and(|item| {
        thorough || program[item].lifted && inside.iter().filter(is_judged).any(|step| by_counter.contains(&step.out))
    });
    let may_differ =
        |step: &&Step| by_state.contains(&step.out) || is_counted && (thorough || by_counter.contains(&step.out));
    let judged: Vec<&Step> = inside.iter().filter(is_judged).filter(may_differ).collect();
    if !is_counted && (judged.is_empty() || counted.site.is_none()) {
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
    let Counted { sequence, start, .. } = counted;
    let (rule, operands) = match is_counted {
        true => {
            let round = if thorough { round } else { no };
            (Language::Passes, vec![path, pass, round, first, invariant, sequence, start, runs_out, found])
        }
        false => {
            (Language::FirstPass, vec![path, pass, first, invariant, sequence, counted.item.unwrap_or(sequence), found])
        }
    };
    steps.push(Step { excusable, ..Step::new(counted.passes, rule, operands, counted.site) });
}

/// The body as a function of the counter and the variables, with a verdict from the `judged` steps.
fn pass(program: &mut Program, looping: &Loop<'_>, judged: &[&Step], entry: Var, name: &str) -> Function {
    let &Loop { widening, counted, inside, .. } = looping;
    let kept: Vec<Var> = judged.iter().map(|step| step.out).collect();
    let strict =
        |step: &Step| Step { excusable: true, site: step.site.filter(|_| kept.contains(&step.out)), ..step.clone() };
    let mut steps: Vec<Step> = inside.iter().map(strict).collect();
    // The types may show that a `while` is not entered, so its condition stays.
    let (item, entered) = match counted.item {
        Some(item) => (item, counted.entered),
        None => (program.variable(Type::Computed, Storage::Nowhere), widening.entry),
    };
    if let Some(entering) = steps.iter_mut().find(|step| counted.item.is_none() && step.out == counted.entered) {
        entering.operands.push(program.told(Told::Term("Assumed", Vec::new())));
    }
    // Only a signature's check goes from one pass straight to the next.
    let next: Vec<Var> =
        widening.state.iter().map(|carried| carried.next).filter(|_| !program.signed.is_empty()).collect();
    let parameters = [item].into_iter().chain(widening.state.iter().map(|carried| carried.head)).collect();
    let part = Part {
        steps: &steps,
        parameters,
        entries: [entered, entry],
        // With no variable to carry, the path at the end has been pruned.
        back: if widening.state.is_empty() { counted.entered } else { widening.back },
        results: &next,
        kept: &kept,
    };
    Function { is_pass: true, ..helper(program, &part, format!("{name}_pass")) }
}
