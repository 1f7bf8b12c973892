//! Cuts off the paths that can only end by leaving. What they would read need not be fit for the quick version.

use super::tree::{Action, Actions, everything};
use crate::ssa::Label;
use std::collections::HashMap;

struct Trimmer<'a> {
    is_fit: &'a dyn Fn(&Action) -> bool,
    /// Whether the code at each label can succeed.
    labels: HashMap<Label, bool>,
    /// The same for the end of the innermost join, by which a loop is left.
    exit: bool,
}

/// Says whether some path of fit actions returns, or comes to `head`. Every other path is cut short.
pub(super) fn trim(actions: &mut Actions, head: Option<Label>, is_fit: &dyn Fn(&Action) -> bool) -> bool {
    Trimmer { is_fit, labels: head.map(|head| (head, true)).into_iter().collect(), exit: false }.block(actions, false)
}

impl Trimmer<'_> {
    /// Whether the actions can succeed, given whether the code after them can.
    fn block(&mut self, actions: &mut Actions, after: bool) -> bool {
        let mut succeeds = after;
        for index in (0..actions.len()).rev() {
            succeeds = (self.is_fit)(&actions[index]) && self.action(&mut actions[index], succeeds);
            if !succeeds {
                actions.truncate(index);
                actions.push(Action::Leave);
            }
        }
        if actions.is_empty() && !after {
            actions.push(Action::Leave);
        }
        succeeds
    }

    fn action(&mut self, action: &mut Action, after: bool) -> bool {
        match action {
            Action::Let { .. } | Action::Check(_) | Action::Visible(_) => after,
            Action::Leave => false,
            Action::Return(_) => true,
            Action::Jump { label, .. } => self.labels[label],
            Action::Branch { arms, .. } => arms.iter_mut().fold(false, |any, arm| self.block(arm, after) | any),
            Action::Join { label, body, .. } => {
                self.labels.insert(*label, after);
                let outer = std::mem::replace(&mut self.exit, after);
                let succeeds = self.block(body, false);
                self.exit = outer;
                succeeds
            }
            Action::Loop { label, body, .. } => {
                let returns = everything(body).iter().any(|action| matches!(action, Action::Return(_)));
                self.labels.insert(*label, self.exit || returns);
                // A loop that succeeds only by having no rounds is not worth having.
                let repeats = |action: &&Action| matches!(action, Action::Jump { label: to, .. } if to == label);
                self.block(body, false) && everything(body).iter().any(repeats)
            }
        }
    }
}
