//! The subscripts of `[[`, which name one position.

use super::invalid;
use super::lookup::find;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce;
use crate::storage::{Arguments, Cells, Text, View};

/// The position that a subscript of `[[` names. It is `None` for `NA` and unknown names, and may be past the end.
pub fn select_one(subscript: View<'_>, extent: usize, names: Option<&[Text]>) -> Result<Option<usize>> {
    match subscript.cells {
        Cells::Missing => return Ok(None),
        Cells::Function(_) | Cells::Items(_) | Cells::Failed(_) => return Err(invalid(subscript)),
        _ if subscript.is_empty() => return Err(faults::NoElement::error()),
        _ if subscript.len() > 1 => return Err(faults::ManyElements::error(subscript.len())),
        Cells::Character([name]) => return Ok(find(names.unwrap_or_default(), name)),
        _ => {}
    }
    match coerce::doubles(subscript)?[0].trunc() {
        number if !number.is_finite() => Ok(None),
        number if number > 0.0 => Ok(Some(number as usize - 1)),
        0.0 => Err(faults::NoElement::error()),
        number if extent == 2 && number >= -2.0 => Ok(Some((2.0 + number) as usize)),
        _ => Err(invalid_negative(extent)),
    }
}

/// R has two wordings for a negative subscript of `[[` that does not leave one element, by its mode.
#[cold]
pub fn invalid_negative(extent: usize) -> Error {
    let amount = if extent < 2 { "less" } else { "more" };
    Error::new(format!("invalid negative subscript: attempt to select {amount} than one element"))
}

/// The error for a position that `[[` cannot reach.
#[cold]
pub fn out_of_bounds(position: Option<usize>, extent: usize) -> Error {
    match position {
        Some(position) => faults::OutOfBounds::error(position.saturating_add(1), extent),
        None => Error::new("subscript out of bounds"),
    }
}

/// The offset of the cell that `x[[i, j, ..]]` names.
pub fn select_cell(x: View<'_>, subscripts: Arguments<'_>) -> Result<usize> {
    let (mut offset, mut stride) = (0usize, 1usize);
    for (dimension, (subscript, &extent)) in subscripts.values().zip(x.dim).enumerate() {
        match select_one(subscript, extent, x.names_along(dimension))? {
            // Only an array without cells can saturate, and one of its subscripts is out of bounds.
            Some(position) if position < extent => offset = offset.saturating_add(position.saturating_mul(stride)),
            position => return Err(out_of_bounds(position, extent)),
        }
        stride = stride.saturating_mul(extent);
    }
    Ok(offset)
}
