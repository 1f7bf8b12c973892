//! Two operands cell by cell: the shape of the result, and the loop that recycles the shorter.

use crate::faults::{self, Error, Result};
use crate::storage::{Buffer, Data, Dynamic, Names, View};
use std::sync::Arc;

/// The shape and names of an element-wise result.
#[derive(Clone, Copy, Debug)]
pub struct Recycled<'a> {
    /// The number of cells.
    pub len: usize,
    /// The extents.
    pub dim: &'a [usize],
    /// The names.
    pub names: Option<&'a Arc<Names>>,
}

impl<'a> Recycled<'a> {
    /// The rule of comparisons and logic.
    pub fn new(x: View<'a>, y: View<'a>) -> Result<Self> {
        let (long, short) = (x.len().max(y.len()), x.len().min(y.len()));
        let len = if short == 0 { 0 } else { long };
        if !x.dim.is_empty() && !y.dim.is_empty() && x.dim != y.dim {
            return Err(non_conformable(x.dim, y.dim));
        }
        if short > 1 && long != short && long % short != 0 {
            return Err(faults::Uneven::error(long, short));
        }
        let Some(array) = [x, y].into_iter().find(|side| !side.dim.is_empty()) else {
            let names_of = |side: View<'a>| side.names.filter(|_| side.len() == len);

            return Ok(Self { len, dim: &[], names: names_of(x).or(names_of(y)) });
        };
        if array.len() == len {
            let names = array.names.or(y.names.filter(|_| !y.dim.is_empty()));
            Ok(Self { len, dim: array.dim, names })
        } else if len == 0 {
            Ok(Self { len, dim: &[], names: None })
        } else {
            Err(faults::DimsMismatch::error(array.len(), len))
        }
    }

    /// The rule of arithmetic, which has its own words for an array of one cell beside a longer vector.
    pub fn arithmetic(x: View<'a>, y: View<'a>) -> Result<Self> {
        match (x.dim.is_empty(), y.dim.is_empty()) {
            (false, true) if x.len() == 1 && y.len() > 1 => Err(faults::ScalarArray::error(y.len())),
            (true, false) if y.len() == 1 && x.len() > 1 => Err(faults::ScalarArrayRight::error(x.len())),
            // An empty result takes names from the right only if the left has some too.
            (true, true) if y.is_empty() && x.names.is_none() => Self::new(x, View::NULL),
            _ => Self::new(x, y),
        }
    }

    /// The result with these cells.
    #[inline]
    pub fn with(self, data: Data) -> Dynamic {
        Dynamic { data, dim: self.dim.into(), names: self.names.cloned() }
    }
}

#[cold]
fn non_conformable(left: &[usize], right: &[usize]) -> Error {
    match (left, right, left.iter().zip(right).find(|(a, b)| a != b)) {
        (&[a, b], &[c, d], _) => faults::NonConformableMatrices::error(a, b, c, d),
        (_, _, Some((&a, &b))) if left.len() == right.len() => faults::NonConformableExtents::error(a, b),
        _ => faults::NonConformableRanks::error(left.len(), right.len()),
    }
}

/// Applies `f` to pairs of cells, recycling the shorter side. The result is empty if either side is.
#[inline]
pub fn zip<A: Copy, B: Copy + Default>(x: &[A], y: &[A], f: impl Fn(A, A) -> B) -> Buffer<B> {
    zip_runs(x, y, &move |out, x, y| out.iter_mut().zip(x).zip(y).for_each(|((out, &x), &y)| *out = f(x, y)))
}

/// Fills the start of an output from the starts of two inputs, as far as the shortest of the three reaches.
type Run<'a, A, B> = &'a dyn Fn(&mut [B], &[A], &[A]);

/// Cuts the work into runs without recycling, so that each operator compiles to one plain loop.
fn zip_runs<A: Copy, B: Copy + Default>(x: &[A], y: &[A], run: Run<'_, A, B>) -> Buffer<B> {
    const TILE: usize = 128;
    let swapped = x.len() < y.len();
    let (long, mut short) = if swapped { (y, x) } else { (x, y) };
    if short.is_empty() {
        return Buffer::new();
    }
    // Repeating a short side first keeps the runs long enough to vectorise.
    let mut tile;
    if short.len() < long.len() && short.len() <= TILE / 2 && long.len() > 16 {
        tile = [short[0]; TILE];
        let tile = &mut tile[..long.len().min(TILE - TILE % short.len())];
        tile.iter_mut().zip(short.iter().cycle()).for_each(|(slot, &cell)| *slot = cell);
        short = tile;
    }
    let mut out = Buffer::from_elem(B::default(), long.len());
    for (out, long) in out.chunks_mut(short.len()).zip(long.chunks(short.len())) {
        if swapped { run(out, short, long) } else { run(out, long, short) }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
    #[test]
    fn zip_pairs_cells_by_remainder(left in 0..300usize, right in 0..300usize) {
    let (x, y): (Vec<usize>, Vec<usize>) = ((0..left).collect(), (0..right).collect());
    let len = if left.min(right) == 0 { 0 } else { left.max(right) };
    let expected: Vec<_> = (0..len).map(|at| (at % left, at % right)).collect();
    prop_assert_eq!(zip(&x, &y, |x, y| (x, y)).to_vec(), expected);
    }
    }
}
