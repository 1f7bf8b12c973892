//! Building the values that kernels return.

use super::coerce::map;
use crate::storage::{Buffer, Cells, Data, Dynamic, Item, NA_INTEGER, Names, Text, View};
use smallvec::smallvec;
use std::sync::Arc;

/// One logical.
#[inline]
pub fn logical(x: bool) -> Dynamic {
    Data::Logical(smallvec![i32::from(x)]).into()
}

/// One integer.
#[inline]
pub fn integer(x: i32) -> Dynamic {
    Data::Integer(smallvec![x]).into()
}

/// One double.
#[inline]
pub fn double(x: f64) -> Dynamic {
    Data::Double(smallvec![x]).into()
}

/// One string.
pub fn string(x: &str) -> Dynamic {
    Data::Character(vec![Some(x.into())]).into()
}

/// Positions from 0 as R's, from 1.
pub fn from_one(positions: &[usize]) -> Data {
    Data::Integer(map(positions, |&at| i32::try_from(at + 1).unwrap_or(NA_INTEGER)))
}

/// `data` with the extents and names of `x`.
#[inline]
pub fn shaped_like(data: Data, x: View<'_>) -> Dynamic {
    Dynamic { data, dim: x.dim.into(), names: x.names.cloned() }
}

/// R's `names(x)`: those of a vector, or of an array of one dimension.
pub fn element_names(x: View<'_>) -> Option<&[Text]> {
    x.names_along(0).filter(|_| x.dim.len() < 2)
}

/// A plain vector, with names if there are any.
pub fn named(data: Data, names: Option<Vec<Text>>) -> Dynamic {
    let names = names.map(|names| Arc::new(Names { along: vec![Some(names)], ..Names::default() }));
    Dynamic { names, ..data.into() }
}

/// A list, with names if there are any.
pub fn list(items: Vec<Item>, names: Option<Vec<Text>>) -> Dynamic {
    named(Data::Items(items), names)
}

/// The names at `positions`.
pub fn names_at(names: Option<&[Text]>, positions: &[usize]) -> Option<Vec<Text>> {
    names.map(|names| positions.iter().map(|&at| names[at].clone()).collect())
}

/// The cells of a vector at `positions`, which must lie within it.
pub fn cells_at(x: View<'_>, positions: &[usize]) -> Data {
    match x.cells {
        Cells::Logical(cells) => Data::Logical(map(positions, |&at| cells[at])),
        Cells::Integer(cells) => Data::Integer(map(positions, |&at| cells[at])),
        Cells::Double(cells) => Data::Double(map(positions, |&at| cells[at])),
        Cells::Character(cells) => Data::Character(positions.iter().map(|&at| cells[at].clone()).collect()),
        Cells::Items(items) => Data::Items(positions.iter().map(|&at| items[at].clone()).collect()),
        _ => Data::Null,
    }
}

/// R's `x[positions]`, for positions from 0 within `x`.
pub fn elements_at(x: View<'_>, positions: &[usize]) -> Dynamic {
    if x.dim.len() == 1 && positions.len() > 1 {
        return rows_at(x, positions);
    }
    named(cells_at(x, positions), names_at(element_names(x), positions))
}

/// R's `x[rows, , drop = FALSE]` for an array of any rank.
pub fn rows_at(x: View<'_>, rows: &[usize]) -> Dynamic {
    let starts = (0..x.len()).step_by(x.dim[0].max(1));
    let positions: Buffer<usize> = starts.flat_map(|start| rows.iter().map(move |row| start + row)).collect();
    let mut result = shaped_like(cells_at(x, &positions), x);
    result.dim[0] = rows.len();
    if let Some(names) = &mut result.names {
        Arc::make_mut(names).along[0] = names_at(x.names_along(0), rows).filter(|names| !names.is_empty());
    }
    result
}
