//! Subscripts that are names, or matrices of coordinates.

use super::NOWHERE;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, allowed, room};
use crate::kernels::common::coerce;
use crate::storage::{Buffer, Cells, NA_INTEGER, Text, View};
use std::collections::HashMap;

/// The first position of `name`. Neither `NA` nor the empty string matches anything.
pub fn find(names: &[Text], name: &Text) -> Option<usize> {
    name.as_deref().filter(|name| !name.is_empty())?;
    names.iter().position(|other| other == name)
}

/// The positions of `wanted` among `names`. Those not found join `new_names`, whose positions start at `length`.
pub fn by_name(names: &[Text], wanted: &[Text], length: usize, new_names: &mut Vec<Text>) -> Result<Buffer<u32>> {
    let mut table: Option<HashMap<&Text, usize>> =
        (wanted.len() > buffer::INLINE).then(|| names.iter().enumerate().rev().map(|(at, name)| (name, at)).collect());
    let mut positions = room(wanted.len())?;
    for name in wanted {
        let next = length + new_names.len();
        let position = match &mut table {
            _ if name.as_deref().is_none_or(str::is_empty) => next,
            Some(table) => *table.entry(name).or_insert(next),
            None => find(names, name).or_else(|| Some(length + find(new_names, name)?)).unwrap_or(next),
        };
        if position == next {
            new_names.push(name.clone());
        }
        positions.push(allowed(position)? as u32);
    }
    Ok(positions)
}

/// The positions of `wanted` along a dimension of `x`, all of which must exist.
pub fn by_dimnames(x: View<'_>, dimension: usize, wanted: &[Text]) -> Result<Buffer<u32>> {
    if x.names.is_none() {
        return Err(faults::NoDimnames::error());
    }
    let mut unknown = Vec::new();
    let positions = by_name(x.names_along(dimension).unwrap_or_default(), wanted, x.dim[dimension], &mut unknown)?;
    match unknown.first() {
        None => Ok(positions),
        Some(name) => Err(faults::UnknownName::error(name.as_deref().unwrap_or("NA"))),
    }
}

/// The offsets of the cells whose coordinates are the rows of `subscript`.
pub fn by_coordinates(x: View<'_>, subscript: View<'_>) -> Result<Buffer<u32>> {
    let rows = subscript.dim[0];
    let coordinates = match subscript.cells {
        Cells::Character(names) => {
            let mut numbers = room(names.len())?;
            for dimension in 0..x.dim.len() {
                let column = &names[dimension * rows..][..rows];
                let given: Vec<Text> = column.iter().filter(|name| name.is_some()).cloned().collect();
                let mut found = by_dimnames(x, dimension, &given)?.into_iter().map(|at| at as i32 + 1);
                numbers
                    .extend(column.iter().map(|name| name.as_ref().and_then(|_| found.next()).unwrap_or(NA_INTEGER)));
            }
            coerce::Coerced::Converted(numbers)
        }
        _ => coerce::integers(subscript)?,
    };
    let mut positions = room(rows)?;
    'rows: for row in 0..rows {
        let (mut offset, mut stride) = (0usize, 1usize);
        for (dimension, &extent) in x.dim.iter().enumerate() {
            match coordinates[row + dimension * rows] {
                NA_INTEGER => {
                    positions.push(NOWHERE);
                    continue 'rows;
                }
                0 => continue 'rows,
                at if at < 0 => return Err(Error::new("negative values are not allowed in a matrix subscript")),
                at if at as usize > extent => return Err(faults::OutOfBounds::error(at as usize, extent)),
                at => offset = offset.saturating_add((at as usize - 1).saturating_mul(stride)),
            }
            stride = stride.saturating_mul(extent);
        }
        positions.push(offset as u32);
    }
    Ok(positions)
}
