//! Which function a variable holds, where that is the same on every run.

use crate::ssa::{FunctionId, Operation, Program, Slot, Statement, Var};
use std::collections::{HashMap, HashSet};

/// The functions that calls by name reach.
#[derive(Default)]
pub struct Callees {
    held: HashMap<Var, Option<FunctionId>>,
    /// The functions that capture data, themselves or through those that they call.
    with_data: HashSet<FunctionId>,
    /// For each function, those that capture it.
    callers: HashMap<FunctionId, Vec<FunctionId>>,
}

impl Callees {
    pub(super) fn of(program: &Program) -> Self {
        let mut callees = Self::default();
        for statement in program.bodies().flat_map(|body| &body.block) {
            statement.visit(&mut |statement| {
                if let Statement::Let { out, operation: Operation::Close { wiring, .. } } = statement {
                    callees.held.insert(*out, Some(program.wirings[*wiring][0].0));
                }
            });
        }
        for wiring in &program.wirings {
            for (function, slots) in wiring {
                for (&capture, slot) in program.functions[*function].captures.iter().zip(slots) {
                    let here = if let Slot::Function(node) = *slot { Some(wiring[node].0) } else { None };
                    let held = callees.held.entry(capture).or_insert(here);
                    *held = held.filter(|&held| Some(held) == here);
                }
            }
        }
        let mut roots = Vec::new();
        for (id, function) in program.functions.iter().enumerate().filter(|(_, function)| function.place.is_some()) {
            for &capture in &function.captures {
                match callees.held_by(capture) {
                    Some(callee) => callees.callers.entry(callee).or_default().push(id),
                    None => roots.push(id),
                }
            }
        }
        callees.with_data = callees.with_callers(roots);
        callees
    }

    /// The function that `var` holds.
    pub(super) fn held_by(&self, var: Var) -> Option<FunctionId> {
        self.held.get(&var).copied().flatten()
    }

    /// Whether a call of `function` needs what it has captured.
    pub fn has_data(&self, function: FunctionId) -> bool {
        self.with_data.contains(&function)
    }

    /// The functions that call `function` by name.
    pub(super) fn callers(&self, function: FunctionId) -> &[FunctionId] {
        self.callers.get(&function).map_or(&[], Vec::as_slice)
    }

    /// Whether `function` can come to call itself.
    pub(super) fn is_recursive(&self, function: FunctionId) -> bool {
        self.with_callers(self.callers(function).to_vec()).contains(&function)
    }

    /// The functions, and all that can come to call them.
    fn with_callers(&self, mut open: Vec<FunctionId>) -> HashSet<FunctionId> {
        let mut found = HashSet::new();
        while let Some(function) = open.pop() {
            if found.insert(function) {
                open.extend(self.callers(function));
            }
        }
        found
    }
}
