//! `[` and `[[`.

use super::drop::without_ones;
use super::select::{self, Index, cell_at};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, Cell, cell_count, collect, filled, item, rearranged, room, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis, element_names};
use crate::kernels::vectors::combine::concatenate;
use crate::storage::{Argument, Arguments, Buffer, Cells, Dynamic, Extents, NA_INTEGER, Names, View};
use std::sync::Arc;

/// `x[...]`.
pub fn subset(x: View<'_>, subscripts: View<'_>, drop: View<'_>) -> Result<Dynamic> {
    match coerce::mode_of(x) {
        None if x.list().is_none() => return Err(unusable(x)),
        Some(coerce::Mode::Null) => return Ok(Dynamic::default()),
        _ => {}
    }
    // R drops unless it reads a clear FALSE.
    let drop = drop.is_missing() || coerce::logicals(drop)?.first() != Some(&0);
    let subscripts = subscripts.items();
    match subscripts.len() {
        0 => Ok(x.to_dynamic()),
        1 => vector_subset(x, subscripts.get(0).value, drop),
        given if given != x.dim.len() => Err(faults::WrongRank::error(given, buffer::rank(x))),
        _ => {
            if drop
                && x.names.is_none()
                && let Some(offset) = select::single_cell(x.dim, subscripts)
            {
                return Ok(buffer::part(x, offset..offset + 1).to_dynamic());
            }
            let block = block(x, &select::select_each(x, subscripts)?)?;
            Ok(if drop { without_ones(block) } else { block })
        }
    }
}

/// `x[[...]]`.
pub fn element(x: View<'_>, subscripts: View<'_>) -> Result<Dynamic> {
    let subscripts = subscripts.items();
    let position = match (x.cells, subscripts.len()) {
        (Cells::Null, _) => return Ok(Dynamic::default()),
        (Cells::Function(_) | Cells::Missing | Cells::Failed(_), _) => return Err(unusable(x)),
        (_, 0) => return Err(select::out_of_bounds(None, x.len())),
        (_, 1) => {
            let subscript = subscripts.get(0).value;
            match select::single(subscript, x.len()) {
                None => select::select_one(subscript, x.len(), element_names(x))?,
                position => position,
            }
        }
        (_, given) if given != x.dim.len() => return Err(faults::WrongRankAssigned::error(given, buffer::rank(x))),
        _ => {
            let offset = select::select_cell(x, subscripts)?;
            // R lets a negative subscript pick a cell of an array only in an assignment.
            if subscripts.values().any(|at| matches!(at.cells, Cells::Integer([..0]) | Cells::Double([..0.0]))) {
                return Err(Error::new("invalid negative subscript"));
            }
            Some(offset)
        }
    };
    match position {
        Some(position) if position < x.len() => Ok(item(x, position).to_dynamic()),
        _ => Err(select::out_of_bounds(position, x.len())),
    }
}

/// `x[subscript]`.
pub fn vector_subset(x: View<'_>, subscript: View<'_>, drop: bool) -> Result<Dynamic> {
    if subscript.is_missing() {
        return Ok(x.to_dynamic());
    }
    // The common subscripts need no list of positions when there are no names to select as well.
    if x.dim.len() != 1 && element_names(x).is_none() && !select::is_coordinates(x, subscript) {
        if let Some(position) = select::single(subscript, x.len()) {
            return Ok(buffer::part(x, position..position + 1).to_dynamic());
        }
        match subscript.cells {
            Cells::Logical(mask) if mask.len() == x.len() => {
                return Ok(rearranged!(x, |cells| masked(cells, mask)?).into());
            }
            // These folds have no early exit, so that they vectorise.
            Cells::Integer(at) if at.iter().fold(true, |all, &at| all & (at > 0)) => {
                return Ok(
                    rearranged!(x, |cells| collect(at.iter().map(|&at| cell_at(cells, at as usize - 1)))?).into()
                );
            }
            Cells::Double(at) if at.iter().fold(true, |all, &at| all & (at >= 1.0)) => {
                return Ok(rearranged!(x, |cells| gathered(cells, at)?).into());
            }
            Cells::Integer(&[at @ ..0]) if at != NA_INTEGER => return without(x, at.unsigned_abs() as usize),
            Cells::Double(&[at @ ..=-1.0]) if at.is_finite() => return without(x, -at as usize),
            _ => {}
        }
    }
    positions(x, &select::select(x, subscript)?.index, drop)
}

/// `x[-number]`.
fn without(x: View<'_>, number: usize) -> Result<Dynamic> {
    let sides = [0..x.len().min(number - 1), x.len().min(number)..x.len()];
    let sides = sides.map(|side| Argument::positional(buffer::part(x, side)));
    concatenate(Arguments::Borrowed(&sides)).map(Dynamic::from)
}

/// The cells of `x` at `index`, with their names. An array of one dimension stays one unless it drops.
pub fn positions(x: View<'_>, index: &Index, drop: bool) -> Result<Dynamic> {
    let data = rearranged!(x, |cells| index.gather(cells)?);
    let names = index.gather_names(element_names(x))?;
    if x.dim.len() == 1 && (index.len() > 1 || !drop) {
        let names = x.names.and_then(|_| labels::of_array(&[Axis { names: names.as_deref(), ..Axis::of(x, 0) }]));
        return Ok(Dynamic { data, dim: Extents::from_slice(&[index.len()]), names });
    }
    Ok(Dynamic { data, dim: Extents::new(), names: labels::of_vector(names) })
}

/// The part of the array `x` that one index for each dimension selects, with nothing dropped.
pub fn block(x: View<'_>, indices: &[Index]) -> Result<Dynamic> {
    let dim: Extents = indices.iter().map(Index::len).collect();
    let count = cell_count(&dim)?;
    let data = rearranged!(x, |cells| block_cells(cells, x.dim, indices, count)?);
    let Some(names) = x.names else { return Ok(Dynamic { data, dim, names: None }) };
    let along =
        indices.iter().enumerate().map(|(k, index)| index.gather_names(x.names_along(k).filter(|_| dim[k] > 0)));
    let names = Names { along: along.collect::<Result<_>>()?, titles: names.titles.clone(), ..Names::default() };
    Ok(Dynamic { data, dim, names: Some(Arc::new(names)) })
}

fn block_cells<T: Cell>(cells: &[T], dim: &[usize], indices: &[Index], count: usize) -> Result<Buffer<T>> {
    if cells.is_empty() {
        return filled(count, T::NA);
    }
    if let [Index::Run(row), Index::Run(columns)] = indices
        && row.len() == 1
    {
        return collect(columns.clone().map(|column| cells[row.start + column * dim[0]].clone()));
    }
    let mut out = room(count)?;
    select::for_each_column(dim, indices, |offset| match offset {
        Some(offset) => indices[0].append(&mut out, &cells[offset..offset + dim[0]]),
        None => buffer::append_recycled(&mut out, &[], indices[0].len()),
    });
    Ok(out)
}

fn gathered<T: Cell>(cells: &[T], positions: &[f64]) -> Result<Buffer<T>> {
    collect(positions.iter().map(|&at| cell_at(cells, at as u32 as usize - 1)))
}

fn masked<T: Cell>(cells: &[T], mask: &[i32]) -> Result<Buffer<T>> {
    let (count, bits) = mask.iter().fold((0u32, 0), |(count, bits), &keep| (count + u32::from(keep != 0), bits | keep));
    let mut out = filled(count as usize, T::default())?;
    let (slots, mut next) = (out.as_mut_slice(), 0);
    for (cell, &keep) in cells.iter().zip(mask) {
        // Writing every cell and advancing only past the kept ones leaves no branch to mispredict.
        let Some(slot) = slots.get_mut(next) else { break };
        *slot = cell.clone();
        next += usize::from(keep != 0);
    }
    if bits & NA_INTEGER != 0 {
        let kept = slots.iter_mut().zip(mask.iter().filter(|&&keep| keep != 0));
        kept.filter(|&(_, &keep)| keep == NA_INTEGER).for_each(|(slot, _)| *slot = T::NA);
    }
    Ok(out)
}
