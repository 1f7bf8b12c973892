//! `== != < <= > >=`.

use super::recycle::{Recycled, zip};
use crate::faults::{self, Result};
use crate::kernels::common::coerce::{Mode, doubles, mode_of, texts, wrong_mode};
use crate::kernels::common::collate::collate;
use crate::storage::{Data, Dynamic, NA_INTEGER, View};
use std::cmp::Ordering;

/// What a comparison gives when the left side is below, equal to and above the right.
type Outcomes = [bool; 3];

/// `e1 == e2`.
pub fn eq(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    compare(e1, e2, [false, true, false])
}

/// `e1 != e2`.
pub fn ne(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    compare(e1, e2, [true, false, true])
}

/// `e1 < e2`.
pub fn lt(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    compare(e1, e2, [true, false, false])
}

/// `e1 <= e2`.
pub fn le(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    compare(e1, e2, [true, true, false])
}

/// `e1 > e2`.
pub fn gt(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    compare(e1, e2, [false, false, true])
}

/// `e1 >= e2`.
pub fn ge(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    compare(e1, e2, [false, true, true])
}

fn compare(x: View<'_>, y: View<'_>, [below, equal, above]: Outcomes) -> Result<Dynamic> {
    let (Some(left), Some(right)) = (mode_of(x), mode_of(y)) else {
        return Err(wrong_mode(&[x, y], faults::Incomparable::error(x.type_name(), y.type_name())));
    };
    let shape = Recycled::new(x, y)?;
    if left.max(right) < Mode::Character {
        return Ok(shape.with(Data::Logical(zip(&doubles(x)?, &doubles(y)?, move |x, y| {
            let holds = (below & (x < y)) | (equal & (x == y)) | (above & (x > y));
            if x.is_nan() | y.is_nan() { NA_INTEGER } else { i32::from(holds) }
        }))));
    }
    let (x, y) = (texts(x)?, texts(y)?);
    let cells = x.iter().cycle().zip(y.iter().cycle()).take(shape.len).map(|pair| match pair {
        (Some(x), Some(y)) if x == y => i32::from(equal),
        (Some(_), Some(_)) if below == above => i32::from(below),
        (Some(x), Some(y)) => i32::from(match collate(x, y) {
            Ordering::Less => below,
            Ordering::Equal => equal,
            Ordering::Greater => above,
        }),
        _ => NA_INTEGER,
    });
    Ok(shape.with(Data::Logical(cells.collect())))
}
