//! The shortcuts for matrices of up to 16 doubles without names.

use crate::kernels::matrices::lu::inverse_of_two;
use crate::storage::{Cells, View};
use crate::values::{Kind, Mode, Shape, Value};

/// `x %*% y` for small matrices of doubles, or such a matrix and a column.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn matmul<M: Mode, S: Shape>(x: View<'_>, y: View<'_>) -> Option<Value<M, S>> {
    let ((a, [rows, inner]), Cells::Double(b), None) = (small(x)?, y.cells, y.names) else { return None };
    let columns = match *y.dim {
        [height, columns] if height == inner => columns,
        [] if b.len() == inner => 1,
        _ => return None,
    };
    if b.len() > 16 {
        return None;
    }
    Value::computed(Kind::Double, &[rows, columns], rows * columns, |cell| {
        let (row, column) = (cell % rows, cell / rows);
        (0..inner).fold(0.0, |sum, k| sum + a[row + k * rows] * b[k + column * inner])
    })
}

/// The cells and the extents of such a matrix.
#[cfg_attr(not(debug_assertions), inline(always))]
fn small(x: View<'_>) -> Option<(&[f64], [usize; 2])> {
    let (Cells::Double(cells), &[rows, columns], None) = (x.cells, x.dim, x.names) else { return None };
    (1..=16).contains(&cells.len()).then_some((cells, [rows, columns]))
}

/// `t(x)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn t<M: Mode, S: Shape>(x: View<'_>) -> Option<Value<M, S>> {
    let (cells, [rows, columns]) = small(x)?;
    Value::computed(Kind::Double, &[columns, rows], cells.len(), |cell| cells[cell / columns + cell % columns * rows])
}

/// `drop(x)` of one row or one column.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn drop_extents<M: Mode, S: Shape>(x: View<'_>) -> Option<Value<M, S>> {
    let (cells, _) = small(x).filter(|(_, dim)| dim.contains(&1))?;
    Value::computed(Kind::Double, &[], cells.len(), |cell| cells[cell])
}

/// `diag(n)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn diag<M: Mode, S: Shape>(x: View<'_>, nrow: View<'_>, ncol: View<'_>) -> Option<Value<M, S>> {
    let is_alone = x.dim.is_empty() && x.names.is_none() && nrow.is_missing() && ncol.is_missing();
    let order = super::position(x).filter(|&last| is_alone && last < 4)? + 1;
    Value::computed(Kind::Double, &[order, order], order * order, |cell| f64::from(cell % (order + 1) == 0))
}

/// `solve(a)` of a 2 x 2 matrix.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn solve<M: Mode, S: Shape>(a: View<'_>, b: View<'_>) -> Option<Value<M, S>> {
    let (cells, _) = small(a).filter(|&(_, dim)| dim == [2, 2] && b.is_missing())?;
    let inverse = inverse_of_two(cells.try_into().ok()?)?;
    Value::computed(Kind::Double, &[2, 2], 4, |cell| inverse[cell])
}
