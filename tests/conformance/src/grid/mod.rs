//! Each type-level rule against its run-time twin.
//!
//! rustc evaluates the rule on operand types, and the kernel runs on many values of those types. Three things must hold:
//! every result fits the rule's type; a call that the rule refuses always fails, in the same words; and a call that
//! always fails, although the types tell all that matters, is refused. `foreign` adds what must hold of
//! operands that come from code that is not modelled, and `parts` what must hold of lists, data frames and factors.

mod claim;
mod control;
mod foreign;
mod function;
mod object;
mod parts;
mod ruling;
mod signature;
#[path = "../../../../cli/src/analysis/term.rs"]
#[allow(dead_code, reason = "the command uses more of it")]
mod term;
mod value;
pub mod variables;

use fastrand::Rng;
pub use foreign::{Doubt, accepted_by_r};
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
    /// What each signature has among its operands.
    pub operands: Operands,
}

/// What each signature has among its operands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operands {
    /// Only vectors, arrays and functions.
    Plain,
    /// A `Foreign` value.
    Foreign,
    /// A list, a data frame or a factor.
    Objects,
}

/// What was found.
#[derive(Debug, Default)]
pub struct Report {
    /// How many signatures rustc ruled on.
    pub signatures: usize,
    /// How many of them it refused.
    pub refused: usize,
    /// How many with variables it decided for all sizes.
    pub decided: usize,
    /// One entry for each signature on which rule and kernel disagree.
    pub disagreements: Vec<String>,
    /// The refusals that only R can confirm, since a `Foreign` operand may be what no kernel takes.
    pub doubts: Vec<Doubt>,
}

/// Holds the rules against the kernels.
pub fn compare(plan: &Plan) -> Report {
    let names = base::all().iter().map(|function| function.name).chain(control::RULES);
    let mut calls: Vec<(&str, Vec<Operand>)> = Vec::new();
    for name in names.filter(|name| plan.only.is_empty() || plan.only.iter().any(|only| only == name)) {
        // Each rule has its own stream, so that adding one leaves the others' signatures alone.
        let rng = &mut Rng::with_seed(name.bytes().fold(plan.seed, |seed, b| seed.wrapping_mul(131) ^ u64::from(b)));
        let (start, found) = (calls.len(), base::find(name));
        let share = found.map_or(40, function::share);
        let share = match (plan.operands, found) {
            (Operands::Plain, _) => share,
            (Operands::Foreign, _) => share / 3,
            (Operands::Objects, None) => 0,
            // The default method is the same for all functions.
            (Operands::Objects, Some(found)) => {
                if found.method_rule == Some(base::DEFAULT) {
                    1
                } else {
                    share.max(8) / 4
                }
            }
        };
        for _ in 0..share * plan.density {
            let mut operands = match found {
                Some(found) => signature::draw(rng, found),
                None => control::draw(rng, name),
            };
            let has_them = match (plan.operands, found) {
                (Operands::Foreign, _) => foreign::estrange(rng, &mut operands),
                (Operands::Objects, Some(found)) => object::substitute(rng, found, &mut operands),
                _ => true,
            };
            if has_them && calls[start..].iter().all(|(_, known)| *known != operands) {
                calls.push((name, operands));
            }
        }
    }
    let mut report = Report { signatures: calls.len(), ..Report::default() };
    // rustc keeps every step in memory, and slows down as that fills.
    for chunk in calls.chunks(500) {
        let questions = chunk.iter().map(|(name, operands)| match base::find(name) {
            Some(found) => function::question(found, operands),
            None => control::question(name, operands),
        });
        for ((name, operands), answer) in chunk.iter().zip(ruling::answers(&questions.collect::<Vec<_>>())) {
            let (rng, ruling) = (&mut Rng::with_seed(plan.seed), ruling::read(&answer));
            let judged = match base::find(name) {
                Some(found) if plan.operands == Operands::Objects && matches!(ruling, Ruling::Gives(_)) => {
                    function::judge(rng, found, operands, &ruling)
                        .and_then(|()| function::judge_parts(rng, found, operands, &answer))
                }
                Some(found) => function::judge(rng, found, operands, &ruling),
                None => control::judge(rng, name, operands, &ruling),
            };
            let types = || operands.iter().map(Operand::to_string).collect::<Vec<_>>().join(", ");
            report.disagreements.extend(judged.err().map(|why| format!("{name} ({}): {why}", types())));
            if let (Some(found), Ruling::Fault(words), Operands::Foreign) = (base::find(name), &ruling, plan.operands) {
                let refusal = format!("{name} ({}): the rule says {words:?}", types());
                report.doubts.extend(foreign::doubt(rng, found, operands, refusal));
            }
            report.refused += usize::from(matches!(ruling, Ruling::Fault(_)));
        }
    }
    report
}
