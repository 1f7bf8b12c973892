//! Passes over the core language, between lowering and emitting.

mod causes;
mod demand;
mod doubt;
mod guards;
mod helper;
mod loop_passes;
mod moves;
mod presume;
mod promise;
mod prune;
pub mod quick;
mod replay;
mod sections;
mod widen;

use crate::ssa::{Body, Program, Var};

pub use promise::needs_promised_type;
pub use prune::{prune, slice};

/// Lifts the literals that rules read, finds the types of loops' variables, and marks the values that can be moved.
/// Every body must have been pruned.
pub fn run(program: &mut Program) {
    for index in 0..program.functions.len() {
        let mut function = std::mem::take(&mut program.functions[index]);
        let given: Vec<Var> =
            function.parameters.iter().map(|(_, var)| *var).chain(function.captures.iter().copied()).collect();
        run_on_body(program, &mut function.body, &given, &function.name);
        program.functions[index] = function;
    }
    let mut main = std::mem::take(&mut program.main);
    run_on_body(program, &mut main, &[], "main");
    program.main = main;
    replay::add(program);
}

/// `given` are the arguments and the free variables.
fn run_on_body(program: &mut Program, body: &mut Body, given: &[Var], name: &str) {
    guards::sift(body);
    demand::lift(program, body);
    causes::trace(program, body, given);
    doubt::mark(body, given);
    presume::mark(program, body, given);
    widen::expand_loops(program, body, name);
    moves::mark(program, &mut body.block);
    sections::divide(program, &mut body.block);
}
