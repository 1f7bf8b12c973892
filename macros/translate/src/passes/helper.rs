//! Makes some steps of a body into a function that exists only in types.

use super::prune::Sources;
use crate::ssa::{Body, Function, Program, Rule, Step, Type, Var};
use std::collections::BTreeSet;

/// The steps of a loop, and what to make of them.
pub(super) struct Part<'a> {
    pub(super) steps: &'a [Step],
    /// The variables that become arguments. Steps that give them are left out.
    pub(super) parameters: Vec<Var>,
    /// The paths that become the function's own.
    pub(super) entries: [Var; 2],
    /// The path on which it ends.
    pub(super) back: Var,
    /// The variables whose types it gives, as a list.
    pub(super) results: &'a [Var],
    /// The steps that stay although no result needs them.
    pub(super) kept: &'a [Var],
}

/// The function. It captures whatever else its steps read.
pub(super) fn helper(program: &mut Program, part: &Part<'_>, name: String) -> Function {
    let is_given = |var: &Var| part.parameters.contains(var) || part.entries.contains(var);
    let inside = || part.steps.iter().filter(|step| !is_given(&step.out));
    let needed = Sources::of(inside()).reach([part.results, part.kept, &[part.back]].concat());
    let mut steps: Vec<Step> = inside().filter(|step| needed.contains(&step.out)).cloned().collect();
    let result = program.pack(&mut steps, part.back, part.results);

    let mut captures: BTreeSet<Var> =
        needed.into_iter().filter(|var| matches!(program[*var].ty, Type::Computed) && !is_given(var)).collect();
    steps.iter().for_each(|step| _ = captures.remove(&step.out));
    Function {
        name,
        parameters: part.parameters.iter().map(|&var| (String::new(), var)).collect(),
        captures: captures.into_iter().collect(),
        entries: vec![part.entries[1]],
        body: Body { entry: part.entries[0], steps, result, ..Body::default() },
        ..Function::default()
    }
}

/// Adds the function to the program, and the steps that give its type.
pub(super) fn close(program: &mut Program, steps: &mut Vec<Step>, path: Var, function: Function) -> Var {
    let captured = program.pack(steps, path, &function.captures);
    program.functions.push(function);
    program.infer(steps, Rule::Close(program.functions.len() - 1), vec![path, captured])
}
