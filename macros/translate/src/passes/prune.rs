//! Removes what nothing uses. Lowering merges every variable that a branch or a loop assigns, and most are dead.

use crate::ssa::{Block, Body, Language, Program, Rule, Statement, Step, Transfer, Var, Widening};
use std::collections::{HashMap, HashSet};

/// Which variables each variable is made from.
#[derive(Default)]
pub(super) struct Sources(HashMap<Var, Vec<Var>>);

impl Sources {
    /// The sources of the types that `steps` give.
    pub(super) fn of<'a>(steps: impl IntoIterator<Item = &'a Step>) -> Self {
        let mut sources = Self::default();
        for step in steps {
            sources.add(step.out, step.operands.iter().copied());
            if let Rule::Repeat(widening) = &step.rule {
                for carried in &widening.state {
                    sources.add(carried.head, [carried.first, carried.next, widening.entry, widening.back]);
                }
            }
        }
        sources
    }

    /// The variables that are made from the roots, and the roots themselves.
    pub(super) fn dependents(&self, roots: Vec<Var>) -> HashSet<Var> {
        let mut users = Self::default();
        for (&var, sources) in &self.0 {
            sources.iter().for_each(|&source| users.add(source, [var]));
        }
        users.reach(roots)
    }

    /// The same as [`of`](Self::of), but a value is not made from the path that it is on.
    pub(super) fn of_values(steps: &[Step]) -> Self {
        let mut sources = Self::default();
        for step in steps {
            match &step.rule {
                Rule::Repeat(widening) => {
                    widening.state.iter().for_each(|carried| sources.add(carried.head, [carried.first, carried.next]))
                }
                Rule::Language(Language::Merge) => sources.add(step.out, [step.operands[2], step.operands[4]]),
                _ => sources.add(step.out, step.operands.iter().skip(1).copied()),
            }
        }
        sources
    }

    fn add(&mut self, var: Var, sources: impl IntoIterator<Item = Var>) {
        self.0.entry(var).or_default().extend(sources);
    }

    /// The roots and all that they are made from.
    pub(super) fn reach(&self, mut roots: Vec<Var>) -> HashSet<Var> {
        let mut reached = HashSet::new();
        while let Some(var) = roots.pop() {
            if reached.insert(var) {
                roots.extend(self.0.get(&var).into_iter().flatten());
            }
        }
        reached
    }
}

/// The steps that the types of `roots` need. The marks around loops must be gone.
pub fn slice(steps: &[Step], roots: Vec<Var>) -> impl Iterator<Item = &Step> {
    let needed = Sources::of(steps).reach(roots);
    steps.iter().filter(move |step| needed.contains(&step.out))
}

/// Keeps what has a verdict or an effect, the result, `roots`, and what they need. Gives the variables kept.
pub fn prune(program: &Program, body: &mut Body, mut roots: Vec<Var>) -> HashSet<Var> {
    let mut sources = Sources::of(&body.steps);
    roots.push(body.result);
    roots.extend(body.steps.iter().filter(|step| step.site.is_some()).map(|step| step.out));
    for step in &body.steps {
        sources.add(step.out, [program.root(step.out)]);
        // The check of a loop's passes is added later, and reads these.
        if let Rule::Repeat(Widening { counted: Some(counted), entry, .. }) = &step.rule {
            roots.extend([counted.sequence, counted.start, counted.entered, *entry]);
        }
    }
    let mut note = |statement: &Statement| match statement {
        Statement::Let { out, operation } if operation.is_pure() => sources.add(*out, operation.reads()),
        Statement::Loop { first: transfers, .. } | Statement::Jump { transfers, .. } => {
            for transfer in transfers {
                sources.add(transfer.target, transfer.source.map(|source| source.var));
            }
        }
        Statement::Let { out, .. } | Statement::Defer { out, .. } => {
            roots.push(*out);
            roots.extend(statement.reads());
        }
        _ => roots.extend(statement.reads()),
    };
    body.block.iter().for_each(|statement| statement.visit(&mut note));

    let needed = sources.reach(roots);
    body.steps.retain_mut(|step| match &mut step.rule {
        Rule::Enter => true,
        Rule::Repeat(widening) => {
            widening.state.retain(|carried| needed.contains(&carried.head));
            true
        }
        _ => needed.contains(&step.out),
    });
    sweep(&mut body.block, &needed);
    needed
}

fn sweep(block: &mut Block, needed: &HashSet<Var>) {
    block.retain_mut(|statement| {
        statement.blocks_mut().iter_mut().for_each(|block| sweep(block, needed));
        match statement {
            Statement::Let { out, .. } => return needed.contains(out),
            Statement::Join { targets, .. } => targets.retain(|target| needed.contains(target)),
            Statement::Loop { first: transfers, .. } | Statement::Jump { transfers, .. } => {
                transfers.retain(|Transfer { target, .. }| needed.contains(target));
            }
            _ => {}
        }
        true
    });
}
