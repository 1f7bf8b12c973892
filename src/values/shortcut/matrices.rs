//! The shortcuts for matrices of up to 16 doubles without names.

use super::Grid;
use crate::storage::View;
use crate::values::{Kind, Mode, Shape, Value};

/// A copy of a result, if the type is true of it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stored<M: Mode, S: Shape>(grid: Grid<'_>) -> Option<Value<M, S>> {
    let (outline, cells) = (grid.outline, grid.cells(grid.outline));
    Value::computed(Kind::Double, outline.dim(), cells.len(), |index| cells[index])
}

/// `x %*% y`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn matmul<M: Mode, S: Shape>(x: View<'_>, y: View<'_>) -> Option<Value<M, S>> {
    stored(Grid::of(x)?.matmul(Grid::of(y)?, &mut [0.0; _])?)
}

/// `t(x)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn t<M: Mode, S: Shape>(x: View<'_>) -> Option<Value<M, S>> {
    stored(Grid::of(x)?.t(&mut [0.0; _])?)
}

/// `drop(x)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn drop_extents<M: Mode, S: Shape>(x: View<'_>) -> Option<Value<M, S>> {
    stored(Grid::of(x).filter(|x| x.is_small())?.drop_extents())
}

/// `diag(n)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn diag<M: Mode, S: Shape>(x: View<'_>, nrow: View<'_>, ncol: View<'_>) -> Option<Value<M, S>> {
    let is_alone = x.dim.is_empty() && x.names.is_none() && nrow.is_missing() && ncol.is_missing();
    let order = super::position(x).filter(|_| is_alone)? + 1;
    stored(Grid::diag(order as f64, &mut [0.0; _])?)
}

/// `solve(a)` for 2 x 2. With more rows a grid would only call the kernel.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn solve<M: Mode, S: Shape>(a: View<'_>, b: View<'_>) -> Option<Value<M, S>> {
    stored(Grid::of(a).filter(|a| b.is_missing() && a.outline.dim() == [2, 2])?.solve(&mut [0.0; _])?)
}
