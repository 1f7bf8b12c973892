//! Matrix products.

use super::blocked::{self, Dense};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{INLINE, cell_count, filled, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis};
use crate::storage::{Cells, Data, Dynamic, Extents, View};

/// Up to this many multiplications, plain loops keep up with packed blocks, and round as R does.
const FEW_MULTIPLICATIONS: usize = 1000;

/// One side of a product, as it is multiplied: after any transposition.
#[derive(Clone, Copy)]
struct Factor<'a> {
    value: View<'a>,
    rows: usize,
    columns: usize,
    /// Whether the cells lie row by row.
    transposed: bool,
}

impl<'a> Factor<'a> {
    /// A matrix as it is; anything else as a column.
    fn new(value: View<'a>, transposed: bool) -> Self {
        match *value.dim {
            [columns, rows] if transposed => Self { value, rows, columns, transposed },
            [rows, columns] => Self { value, rows, columns, transposed },
            _ => Self { value, rows: value.len(), columns: 1, transposed: false },
        }
    }

    fn is_vector(self) -> bool {
        self.value.dim.len() != 2
    }

    fn as_row(self) -> Self {
        Self { rows: 1, columns: self.value.len(), ..self }
    }

    /// What R makes of a vector that fits neither way. It still conforms to an inner extent of 0.
    fn as_nothing(self) -> Self {
        Self { rows: 0, columns: 0, ..self }
    }

    /// Without the names of an array of one dimension, which R does not carry through a transposition.
    fn transposable(self) -> Self {
        if self.is_vector() { Self { value: View::plain(self.value.cells), ..self } } else { self }
    }

    /// The names along the rows (0) or columns (1).
    fn axis(self, dimension: usize) -> Axis<'a> {
        match *self.value.dim {
            [_, _] => Axis::of(self.value, dimension ^ usize::from(self.transposed)),
            [length] if [self.columns, self.rows][dimension] == 1 && [self.rows, self.columns][dimension] == length => {
                Axis::of(self.value, 0)
            }
            _ => Axis::default(),
        }
    }

    fn dense(self, cells: &[f64]) -> Dense<'_> {
        Dense { cells, rows: self.rows, columns: self.columns, transposed: self.transposed }
    }
}

/// `x %*% y`.
pub fn matmul(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    let (left, right) = (Factor::new(x, false), Factor::new(y, false));
    match (left.is_vector(), right.is_vector()) {
        (true, true) => multiply(left.as_row(), if x.len() == 1 { right.as_row() } else { right }),
        (true, false) => multiply(fitted_left(left, right.rows), right),
        (false, true) => multiply(left, fitted_right(right, left.columns)),
        (false, false) => multiply(left, right),
    }
}

/// R's `crossprod`.
pub fn crossprod(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    let y = second(x, y);
    let (left, right) = (Factor::new(x, true).transposable(), Factor::new(y, false));
    match (left.is_vector(), right.is_vector()) {
        (true, true) => matmul(left.value, y),
        (true, false) => multiply(if x.len() == right.rows { left.as_row() } else { left.as_nothing() }, right),
        (false, true) => multiply(left, fitted_right(right, left.columns)),
        (false, false) => multiply(left, right),
    }
}

/// R's `tcrossprod`.
pub fn tcrossprod(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    let (left, right) = (Factor::new(x, false).transposable(), Factor::new(second(x, y), true).transposable());
    match (left.is_vector(), right.is_vector()) {
        (true, true) => multiply(left, right.as_row()),
        (true, false) => multiply(fitted_left(left, right.rows), right),
        (false, true) => multiply(left, if left.rows == 1 { right } else { right.as_row() }),
        (false, false) => multiply(left, right),
    }
}

fn second<'a>(x: View<'a>, y: View<'a>) -> View<'a> {
    if matches!(y.cells, Cells::Missing | Cells::Null) { x } else { y }
}

fn fitted_left(vector: Factor<'_>, inner: usize) -> Factor<'_> {
    match inner {
        _ if inner == vector.rows => vector.as_row(),
        1 => vector,
        _ => vector.as_nothing(),
    }
}

fn fitted_right(vector: Factor<'_>, inner: usize) -> Factor<'_> {
    match inner {
        _ if inner == vector.rows => vector,
        1 => vector.as_row(),
        _ => vector.as_nothing(),
    }
}

fn multiply(left: Factor<'_>, right: Factor<'_>) -> Result<Dynamic> {
    for side in [left.value, right.value] {
        match side.cells {
            Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_) => {}
            Cells::Missing | Cells::Failed(_) => return Err(unusable(side)),
            _ => return Err(faults::NonNumericProduct::error(left.value.type_name(), right.value.type_name())),
        }
    }
    if left.columns != right.rows {
        return Err(non_conformable(left, right));
    }
    let (rows, inner, columns) = (left.rows, left.columns, right.columns);
    let mut out = filled(cell_count(&[rows, columns])?, 0.0)?;
    if inner > 0 && !out.is_empty() {
        let (a, b) = (coerce::doubles(left.value)?, coerce::doubles(right.value)?);
        let is_thin = rows == 1 || columns == 1 || inner == 1;
        if is_thin || out.len() <= INLINE || out.len().saturating_mul(inner) <= FEW_MULTIPLICATIONS {
            by_loops(&mut out, (left, &a), (right, &b));
        } else {
            blocked::multiply(left.dense(&a), right.dense(&b), &mut out);
        }
    }
    let is_named = left.value.names.is_some() || right.value.names.is_some();
    let names = if is_named { labels::if_any(&[left.axis(0), right.axis(1)]) } else { None };
    Ok(Dynamic { data: Data::Double(out), dim: Extents::from_slice(&[rows, columns]), names })
}

#[cold]
fn non_conformable(left: Factor<'_>, right: Factor<'_>) -> Error {
    if !left.is_vector() && !right.is_vector() {
        return faults::NonConformableProduct::error(left.rows, left.columns, right.rows, right.columns);
    }
    let inner =
        |side: Factor<'_>, extent: usize| if extent == 0 && side.is_vector() { side.value.len() } else { extent };
    faults::NonConformableInner::error(inner(left, left.columns), inner(right, right.rows))
}

/// Adds the product to `out`. No zero is skipped, so that `NA` spreads.
fn by_loops(out: &mut [f64], (left, a): (Factor<'_>, &[f64]), (right, b): (Factor<'_>, &[f64])) {
    let (rows, inner) = (left.rows, left.columns);
    let (down, across) = if right.transposed { (right.columns, 1) } else { (1, inner) };
    for (column, target) in out.chunks_exact_mut(rows).enumerate() {
        let weights = &b[column * across..];
        if inner > 1 && (left.transposed || rows == 1) {
            for (cell, row) in target.iter_mut().zip(a.chunks_exact(inner)) {
                *cell = match down {
                    // Several running sums are faster, but short products should round as R's do.
                    1 if inner > 64 => dot(row, &weights[..inner]),
                    _ => row.iter().enumerate().fold(0.0, |sum, (k, cell)| sum + cell * weights[k * down]),
                };
            }
        } else {
            for (k, source) in a.chunks_exact(rows).enumerate() {
                let weight = weights[k * down];
                target.iter_mut().zip(source).for_each(|(sum, cell)| *sum += cell * weight);
            }
        }
    }
}

/// The sum of the products, in eight running sums.
fn dot(x: &[f64], y: &[f64]) -> f64 {
    let ((x, x_rest), (y, y_rest)) = (x.as_chunks::<8>(), y.as_chunks::<8>());
    let sums =
        x.iter().zip(y).fold([0.0; 8], |sums, (x, y)| std::array::from_fn(|lane| sums[lane] + x[lane] * y[lane]));
    sums.into_iter().chain(x_rest.iter().zip(y_rest).map(|(x, y)| x * y)).fold(0.0, |sum, part| sum + part)
}
