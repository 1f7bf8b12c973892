//! Each type-level rule against its run-time twin.
//!
//! rustc evaluates the rule on operand types, and the kernel runs on many values of those types. Three things must hold:
//! every result fits the rule's type; a call that the rule refuses always fails, in the same words; and a call that
//! always fails, although the types tell all that matters, is refused.

mod claim;
mod control;
mod function;
mod ruling;
mod signature;
// A link to the command's file, which a package of this crate must hold too.
mod term;
mod value;

use fastrand::Rng;
use rshape_translate::base;
use ruling::Ruling;
use signature::Operand;

/// How many sets of values are tried on one signature.
const TRIALS: usize = 32;

/// Which signatures to draw.
pub struct Plan {
    /// The seed of all choices.
    pub seed: u64,
    /// A multiple of the usual number of signatures.
    pub density: usize,
    /// R's names of the functions to test; none means all.
    pub only: Vec<String>,
}

/// What was found.
#[derive(Debug, Default)]
pub struct Report {
    /// How many signatures rustc ruled on.
    pub signatures: usize,
    /// How many of them it refused.
    pub refused: usize,
    /// One entry for each signature on which rule and kernel disagree.
    pub disagreements: Vec<String>,
}

/// Holds the rules against the kernels.
pub fn compare(plan: &Plan) -> Report {
    let names = base::all().iter().map(|function| function.name).chain(control::RULES);
    let mut calls: Vec<(&str, Vec<Operand>)> = Vec::new();
    for name in names.filter(|name| plan.only.is_empty() || plan.only.iter().any(|only| only == name)) {
        // Each rule has its own stream, so that adding one leaves the others' signatures alone.
        let rng = &mut Rng::with_seed(name.bytes().fold(plan.seed, |seed, b| seed.wrapping_mul(131) ^ u64::from(b)));
        let (start, found) = (calls.len(), base::find(name));
        for _ in 0..found.map_or(100, function::share) * plan.density {
            let operands = match found {
                Some(found) => signature::draw(rng, found),
                None => control::draw(rng, name),
            };
            if calls[start..].iter().all(|(_, known)| *known != operands) {
                calls.push((name, operands));
            }
        }
    }
    let mut report = Report { signatures: calls.len(), ..Report::default() };
    // rustc keeps every step in memory.
    for chunk in calls.chunks(4000) {
        let questions = chunk.iter().map(|(name, operands)| match base::find(name) {
            Some(found) => function::question(found, operands),
            None => control::question(name, operands),
        });
        for ((name, operands), ruling) in chunk.iter().zip(ruling::rulings(&questions.collect::<Vec<_>>())) {
            let rng = &mut Rng::with_seed(plan.seed);
            let judged = match base::find(name) {
                Some(found) => function::judge(rng, found, operands, &ruling),
                None => control::judge(rng, name, operands, &ruling),
            };
            let types = || operands.iter().map(Operand::to_string).collect::<Vec<_>>().join(", ");
            report.disagreements.extend(judged.err().map(|why| format!("{name} ({}): {why}", types())));
            report.refused += usize::from(matches!(ruling, Ruling::Fault(_)));
        }
    }
    report
}
