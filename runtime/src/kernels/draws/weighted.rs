//! Positions with given probabilities, counted from 0.

use super::{cells, uniform};
use crate::faults::{Error, Result};
use crate::storage::{Buffer, Generator};

/// A position with its probability.
type Weighted = (u32, f64);

/// `size` positions, each as likely as its weight says.
pub fn positions(generator: &mut Generator, weights: &[f64], size: usize, replace: bool) -> Result<Buffer<u32>> {
    let chances = normalised(weights, if replace { 1 } else { size.max(1) })?;
    let population = chances.len() as f64;
    // `?sample` has this threshold: more than 200 values that are reasonably probable.
    if replace && chances.iter().filter(|&&chance| population * chance > 0.1).count() > 200 {
        return by_alias(generator, &chances, size);
    }
    let mut urn: Vec<Weighted> = (0..).zip(chances).collect();
    sort_descending(&mut urn);
    let mut left = 1.0;
    cells(size, |_| {
        let (target, mut reached) = (left * generator.uniform(), 0.0);
        let passes = |&(_, chance): &Weighted| {
            reached += chance;
            target <= reached
        };
        let at = urn.iter().position(passes).unwrap_or(urn.len() - 1);
        let (position, chance) = urn[at];
        if !replace {
            left -= chance;
            urn.remove(at);
        }
        position
    })
}

/// The weights, scaled to sum to 1. At least `needed` must be positive.
fn normalised(weights: &[f64], needed: usize) -> Result<Vec<f64>> {
    match weights.iter().find(|weight| !weight.is_finite() || **weight < 0.0) {
        Some(weight) if weight.is_finite() => return Err(Error::new("negative probability")),
        Some(_) => return Err(Error::new("NA in probability vector")),
        None => {}
    }
    if weights.iter().filter(|&&weight| weight > 0.0).count() < needed {
        return Err(Error::new("too few positive probabilities"));
    }
    let total: f64 = weights.iter().sum();
    Ok(weights.iter().map(|weight| weight / total).collect())
}

/// Heapsort. The order in which it leaves equal probabilities decides what is drawn, so no other sort will do.
fn sort_descending(items: &mut [Weighted]) {
    for root in (0..items.len() / 2).rev() {
        sink(items, root);
    }
    for end in (1..items.len()).rev() {
        items.swap(0, end);
        sink(&mut items[..end], 0);
    }
}

/// Moves an item down a heap that has its least probability on top.
fn sink(heap: &mut [Weighted], mut at: usize) {
    while let Some(left) = heap.get(2 * at + 1) {
        let child = 2 * at + 1 + usize::from(heap.get(2 * at + 2).is_some_and(|right| right.1 < left.1));
        if heap[at].1 <= heap[child].1 {
            return;
        }
        heap.swap(at, child);
        at = child;
    }
}

/// Walker's alias method (Ripley, Stochastic Simulation, 1987). Each position has a slot of width 1, and what it does
/// not fill goes to one other position, its alias.
fn by_alias(generator: &mut Generator, chances: &[f64], size: usize) -> Result<Buffer<u32>> {
    let population = chances.len();
    let mut filled: Vec<f64> = chances.iter().map(|chance| chance * population as f64).collect();
    let (mut queue, donors): (Vec<usize>, Vec<usize>) = (0..population).partition(|&at| filled[at] < 1.0);
    // A donor that has given so much that it is short itself joins those that wait.
    let mut donor = queue.len();
    queue.extend(donors.into_iter().rev());
    let mut alias: Vec<usize> = (0..population).collect();
    let mut short = 0;
    while short < donor && donor < population {
        alias[queue[short]] = queue[donor];
        filled[queue[donor]] += filled[queue[short]] - 1.0;
        donor += usize::from(filled[queue[donor]] < 1.0);
        short += 1;
    }
    cells(size, |_| {
        let slot = uniform::position(generator, population as u32) as usize;
        (if generator.uniform() < filled[slot] { slot } else { alias[slot] }) as u32
    })
}
