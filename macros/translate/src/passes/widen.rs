//! Gives a loop's variables their types: the steps of one round become a function, which rustc applies until the
//! types stop changing.

use super::prune::Sources;
use crate::ssa::{Body, Function, Program, Rule, Step, Storage, Type, Var, Widening};
use std::collections::BTreeSet;

/// Replaces the marks around each loop of `body` by the steps that find its fixed point.
pub(super) fn expand_loops(program: &mut Program, body: &mut Body, name: &str) {
    let mut starts = Vec::new();
    for step in std::mem::take(&mut body.steps) {
        match step.rule {
            Rule::Enter => starts.push(body.steps.len()),
            Rule::Repeat(widening) => {
                let start = starts.pop().unwrap_or_default();
                if !widening.state.is_empty() {
                    let round = round(program, &body.steps[start..], &widening, body.entry, name);
                    body.steps.splice(start..start, fixpoint(program, round, &widening));
                }
            }
            _ => body.steps.push(step),
        }
    }
}

/// The function from the types at the start of a round to those at its end.
fn round(program: &mut Program, steps: &[Step], widening: &Widening, entry: Var, name: &str) -> Function {
    let next: Vec<Var> = widening.state.iter().map(|carried| carried.next).collect();
    let needed = Sources::of(steps).reach([&next[..], &[widening.back]].concat());
    let unchecked = |step: &Step| Step { site: None, ..step.clone() };
    let mut steps: Vec<Step> = steps.iter().filter(|step| needed.contains(&step.out)).map(unchecked).collect();
    let result = program.pack(&mut steps, widening.back, &next);

    let mut captures: BTreeSet<Var> =
        needed.into_iter().filter(|&var| matches!(program[var].ty, Type::Computed)).collect();
    let heads = widening.state.iter().map(|carried| carried.head);
    for own in heads.clone().chain(steps.iter().map(|step| step.out)).chain([entry, widening.entry]) {
        captures.remove(&own);
    }
    Function {
        name: format!("{name}_loop"),
        place: None,
        parameters: heads.map(|head| (String::new(), head)).collect(),
        captures: captures.into_iter().collect(),
        entries: vec![entry],
        body: Body { entry: widening.entry, steps, result, ..Body::default() },
    }
}

fn fixpoint(program: &mut Program, round: Function, widening: &Widening) -> Vec<Step> {
    let path = widening.entry;
    let mut steps = Vec::new();
    let captured = program.pack(&mut steps, path, &round.captures);
    program.functions.push(round);
    let function = program.infer(&mut steps, Rule::Close(program.functions.len() - 1), vec![path, captured]);
    let first: Vec<Var> = widening.state.iter().map(|carried| carried.first).collect();
    let first = program.pack(&mut steps, path, &first);
    let widened = program.variable(Type::Computed, Storage::Nowhere);
    steps.push(Step { out: widened, rule: Rule::Named("Fixpoint"), operands: vec![path, function, first], site: None });
    for (index, carried) in widening.state.iter().enumerate() {
        steps.push(Step { out: carried.head, rule: Rule::Nth(index), operands: vec![path, widened], site: None });
    }
    steps
}
