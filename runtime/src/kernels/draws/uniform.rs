//! Positions that are all equally likely, counted from 0.

use super::cells;
use crate::faults::Result;
use crate::storage::{Buffer, Generator};
use std::collections::HashSet;

/// One position below `population`, by rejection: just enough bits are drawn, 16 at a time, until they fall below it.
pub fn position(generator: &mut Generator, population: u32) -> u32 {
    let bits = population.next_power_of_two().ilog2();
    loop {
        let drawn = (0..=bits / 16).fold(0, |high, _| high << 16 | (generator.uniform() * 65_536.0) as u32);
        let drawn = drawn & ((1 << bits) - 1);
        if drawn < population {
            return drawn;
        }
    }
}

/// `size` positions, which may repeat if `replace`.
pub fn positions(generator: &mut Generator, population: u32, size: usize, replace: bool) -> Result<Buffer<u32>> {
    if replace || size < 2 {
        return cells(size, |_| position(generator, population));
    }
    // For a few from very many, R draws again on a repeat rather than list them all.
    if population > 10_000_000 && size <= population as usize / 2 {
        let mut seen = HashSet::new();
        return cells(size, |_| {
            loop {
                let drawn = position(generator, population);
                if seen.insert(drawn) {
                    break drawn;
                }
            }
        });
    }
    let mut urn = cells(population as usize, |at| at as u32)?;
    cells(size, |taken| urn.swap_remove(position(generator, population - taken as u32) as usize))
}
