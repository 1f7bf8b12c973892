//! Gives a loop's variables their types: the steps of one round become a function, which rustc applies until the
//! types stop changing.

use super::helper::{Part, close, helper};
use super::loop_passes::{Loop, Settled, check_passes};
use crate::ssa::{Body, Function, Language, Program, Rule, Step, Storage, Told, Type, Var, Widening};
use std::collections::HashMap;

/// The most loops that `check` follows inside each other. Each multiplies the work by its rounds and passes, so one with
/// more inside is checked once, with nothing known of the variables that it assigns.
const MOST_NESTED: usize = 3;

/// Replaces the marks around each loop of `body` by the steps that find its fixed point.
pub(super) fn expand_loops(program: &mut Program, body: &mut Body, name: &str) {
    // For each open loop, where it starts and how many loops nest inside it.
    let mut starts: Vec<(usize, usize)> = Vec::new();
    let mut steps = std::mem::take(&mut body.steps);
    place_variables(program, &mut steps);
    for step in steps {
        match step.rule {
            Rule::Enter => starts.push((body.steps.len(), 0)),
            Rule::Repeat(widening) => {
                let (start, nested) = starts.pop().unwrap_or_default();
                starts.last_mut().into_iter().for_each(|(_, outer)| *outer = (nested + 1).max(*outer));
                if nested >= MOST_NESTED && program.is_only_checked && program.signed.is_empty() {
                    let unknown = program.variable(Type::Named("Unmodelled"), Storage::Static);
                    body.steps.splice(start..start, heads(&widening, unknown));
                    continue;
                }
                let inside = body.steps[start..].to_vec();
                let (mut before, mut settled) = (Vec::new(), None);
                if !widening.state.is_empty() {
                    let round = round(program, &inside, &widening, body.entry, name);
                    settled = Some(fixpoint(program, &mut before, round, &widening));
                }
                body.steps.splice(start..start, before);
                if let Some(counted) = widening.counted {
                    let looping =
                        Loop { widening: &widening, counted, inside: &inside, settled, excusable: step.excusable };
                    check_passes(program, body, &looping, name);
                }
            }
            _ => body.steps.push(step),
        }
    }
}

/// Tells each `AfterPasses` its variable's place among those that pruning has left.
fn place_variables(program: &mut Program, steps: &mut [Step]) {
    let states = steps
        .iter()
        .filter_map(|step| if let Rule::Repeat(widening) = &step.rule { Some(&widening.state) } else { None });
    let places: HashMap<Var, usize> =
        states.flat_map(|state| state.iter().enumerate().map(|(index, carried)| (carried.head, index))).collect();
    for step in steps.iter_mut().filter(|step| step.is(Language::AfterPasses)) {
        let head = step.operands.pop().unwrap_or_default();
        step.operands[3] = program.told(Told::Number(places.get(&head).copied().unwrap_or_default()));
    }
}

/// The function from the types at the start of a round to those at its end.
fn round(program: &mut Program, steps: &[Step], widening: &Widening, entry: Var, name: &str) -> Function {
    let mut steps = steps.to_vec();
    for step in &mut steps {
        step.site = None;
        // The passes of an inner loop would be evaluated for every round of this one.
        if step.is(Language::AfterPasses) {
            step.operands[2] = step.operands[1];
        }
    }
    let next: Vec<Var> = widening.state.iter().map(|carried| carried.next).collect();
    let heads = widening.state.iter().map(|carried| carried.head).collect();
    let part = Part {
        steps: &steps,
        parameters: heads,
        entries: [widening.entry, entry],
        back: widening.back,
        results: &next,
        kept: &[],
    };
    helper(program, &part, format!("{name}_loop"))
}

fn fixpoint(program: &mut Program, steps: &mut Vec<Step>, round: Function, widening: &Widening) -> Settled {
    let path = widening.entry;
    let round = close(program, steps, path, round);
    let first: Vec<Var> = widening.state.iter().map(|carried| carried.first).collect();
    let first = program.pack(steps, path, &first);
    let invariant = program.infer(steps, Language::Fixpoint, vec![path, round, first]);
    steps.extend(heads(widening, invariant));
    Settled { round, first, invariant }
}

/// The steps that give each of a loop's variables its type from `invariant`.
fn heads(widening: &Widening, invariant: Var) -> impl Iterator<Item = Step> {
    let each = widening.state.iter().enumerate();
    each.map(move |(index, carried)| Step::new(carried.head, Rule::Nth(index), vec![widening.entry, invariant], None))
}
