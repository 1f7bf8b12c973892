//! Which numbers are kept as machine integers: counters, extents, and what subscripts are computed from.
//!
//! That says nothing of their modes. `i + 1` is a double in R, and stays one, but is added and used without conversion.

use super::tree::{Action, How, Role, everything};
use super::usage::{Formals, reads};
use crate::ssa::Var;
use std::collections::{HashMap, HashSet};

/// The functions that give a whole number for whole numbers.
const CLOSED: [&str; 5] = ["add", "subtract", "multiply", "min", "max"];

/// The variables to keep whole. One that comes from outside is tested when the quick version starts.
pub(super) fn wholes(actions: &[Action], formals: &Formals) -> HashSet<Var> {
    let (mut surely, mut never, mut wanted) = (HashSet::new(), Vec::new(), Vec::new());
    let mut sources: HashMap<Var, Vec<Var>> = HashMap::new();
    for action in everything(actions) {
        let positions = reads(action, formals).into_iter().filter(|&(_, role)| role == Role::Position);
        wanted.extend(positions.map(|(var, _)| var));
        action.moves().iter().for_each(|step| sources.entry(step.target).or_default().push(step.source));
        let Action::Let { out, how, operands } = action else { continue };
        match *how {
            How::Literal(number, mode) if mode != "LOGICAL" && is_whole(number) => _ = surely.insert(*out),
            How::Measure(_) | How::Item => _ = surely.insert(*out),
            How::Apply(name) if CLOSED.contains(&name) => _ = sources.insert(*out, operands.clone()),
            _ => never.push(*out),
        }
    }
    let mut users: HashMap<Var, Vec<Var>> = HashMap::new();
    for (&var, sources) in &sources {
        sources.iter().for_each(|&source| users.entry(source).or_default().push(var));
    }
    // In `x[i * h + offset[k]]` the sum is computed in doubles anyway, so `h` may have a fraction.
    let never = reach(never, &users);
    wanted.retain(|var| !never.contains(var));
    surely.extend(reach(wanted, &sources));
    surely
}

fn is_whole(number: f64) -> bool {
    f64::from(number as i32).to_bits() == number.to_bits() && number as i32 != i32::MIN
}

fn reach(mut open: Vec<Var>, edges: &HashMap<Var, Vec<Var>>) -> HashSet<Var> {
    let mut found = HashSet::new();
    while let Some(var) = open.pop() {
        if found.insert(var) {
            open.extend(edges.get(&var).into_iter().flatten());
        }
    }
    found
}
