//! LU factorisation with partial pivoting, and what follows from it.
//!
//! It eliminates in LAPACK's order, so that the same matrices come out exactly singular. The `lair` crate does too, but
//! gives `NaN` once a pivot is below 1e-308.

use crate::faults::{Error, Result};
use crate::kernels::common::buffer::{collect, filled};
use crate::print::number::double_text;
use crate::storage::Buffer;

/// The factors of a square matrix with at least one row.
pub struct Lu {
    order: usize,
    /// The matrix's one-norm.
    norm: f64,
    /// For each row of the factors, the row of the matrix that it came from.
    sources: Buffer<usize>,
    /// Column by column: U, and beneath it L without its diagonal of ones.
    triangles: Buffer<f64>,
}

impl Lu {
    /// Factorises an `order` x `order` matrix.
    pub fn new(cells: &[f64], order: usize) -> Result<Self> {
        let mut triangles = collect(cells.iter().copied())?;
        let mut sources = collect(0..order)?;
        for k in 0..order {
            let size = |row: usize| triangles[k * order + row].abs();
            let largest = (k..order).fold(k, |best, row| if size(row) > size(best) { row } else { best });
            sources.swap(k, largest);
            triangles.chunks_exact_mut(order).for_each(|column| column.swap(k, largest));
            let (done, later) = triangles.split_at_mut((k + 1) * order);
            let (pivot, below) = (done[k * order + k], &mut done[k * order + k + 1..]);
            // LAPACK multiplies by the reciprocal, which shows in the last digits, unless that would overflow.
            if pivot.abs() >= f64::MIN_POSITIVE {
                below.iter_mut().for_each(|cell| *cell *= pivot.recip());
            } else if pivot != 0.0 {
                below.iter_mut().for_each(|cell| *cell /= pivot);
            }
            for column in later.chunks_exact_mut(order) {
                let weight = column[k];
                subtract(&mut column[k + 1..], below, weight);
            }
        }
        Ok(Self { order, norm: one_norm(cells, order), sources, triangles })
    }

    fn pivots(&self) -> impl Iterator<Item = f64> {
        self.triangles.iter().step_by(self.order + 1).copied()
    }

    /// The first pivot that is exactly 0, if the matrix's cells are all finite.
    pub fn zero_pivot(&self) -> Option<usize> {
        self.pivots().position(|pivot| pivot == 0.0).filter(|_| self.norm.is_finite())
    }

    /// The determinant.
    pub fn determinant(&self) -> f64 {
        if self.pivots().any(|pivot| pivot == 0.0) {
            return 0.0;
        }
        let later = |(k, source): (usize, &usize)| self.sources[..k].iter().filter(|&other| other > source).count();
        let swaps: usize = self.sources.iter().enumerate().map(later).sum();
        let negatives = self.pivots().filter(|&pivot| pivot < 0.0).count();
        // Summing logarithms avoids overflow on the way, and rounds as R does.
        let size = self.pivots().map(|pivot| pivot.abs().ln()).sum::<f64>().exp();
        if (swaps + negatives).is_multiple_of(2) { size } else { -size }
    }

    /// The solution for each column of `sides`.
    ///
    /// Going down columns vectorises, and gives R's last digits, which users see
    /// whenever a cell should be 0.
    pub fn solve(&self, sides: &[f64]) -> Result<Buffer<f64>> {
        let columns = self.triangles.chunks_exact(self.order).enumerate();
        let mut out = filled(sides.len(), 0.0)?;
        for (solution, side) in out.chunks_exact_mut(self.order).zip(sides.chunks_exact(self.order)) {
            solution.iter_mut().zip(&self.sources).for_each(|(cell, &source)| *cell = side[source]);
            for (k, column) in columns.clone() {
                let weight = solution[k];
                subtract(&mut solution[k + 1..], &column[k + 1..], weight);
            }
            for (k, column) in columns.clone().rev() {
                solution[k] /= column[k];
                let weight = solution[k];
                subtract(&mut solution[..k], column, weight);
            }
        }
        Ok(out)
    }

    /// Whether two trial solutions put the condition number so far below the limit that the inverse is not needed.
    pub fn is_clearly_regular(&self) -> Result<bool> {
        // A null vector is very unlikely to be orthogonal to both of these irregular columns.
        let trials = collect((0..2 * self.order).map(|k| ((k + 1) as f64).powi(2).sin()))?;
        Ok(self.norm * one_norm(&self.solve(&trials)?, self.order) < 1e10)
    }

    /// The inverse, unless the matrix is too ill-conditioned for it to mean anything.
    pub fn inverse(&self) -> Result<Buffer<f64>> {
        let mut identity = filled(self.triangles.len(), 0.0)?;
        identity.iter_mut().step_by(self.order + 1).for_each(|cell| *cell = 1.0);
        let inverse = self.solve(&identity)?;
        let reciprocal = if self.norm.is_finite() { 1.0 / one_norm(&inverse, self.order) / self.norm } else { 0.0 };
        if reciprocal >= f64::EPSILON {
            return Ok(inverse);
        }
        let reciprocal = double_text(reciprocal, 6);
        Err(Error::new(format!("system is computationally singular: reciprocal condition number = {reciprocal}")))
    }
}

/// [`Lu::inverse`] of a 2 x 2 matrix, written out with the same rounding; `None` if it is anywhere near singular.
#[inline]
pub fn inverse_of_two(cells: [f64; 4]) -> Option<[f64; 4]> {
    let swaps = cells[1].abs() > cells[0].abs();
    let [pivot, below, upper, last] = if swaps { [cells[1], cells[0], cells[3], cells[2]] } else { cells };
    let lower = below * pivot.recip();
    let last = last - upper * lower;
    let (near, far) = ((0.0 - lower) / last, 1.0 / last);
    let (first, second) = ([(1.0 - near * upper) / pivot, near], [(0.0 - far * upper) / pivot, far]);
    let ([a, b], [c, d]) = if swaps { (second, first) } else { (first, second) };
    let size = |cells: [f64; 4]| cells.iter().map(|cell| cell.abs()).sum::<f64>();
    (size(cells) * size([a, b, c, d]) < 1e10).then_some([a, b, c, d])
}

/// The largest sum of magnitudes in a column; infinite if a cell is not a number.
fn one_norm(cells: &[f64], order: usize) -> f64 {
    let sums = cells.chunks_exact(order).map(|column| column.iter().map(|cell| cell.abs()).sum::<f64>());
    sums.fold(0.0, |largest, sum| if sum.is_nan() { f64::INFINITY } else { largest.max(sum) })
}

/// Takes `weight` times `column` from `target`.
#[inline]
fn subtract(target: &mut [f64], column: &[f64], weight: f64) {
    if weight != 0.0 {
        target.iter_mut().zip(column).for_each(|(cell, factor)| *cell -= weight * factor);
    }
}
