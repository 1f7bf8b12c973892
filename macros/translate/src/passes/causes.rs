//! Traces each operation back to the unmodelled value that may keep it open, for `check --verbose`.

use crate::ssa::{Body, Language, Program, Rule, Type, Var};
use crate::translation::Cause;
use std::collections::HashMap;

/// Fills in the cause and the variables of each site in a body with these arguments and free variables.
pub(super) fn trace(program: &mut Program, body: &Body, given: &[Var]) {
    let mut causes: HashMap<Var, Cause> = HashMap::new();
    let mut packed: HashMap<Var, &[Var]> = HashMap::new();
    let firsts = body
        .steps
        .iter()
        .filter_map(|step| if let Rule::Repeat(widening) = &step.rule { Some(&widening.state) } else { None });
    let firsts: HashMap<Var, Var> = firsts.flatten().map(|carried| (carried.head, carried.first)).collect();
    for step in body.steps.iter().filter(|step| !step.operands.is_empty()) {
        let operands = &step.operands[1..];
        let cause_of = |&var: &Var| {
            let var = std::iter::successors(Some(var), |head| firsts.get(head).copied()).last()?;
            match program[var].ty {
                Type::Unknown(cause) => Some(program.causes[cause].clone()),
                _ if given.contains(&var) => {
                    Some(Cause { place: Default::default(), what: format!("`{}`", program[var].name.as_ref()?) })
                }
                _ => causes.get(&var).cloned(),
            }
        };
        let values: Vec<Var> =
            if step.is(Language::Merge) { vec![operands[1], operands[3]] } else { operands.to_vec() };
        // A place in the text says more than an argument does.
        let cause = values.iter().filter_map(cause_of).min_by_key(|cause| cause.place == Default::default());
        if step.is(Language::Pack) {
            packed.insert(step.out, operands);
        }
        if let Some(site) = step.site.filter(|_| step.is_operation()) {
            let direct = operands.iter().flat_map(|var| packed.get(var).copied().unwrap_or(std::slice::from_ref(var)));
            let named =
                direct.map(|&var| program.root(var)).filter_map(|root| Some((program[root].name.clone()?, root.0)));
            program.sites[site].variables = named.collect();
        }
        if let Some(site) = step.site {
            program.sites[site].cause = cause.clone();
        }
        causes.extend(cause.map(|cause| (step.out, cause)));
    }
}
