//! Quick versions of loops and of recursive functions. See `docs/performance.md`, "Loops and recursion".
//!
//! A quick version guesses that what is subscripted is a plain vector of numbers and all else is a single number. It
//! has no effects that cannot be taken back, so wherever a guess fails, or a statement has no quick form, it leaves the
//! round or the call to the general version. No mode or length is computed here: the guesses are tested as it runs.

mod callees;
mod hoist;
mod select;
mod sweeps;
mod tree;
mod trim;
mod usage;
mod wholes;

pub use select::quick_form;
pub use sweeps::{Lane, Sum, Sweep, sign};
pub use tree::{Action, How, Move, Question, Role, everything};
pub use usage::reads;

use crate::ssa::{Block, FunctionId, Label, Operation, Program, Statement, Var};
use callees::Callees;
use select::Selector;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use tree::Actions;
use usage::{Formals, Usage};

/// The most loops that nest in a quick loop, itself included. Each of them has a quick version of its own as well.
const MAX_HEIGHT: usize = 3;

/// The most actions in one quick version, since the optimiser's time grows faster than they do.
const MAX_ACTIONS: usize = 600;

/// One quick version.
pub struct Plan<'a> {
    /// One round of the loop, or the body of the function.
    pub actions: Actions,
    /// The variables that the loop carries.
    pub heads: Vec<Var>,
    /// How its variables are kept.
    pub usage: Usage,
    /// The numbers that are kept as machine integers.
    pub wholes: HashSet<Var>,
    /// The inner loops that go from one cell to the next.
    pub sweeps: Vec<Sweep>,
    /// How the functions are made that the general version makes in each round.
    pub closures: HashMap<Var, &'a Operation>,
}

/// All the quick versions of a program.
#[derive(Default)]
pub struct Plans<'a> {
    /// Those of loops.
    pub loops: HashMap<Label, Plan<'a>>,
    /// Those of the functions that are recursive, or that some quick version calls.
    pub functions: BTreeMap<FunctionId, Plan<'a>>,
    /// The functions whose general version first tries the quick one.
    pub recursive: BTreeSet<FunctionId>,
    /// What each quick function takes.
    pub formals: Formals,
    /// Which functions need what they have captured.
    pub callees: Callees,
}

/// How many loops nest in a block.
pub fn height(block: &Block) -> usize {
    let of = |statement: &Statement| {
        statement.blocks().iter().map(height).max().unwrap_or_default()
            + usize::from(matches!(statement, Statement::Loop { .. }))
    };
    block.iter().map(of).max().unwrap_or_default()
}

impl<'a> Plans<'a> {
    /// Plans them, once the last uses of values are marked.
    pub fn of(program: &'a Program) -> Self {
        let mut plans = Self { callees: Callees::of(program), ..Self::default() };
        let mut functions = plans.plan_functions(program);
        let mut sequences = HashMap::new();
        for statement in program.bodies().flat_map(|body| &body.block) {
            statement.visit(&mut |statement| match statement {
                Statement::Let { out, operation: Operation::Cursor { constructor: "over", operands, .. } } => {
                    sequences.insert(*out, program.root(operands[0]));
                }
                Statement::Loop { label, first, body } if height(body) < MAX_HEIGHT => {
                    let heads: Vec<Var> = first.iter().map(|transfer| transfer.target).collect();
                    let mut selector = Selector::new(program, &plans.callees, Some(*label));
                    selector.locals.extend(&heads);
                    // The loop's own cursor is the last that was made.
                    selector.sequences = std::mem::take(&mut sequences);
                    let (plan, succeeds) = plans.plan(selector, body, Some(*label), heads, &[]);
                    plans.loops.extend(succeeds.then_some((*label, plan)));
                }
                _ => {}
            });
        }
        let calls_back = |(&id, plan): (&FunctionId, &Plan<'_>)| {
            (plan.calls().next().is_some() && plans.callees.is_recursive(id)).then_some(id)
        };
        plans.recursive = functions.iter().filter_map(calls_back).collect();
        let mut wanted: Vec<FunctionId> = plans.loops.values().flat_map(Plan::calls).collect();
        wanted.extend(&plans.recursive);
        while let Some(id) = wanted.pop() {
            if let Some(plan) = functions.remove(&id) {
                wanted.extend(plan.calls());
                plans.functions.insert(id, plan);
            }
        }
        plans
    }

    /// Plans each function, and again whenever more is learnt of one that it calls.
    fn plan_functions(&mut self, program: &'a Program) -> HashMap<FunctionId, Plan<'a>> {
        let mut planned = HashMap::new();
        let mut open: BTreeSet<FunctionId> = (0..program.functions.len()).collect();
        while let Some(id) = open.pop_first() {
            let function = &program.functions[id];
            if function.body.block.is_empty() || function.parameters.iter().any(|(name, _)| name == "...") {
                continue;
            }
            let parameters: Vec<Var> = function.parameters.iter().map(|(_, var)| *var).collect();
            let selector = Selector::new(program, &self.callees, None);
            let (mut plan, succeeds) = self.plan(selector, &function.body.block, None, Vec::new(), &parameters);
            let known = self.formals.get(&id);
            if !succeeds && known.is_none() {
                continue;
            }
            // An argument that has once come as cells stays so, which makes this end.
            let was_cells = |index: usize| known.is_some_and(|roles| roles[index] == Role::Cells);
            plan.usage.vectors.extend((0..parameters.len()).filter(|&index| was_cells(index)).map(|at| parameters[at]));
            trim::trim(&mut plan.actions, None, &|action| plan.usage.fits(action, &self.formals));
            let role = |parameter: &Var| if plan.usage.is_number(*parameter) { Role::Number } else { Role::Cells };
            let roles: Vec<Role> = parameters.iter().map(role).collect();
            if known != Some(&roles) {
                self.formals.insert(id, roles);
                open.extend(self.callees.callers(id));
            }
            planned.insert(id, plan);
        }
        planned
    }

    /// The quick version of a block, and whether it can succeed.
    fn plan(
        &self,
        mut selector: Selector<'a, '_>,
        block: &'a Block,
        head: Option<Label>,
        heads: Vec<Var>,
        parameters: &[Var],
    ) -> (Plan<'a>, bool) {
        let (mut actions, formals) = (selector.block(block), &self.formals);
        let can_call = |action: &Action| match action {
            Action::Let { how: How::Call(function, _), .. } => formals.contains_key(function),
            _ => true,
        };
        trim::trim(&mut actions, head, &can_call);
        if everything(&actions).len() > MAX_ACTIONS {
            actions = vec![Action::Leave];
        }
        let usage = Usage::of(&actions, selector.locals, &heads, parameters, formals);
        let succeeds = trim::trim(&mut actions, head, &|action| usage.fits(action, formals));
        let wholes = wholes::wholes(&actions, formals);
        hoist::hoist(&mut actions);
        let sweeps = sweeps::sweeps(&mut actions, &wholes);
        (Plan { actions, heads, usage, wholes, sweeps, closures: selector.closures }, succeeds)
    }
}

impl Plan<'_> {
    /// The quick functions that it calls.
    pub fn calls(&self) -> impl Iterator<Item = FunctionId> {
        everything(&self.actions).into_iter().filter_map(|action| match action {
            Action::Let { how: How::Call(function, _), .. } => Some(*function),
            _ => None,
        })
    }

    /// Whether it defines `var` itself, or carries it from round to round.
    pub fn is_local(&self, var: Var) -> bool {
        self.usage.locals.contains(&var)
    }
}
