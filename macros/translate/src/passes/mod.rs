//! Passes over the core language, between lowering and emitting.

mod demand;
mod moves;
mod prune;
mod sections;
mod widen;

use crate::ssa::{Body, Program};

pub use prune::{prune, slice};

/// Lifts the literals that rules read, finds the types of loops' variables, and marks the values that can be moved.
/// Every body must have been pruned.
pub fn run(program: &mut Program) {
    for index in 0..program.functions.len() {
        let mut function = std::mem::take(&mut program.functions[index]);
        run_on_body(program, &mut function.body, &function.name);
        program.functions[index] = function;
    }
    let mut main = std::mem::take(&mut program.main);
    run_on_body(program, &mut main, "main");
    program.main = main;
}

fn run_on_body(program: &mut Program, body: &mut Body, name: &str) {
    demand::lift(program, body);
    widen::expand_loops(program, body, name);
    moves::mark(program, &mut body.block);
    sections::divide(program, &mut body.block);
}
