//! Three-valued logic.

use super::recycle::{Recycled, zip};
use crate::faults::{self, Result};
use crate::kernels::common::coerce::{logicals, map, numeric_mode, wrong_mode};
use crate::kernels::common::results::{logical, shaped_like};
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_INTEGER, View};

/// `e1 & e2`.
pub fn and(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    // `NA` is the least integer.
    binary(e1, e2, |x, y| zip(x, y, |x, y| if (x == 0) | (y == 0) { 0 } else { x.min(y) }))
}

/// `e1 | e2`.
pub fn or(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    binary(e1, e2, |x, y| zip(x, y, |x, y| if (x == 1) | (y == 1) { 1 } else { x.min(y) }))
}

/// `xor(x, y)`.
pub fn xor(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    binary(x, y, |x, y| zip(x, y, |x, y| if x.min(y) == NA_INTEGER { NA_INTEGER } else { x ^ y }))
}

/// `!x`.
pub fn not(x: View<'_>) -> Result<Dynamic> {
    match x.cells {
        Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_) => {
            Ok(shaped_like(Data::Logical(map(&logicals(x)?, |&x| if x == NA_INTEGER { x } else { 1 - x })), x))
        }
        Cells::Character([]) => Ok(Data::Logical(Buffer::new()).into()),
        _ => Err(wrong_mode(&[x], faults::InvalidNot::error(x.type_name()))),
    }
}

/// `isTRUE(x)`.
pub fn is_true(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(matches!(x.cells, Cells::Logical([1]))))
}

/// `isFALSE(x)`.
pub fn is_false(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(matches!(x.cells, Cells::Logical([0]))))
}

fn binary(x: View<'_>, y: View<'_>, run: fn(&[i32], &[i32]) -> Buffer<i32>) -> Result<Dynamic> {
    if numeric_mode(x, y).is_none() {
        return Err(wrong_mode(&[x, y], faults::NonLogicalOperand::error(x.type_name(), y.type_name())));
    }
    Ok(Recycled::new(x, y)?.with(Data::Logical(run(&logicals(x)?, &logicals(y)?))))
}
