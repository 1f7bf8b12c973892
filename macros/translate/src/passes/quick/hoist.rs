//! Moves what is the same in every round out of an inner loop, as `a[i]` is in a loop over `j`.
//!
//! The compiler cannot do that itself, since the step may leave. Here that only gives the round to the general version.

use super::tree::{Action, Actions, How};
use crate::ssa::Var;
use std::collections::HashSet;

/// Does so for each `for` loop among `actions` that has no branch and no loop inside.
pub(super) fn hoist(actions: &mut Actions) {
    for mut action in std::mem::take(actions) {
        action.blocks_mut().iter_mut().for_each(hoist);
        if let Some((cursor, _)) = action.straight_loop()
            && let Action::Loop { first, body, .. } = &mut action
        {
            let mut changing: HashSet<Var> = first.iter().map(|carried| carried.target).chain([cursor]).collect();
            let is_constant = |action: &mut Action| {
                let Action::Let { out, how, operands } = action else { return false };
                let changes = *how == How::Write || operands.iter().any(|operand| changing.contains(operand));
                changing.extend(changes.then_some(*out));
                !changes
            };
            actions.extend(body.extract_if(.., is_constant));
        }
        actions.push(action);
    }
}
