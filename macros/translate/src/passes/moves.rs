//! Liveness: finds the last use of each value, where it is moved instead of copied, or else freed.

use crate::ssa::{Block, Label, Operation, Program, Statement, Storage, Use, Var};
use std::collections::HashMap;

/// A set of variables, as bits, since each branch copies it.
#[derive(Clone, Default)]
struct Live(Vec<u64>);

impl Live {
    fn contains(&self, var: Var) -> bool {
        self.0.get(var.0 / 64).is_some_and(|word| word >> (var.0 % 64) & 1 == 1)
    }

    fn set(&mut self, var: Var, live: bool) {
        let (word, bit) = (var.0 / 64, var.0 % 64);
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] = self.0[word] & !(1 << bit) | u64::from(live) << bit;
    }

    fn add(&mut self, other: &Self) {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word |= other);
    }
}

struct Liveness<'a> {
    program: &'a Program,
    /// What is live after a jump to each label, apart from what the jump carries.
    labels: HashMap<Label, Live>,
}

/// Sets [`Use::last`] and adds [`Statement::Release`] throughout `block`.
pub(super) fn mark(program: &Program, block: &mut Block) {
    Liveness { program, labels: HashMap::new() }.block(block, &mut Live::default());
}

impl Liveness<'_> {
    /// Turns `live` from what is live after `block` into what is live before it.
    fn block(&mut self, block: &mut Block, live: &mut Live) {
        let mut reversed = Vec::with_capacity(block.len());
        while let Some(mut statement) = block.pop() {
            let dying = self.statement(&mut statement, live);
            // The end of a block frees its own values anyway.
            let at_end = matches!(reversed.last(), None | Some(Statement::Jump { .. } | Statement::Return(_)));
            if !dying.is_empty() && !at_end && matches!(statement, Statement::Let { .. }) {
                reversed.push(Statement::Release(dying));
            }
            reversed.push(statement);
        }
        reversed.reverse();
        *block = reversed;
    }

    /// Steps back over one statement, and gives the values that it reads for the last time without moving them.
    fn statement(&mut self, statement: &mut Statement, live: &mut Live) -> Vec<Var> {
        match statement {
            Statement::Let { out, .. } | Statement::Defer { out, .. } => live.set(*out, false),
            Statement::Join { label, targets, body } => {
                targets.iter().for_each(|&target| live.set(target, false));
                self.labels.insert(*label, live.clone());
                self.block(body, live);
                self.labels.remove(label);
            }
            Statement::Loop { label, first, body } => {
                self.keep_outer(body, live);
                first.iter().for_each(|transfer| live.set(transfer.target, false));
                self.labels.insert(*label, live.clone());
                self.block(body, &mut Live::default());
                self.labels.remove(label);
            }
            Statement::Branch { arms, .. } => {
                let after = std::mem::take(live);
                for arm in arms {
                    let mut before = after.clone();
                    self.block(arm, &mut before);
                    live.add(&before);
                }
            }
            Statement::Jump { label, .. } => live.clone_from(&self.labels[label]),
            Statement::Return(_) => *live = Live::default(),
            _ => {}
        }
        let dying = self.read(statement, live);
        if let Statement::Defer { body, .. } = statement {
            self.block(body, live);
        }
        dying
    }

    /// Makes live what the statement itself reads.
    fn read(&self, statement: &mut Statement, live: &mut Live) -> Vec<Var> {
        let mut owners = Vec::new();
        statement.reads().into_iter().for_each(|var| self.owners(var, &mut owners));
        let mut dying: Vec<Var> = owners.iter().copied().filter(|&owner| !live.contains(owner)).collect();
        dying.sort_unstable();
        let mut take = |used: &mut Use| {
            let root = self.program.root(used.var);
            let (from, to) = (dying.partition_point(|&var| var < root), dying.partition_point(|&var| var <= root));
            used.last = to - from == 1;
            if used.last {
                dying.remove(from);
            }
        };
        match statement {
            Statement::Let { operation: Operation::Assign { object: used, .. }, .. }
            | Statement::Defer { result: used, .. }
            | Statement::Return(used) => take(used),
            Statement::Loop { first: transfers, .. } | Statement::Jump { transfers, .. } => {
                transfers.iter_mut().filter_map(|transfer| transfer.source.as_mut()).for_each(take);
            }
            // A view outlives this statement even if nothing reads it.
            Statement::Let { out, .. } if matches!(self.program[*out].storage, Storage::Borrowed(_)) => dying.clear(),
            _ => {}
        }
        owners.into_iter().for_each(|owner| live.set(owner, true));
        dying.dedup();
        dying
    }

    /// Makes live what a loop reads but does not define, since the next round reads it again.
    fn keep_outer(&self, body: &Block, live: &mut Live) {
        let (mut read, mut defined) = (Vec::new(), Vec::new());
        let mut note = |statement: &Statement| {
            statement.reads().into_iter().for_each(|var| self.owners(var, &mut read));
            match statement {
                Statement::Let { out, .. } => defined.push(*out),
                Statement::Join { targets, .. } => defined.extend(targets),
                Statement::Loop { first, .. } => defined.extend(first.iter().map(|transfer| transfer.target)),
                _ => {}
            }
        };
        body.iter().for_each(|statement| statement.visit(&mut note));
        read.into_iter().for_each(|var| live.set(var, true));
        defined.into_iter().for_each(|var| live.set(var, false));
    }

    /// Adds the owned values that must exist while `var` is read.
    fn owners(&self, var: Var, owners: &mut Vec<Var>) {
        match &self.program[self.program.root(var)].storage {
            Storage::Owned | Storage::Optional => owners.push(self.program.root(var)),
            Storage::Borrowed(lenders) => owners.extend(lenders),
            _ => {}
        }
    }
}
