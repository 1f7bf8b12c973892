//! Finds the inner loops that sweep through vectors, one cell after the next, as `out[i + j - 1]` does in a loop over `j`.
//!
//! Such a loop tests its subscripts, and saves the cells that it writes, all at once before it starts. Doing either in each
//! round would keep the compiler from vectorising it.

use super::tree::{Action, Actions, How, everything};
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

/// One such loop.
pub struct Sweep {
    /// Its label.
    pub label: Label,
    /// Its cursor.
    pub cursor: Var,
    /// Its additions and subtractions that are sums, each after its variable.
    pub sums: Vec<(Var, Sum)>,
    /// Its writes, and those reads that go from one cell to the next.
    pub lanes: Vec<Lane>,
}

/// One read or write of a sweep.
pub struct Lane {
    /// What it gives.
    pub out: Var,
    /// The vector.
    pub vector: Var,
    /// Its one or two subscripts.
    pub subscripts: Vec<Sum>,
    /// Whether it writes.
    pub writes: bool,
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
    let found = all.iter().filter_map(|action| of_loop(action, wholes));
    let sweeps: Vec<Sweep> = found.filter(|sweep| may_rise(sweep.cursor)).collect();
    make_rising(actions, &sweeps);
    sweeps
}

/// The sweep that `action` is, if it is a straight loop that writes, and only from one cell to the next.
fn of_loop(action: &Action, wholes: &HashSet<Var>) -> Option<Sweep> {
    let (Action::Loop { label, first, .. }, (cursor, round)) = (action, action.straight_loop()?) else { return None };
    // A variable that changes in the loop has `None`, unless it is a sum.
    let mut known: HashMap<Var, Option<Sum>> = first.iter().map(|carried| (carried.target, None)).collect();
    let mut sweep = Sweep { label: *label, cursor, sums: Vec::new(), lanes: Vec::new() };
    for action in round {
        let &Action::Let { out, ref how, ref operands } = action else { continue };
        let sum_of = |var: &Var| match known.get(var) {
            Some(sum) => sum.clone(),
            None => wholes.contains(var).then(|| Sum { terms: vec![(1, *var)], ..Sum::default() }),
        };
        let lane = |vector: Var, subscripts: &[Var]| {
            let subscripts: Vec<Sum> = subscripts.iter().map(sum_of).collect::<Option<_>>()?;
            let counters: Vec<i64> = subscripts.iter().map(|sum| sum.counter).collect();
            matches!(counters[..], [1] | [1, 0]).then(|| Lane { out, vector, subscripts, writes: *how == How::Write })
        };
        let mut sum = None;
        match (how, &operands[..]) {
            (How::Write, [vector, _, subscripts @ ..]) => sweep.lanes.push(lane(*vector, subscripts)?),
            (How::Cell, [vector, subscripts @ ..]) => sweep.lanes.extend(lane(*vector, subscripts)),
            _ if !wholes.contains(&out) => {}
            (How::Item, &[of]) if of == cursor => sum = Some(Sum { counter: 1, ..Sum::default() }),
            (How::Apply(name @ ("add" | "subtract")), [left, right]) => {
                sum = sum_of(left).zip(sum_of(right)).and_then(|(left, right)| left.plus(sign(name), &right));
                sweep.sums.extend(sum.clone().map(|sum| (out, sum)));
            }
            _ => {}
        }
        known.insert(out, sum);
    }
    sweep.lanes.iter().any(|lane| lane.writes).then_some(sweep)
}

/// What the second operand of `add` or of `subtract` is multiplied by.
pub fn sign(function: &str) -> i64 {
    if function == "add" { 1 } else { -1 }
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
