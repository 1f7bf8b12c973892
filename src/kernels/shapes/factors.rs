//! LU factorisation with partial pivoting, from the `lair` crate, and what follows from it.

use super::buffer::{collect, filled, transposed};
use crate::faults::{self, Error, Result};
use crate::print::number::double_text;
use crate::storage::Buffer;
use lair::decomposition::lu::Factorized;
use ndarray::Array2;

/// The factors of a square matrix with at least one row.
pub struct Factors {
    order: usize,
    /// The matrix's one-norm.
    norm: f64,
    /// For each row of the factors, the row of the matrix that it came from.
    sources: Buffer<usize>,
    /// Column by column: U, and beneath it L without its diagonal of ones.
    triangles: Buffer<f64>,
}

impl Factors {
    /// Factorises an `order` x `order` matrix.
    pub fn new(cells: &[f64], order: usize) -> Result<Self> {
        // On rows, `lair` eliminates in LAPACK's order, so that the same matrices come out exactly singular.
        let rows = transposed(cells, order, order)?.into_vec();
        let matrix = Array2::from_shape_vec((order, order), rows).map_err(|_| faults::TooLarge::error())?;
        let factors = Factorized::from(matrix);
        let (permutation, lower, upper) = (factors.p(), factors.l(), factors.u());
        let source = |row: usize| permutation.column(row).iter().position(|&cell| cell != 0.0).unwrap_or(row);
        let cell = |row: usize, column: usize| if row > column { lower[(row, column)] } else { upper[(row, column)] };
        let triangles = collect((0..cells.len()).map(|at| cell(at % order, at / order)))?;
        Ok(Self { order, norm: one_norm(cells, order), sources: collect((0..order).map(source))?, triangles })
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
    /// `lair` substitutes along rows. Going down columns vectorises, and gives R's last digits, which users see
    /// whenever a cell should be 0.
    pub fn solve(&self, sides: &[f64]) -> Result<Buffer<f64>> {
        let subtract = |target: &mut [f64], column: &[f64], weight: f64| {
            if weight != 0.0 {
                target.iter_mut().zip(column).for_each(|(cell, factor)| *cell -= weight * factor);
            }
        };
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

/// The largest sum of magnitudes in a column; infinite if a cell is not a number.
fn one_norm(cells: &[f64], order: usize) -> f64 {
    let sums = cells.chunks_exact(order).map(|column| column.iter().map(|cell| cell.abs()).sum::<f64>());
    sums.fold(0.0, |largest, sum| if sum.is_nan() { f64::INFINITY } else { largest.max(sum) })
}
