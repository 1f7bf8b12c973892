//! Finds the writes that sweep through a vector, one cell after the next, as `out[i + j - 1]` does in a loop over `j`.
//!
//! The cells of a sweep are saved all at once before its loop starts. Saving them one by one would keep the compiler from
//! vectorising it.

use super::tree::{Action, Actions, How, Question, everything};
use crate::ssa::{Label, Var};
use std::collections::{HashMap, HashSet};

/// A sum of whole numbers, of which only the counter changes in the loop.
#[derive(Clone, Default)]
pub struct Sum {
    /// How many times it has the counter.
    pub counter: i64,
    /// The variables from outside the loop, each with 1 or -1.
    pub terms: Vec<(i64, Var)>,
}

/// One write of an inner loop.
pub struct Sweep {
    /// The loop.
    pub label: Label,
    /// Its cursor.
    pub cursor: Var,
    /// What the write gives.
    pub out: Var,
    /// Its one or two subscripts.
    pub subscripts: Vec<Sum>,
}

/// The most terms in a [`Sum`].
const MOST_TERMS: usize = 8;

/// The sweeps among `actions`, whose constants have been hoisted. Their ranges are changed to ones that only count up.
pub(super) fn sweeps(actions: &mut Actions, wholes: &HashSet<Var>) -> Vec<Sweep> {
    let all = everything(actions);
    let is_literal = |var: Var| {
        all.iter().any(|action| matches!(action, Action::Let { out, how: How::Literal(..), .. } if *out == var))
    };
    // `n:1` is meant to count down.
    let may_rise = |cursor: Var| {
        all.iter().any(|action| match action {
            Action::Let { out, how: How::Steps(_), operands } if *out == cursor => {
                !matches!(operands[..], [from, to] if is_literal(to) && !is_literal(from))
            }
            _ => false,
        })
    };
    let found = all.iter().filter_map(|action| of_loop(action, wholes)).flatten();
    let sweeps: Vec<Sweep> = found.filter(|sweep| may_rise(sweep.cursor)).collect();
    make_rising(actions, &sweeps);
    sweeps
}

/// The sweeps of `action`, if it is a `for` loop that has no branch and no loop inside.
fn of_loop(action: &Action, wholes: &HashSet<Var>) -> Option<Vec<Sweep>> {
    let Action::Loop { label, first, body } = action else { return None };
    let [Action::Branch { question: Question::Advance(cursor), .. }, round @ ..] = &body[..] else { return None };
    // A variable that changes in the loop has `None`, unless it is a sum.
    let mut sums: HashMap<Var, Option<Sum>> = first.iter().map(|carried| (carried.target, None)).collect();
    let mut sweeps = Vec::new();
    for action in round {
        let sum_of = |var: &Var| match sums.get(var) {
            Some(sum) => sum.clone(),
            None => wholes.contains(var).then(|| Sum { terms: vec![(1, *var)], ..Sum::default() }),
        };
        let (out, how, operands) = match action {
            Action::Let { out, how, operands } => (*out, how, &operands[..]),
            _ if action.blocks().is_empty() => continue,
            _ => return None,
        };
        let sum = match (how, operands) {
            (How::Write, [_, _, subscripts @ ..]) => {
                let subscripts: Vec<Sum> = subscripts.iter().map(sum_of).collect::<Option<_>>()?;
                if !matches!(
                    subscripts[..],
                    [Sum { counter: 1, .. }] | [Sum { counter: 1, .. }, Sum { counter: 0, .. }]
                ) {
                    return None;
                }
                sweeps.push(Sweep { label: *label, cursor: *cursor, out, subscripts });
                None
            }
            _ if !wholes.contains(&out) => None,
            (How::Item, [of]) if of == cursor => Some(Sum { counter: 1, ..Sum::default() }),
            (How::Apply(name @ ("add" | "subtract")), [left, right]) => sum_of(left)
                .zip(sum_of(right))
                .and_then(|(left, right)| left.plus(if *name == "add" { 1 } else { -1 }, &right)),
            _ => None,
        };
        sums.insert(out, sum);
    }
    Some(sweeps)
}

impl Sum {
    /// `self + sign * other`, if that is small enough to be computed without overflow.
    fn plus(mut self, sign: i64, other: &Self) -> Option<Self> {
        self.counter += sign * other.counter;
        self.terms.extend(other.terms.iter().map(|&(own, var)| (sign * own, var)));
        let is_small = self.terms.len() + self.counter.unsigned_abs() as usize <= MOST_TERMS;
        is_small.then_some(self)
    }
}

fn make_rising(actions: &mut Actions, sweeps: &[Sweep]) {
    for action in actions {
        match action {
            Action::Let { out, how: how @ How::Steps("colon"), .. }
                if sweeps.iter().any(|sweep| sweep.cursor == *out) =>
            {
                *how = How::Steps("rising")
            }
            _ => action.blocks_mut().iter_mut().for_each(|block| make_rising(block, sweeps)),
        }
    }
}
