//! Where operations are inlined, and where they are calls.
//!
//! A macro inlines everywhere. `rshape run` makes its user wait for the optimiser, which takes as long over one inlined
//! operation as over dozens of calls. So it inlines only where that can pay, and only so much in all.

use super::emitter::Emitter;
use crate::passes::quick::height;
use crate::ssa::{Block, Chain, Label, Operation, Statement};

/// The most operations of a script that are inlined.
const MOST_INLINED: usize = 24;

impl Emitter<'_> {
    /// Whether a loop is one that can gain from it: an innermost one that has no quick version.
    pub(super) fn is_hot(&self, label: Label, body: &Block) -> bool {
        self.is_macro() || !self.plans.loops.contains_key(&label) && height(body) == 0
    }

    /// Whether a block has such a loop.
    pub(super) fn has_hot_loop(&self, block: &Block) -> bool {
        let mut found = false;
        let mut note = |statement: &Statement| {
            found |= matches!(statement, Statement::Loop { label, body, .. } if self.is_hot(*label, body));
        };
        block.iter().for_each(|statement| statement.visit(&mut note));
        found
    }

    /// Whether to inline the operations of a loop.
    pub(super) fn inlines_loop(&self, label: Label, body: &Block) -> bool {
        let mut operations = 0;
        let mut count = |statement: &Statement| match statement {
            Statement::Let { operation: Operation::Chain(chain), .. } => operations += operators(chain),
            Statement::Let { operation: Operation::Assign { .. }, .. } => operations += 1,
            Statement::Let { operation: Operation::Base { function, .. }, .. } if function.shortcut => operations += 1,
            _ => {}
        };
        body.iter().for_each(|statement| statement.visit(&mut count));
        self.is_macro() || self.is_hot(label, body) && self.can_afford(operations)
    }

    fn can_afford(&self, operations: usize) -> bool {
        let total = self.inlined.get() + operations;
        if total <= MOST_INLINED {
            self.inlined.set(total);
        }
        total <= MOST_INLINED
    }
}

fn operators(chain: &Chain) -> usize {
    match chain {
        Chain::Leaf(_) => 0,
        Chain::Node { operands, .. } => 1 + operands.iter().map(operators).sum::<usize>(),
    }
}
