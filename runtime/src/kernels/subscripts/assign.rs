//! `[<-` and `[[<-`.

use super::select::{self, Index, NOWHERE};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, Cell, allowed, unusable};
use crate::kernels::common::coerce::{self, Mode};
use crate::kernels::common::labels::{self, blank, element_names};
use crate::kernels::objects;
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, Item, Text, View};
use std::sync::Arc;

/// `x[...] <- value`, on a copy.
pub fn replace_subset(x: View<'_>, subscripts: View<'_>, value: View<'_>) -> Result<Dynamic> {
    subset_in_place(x.to_dynamic(), subscripts.items(), value)
}

/// `x[[...]] <- value`, on a copy.
pub fn replace_element(x: View<'_>, subscripts: View<'_>, value: View<'_>) -> Result<Dynamic> {
    element_in_place(x.to_dynamic(), subscripts.items(), value)
}

/// R's `replace`.
pub fn replace(x: View<'_>, list: View<'_>, values: View<'_>) -> Result<Dynamic> {
    subset_in_place(x.to_dynamic(), Arguments::Borrowed(&[Argument::positional(list)]), values)
}

/// `x[...] <- value`, without a copy of `x`.
pub fn subset_in_place(x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    match x.view().is_object() || value.is_object() || subscripts.values().any(View::is_object) {
        true => objects::assign::subset(x, subscripts, value),
        false => plain_subset(x, subscripts, value),
    }
}

/// The same for a vector or a list without a class.
pub fn plain_subset(mut x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    if set_number(&mut x, subscripts, value) {
        return Ok(x);
    }
    let mode = common_mode(x.view(), value)?;
    if value.is_empty() && x.view().is_empty() && (matches!(x.data, Data::Null) || same_mode(x.view(), value)) {
        return Ok(x);
    }
    match subscripts.len() {
        0 => assign_cells(&mut x, View::MISSING, value, mode)?,
        1 => assign_cells(&mut x, subscripts.get(0).value, value, mode)?,
        given if given == x.dim.len() => assign_block(&mut x, subscripts, value, mode)?,
        2 => return Err(faults::WrongRankOnMatrix::error(buffer::rank(x.view()))),
        given => return Err(faults::WrongRankAssigned::error(given, buffer::rank(x.view()))),
    }
    Ok(x)
}

/// `x[[...]] <- value`, without a copy of `x`.
pub fn element_in_place(x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    match matches!(x.data, Data::Null) || x.view().is_object() || value.is_object() {
        true => objects::assign::element(x, subscripts, value),
        false => plain_element(x, subscripts, value),
    }
}

/// The same for a vector or a list without a class. In a list, `value` is a list of the one new item.
pub fn plain_element(mut x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    if set_number(&mut x, subscripts, value) {
        return Ok(x);
    }
    let mode = common_mode(x.view(), value)?;
    match value.len() {
        0 => return Err(faults::EmptyReplacement::error()),
        1 => {}
        length => return Err(faults::ManyReplacements::error(length)),
    }
    if subscripts.is_empty() || subscripts.values().any(View::is_missing) {
        return Err(missing_subscript());
    }
    let (position, name) = match subscripts.len() {
        1 => place(subscripts, x.view().len(), element_names(x.view()))?,
        given if given == x.dim.len() => (select::select_cell(x.view(), subscripts)?, None),
        given => return Err(faults::WrongRankElement::error(given, buffer::rank(x.view()))),
    };
    promote(&mut x, mode)?;
    grow(&mut x, position.saturating_add(1), name.as_slice())?;
    let length = x.view().len();
    write(&mut x.data, &[length], &[Index::Run(position..position + 1)], value)?;
    Ok(x)
}

/// Sets one existing cell to a number that needs no change of mode, if that is what is asked.
#[inline]
fn set_number(x: &mut Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> bool {
    let position = match subscripts.len() {
        1 => select::single(subscripts.get(0).value, x.view().len()),
        _ => select::single_cell(&x.dim, subscripts),
    };
    match (position, &mut x.data, value.cells) {
        (Some(at), Data::Double(cells), Cells::Double(&[cell])) => cells[at] = cell,
        (Some(at), Data::Integer(cells), Cells::Integer(&[cell])) => cells[at] = cell,
        (Some(at), Data::Logical(cells), Cells::Logical(&[cell])) => cells[at] = cell,
        _ => return false,
    }
    true
}

fn same_mode(x: View<'_>, value: View<'_>) -> bool {
    coerce::mode_of(x) == coerce::mode_of(value)
}

/// The mode that holds both; `None` is a list.
fn common_mode(x: View<'_>, value: View<'_>) -> Result<Option<Mode>> {
    match (coerce::mode_of(x), coerce::mode_of(value), value.cells) {
        (Some(left), Some(right), _) => Ok(Some(left.max(right))),
        _ if buffer::is_vector(x) && buffer::is_vector(value) => Ok(None),
        (None, ..) => Err(unusable(x)),
        (_, _, Cells::Function(_)) => {
            Err(Error::new(format!("incompatible types (from closure to {}) in subassignment type fix", x.type_name())))
        }
        _ => Err(unusable(value)),
    }
}

fn missing_subscript() -> Error {
    Error::new("[[ ]] with missing subscript")
}

/// Where `x[[subscript]] <- ..` writes, and the name that this adds.
pub fn place(subscripts: Arguments<'_>, length: usize, names: Option<&[Text]>) -> Result<(usize, Option<Text>)> {
    let Some(subscript) = subscripts.values().next().filter(|subscript| !subscript.is_missing()) else {
        return Err(missing_subscript());
    };
    match (select::select_one(subscript, length, names)?, subscript.cells) {
        (Some(position), _) => Ok((position, None)),
        (None, Cells::Character([name])) => Ok((length, Some(name.clone()))),
        // R reads an integer `NA` as the negative number that stores it.
        (None, Cells::Integer(_) | Cells::Logical(_)) => Err(select::invalid_negative(length)),
        (None, _) => Err(Error::new("[[ ]] subscript out of bounds")),
    }
}

fn assign_cells(x: &mut Dynamic, subscript: View<'_>, value: View<'_>, mode: Option<Mode>) -> Result<()> {
    if let Cells::Logical(mask) = subscript.cells
        && mask.len() == x.view().len()
        && value.len() == 1
    {
        promote(x, mode)?;
        match &mut x.data {
            Data::Logical(cells) | Data::Integer(cells) => fill_masked(cells, mask, &i32::read(value)?[0]),
            Data::Double(cells) => fill_masked(cells, mask, &f64::read(value)?[0]),
            Data::Character(cells) => fill_masked(cells, mask, &Text::read(value)?[0]),
            Data::Items(items) => fill_masked(items, mask, &Item::read(value)?[0]),
            _ => {}
        }
        return Ok(());
    }
    let selection = select::select(x.view(), subscript)?;
    let indices = [selection.index];
    check_count(&indices, indices[0].len(), value)?;
    promote(x, mode)?;
    if matches!(subscript.cells, Cells::Character(_))
        && !x.view().is_empty()
        && !select::is_coordinates(x.view(), subscript)
    {
        flatten(x);
    }
    grow(x, selection.reach, &selection.new_names)?;
    write(&mut x.data, &[selection.reach], &indices, value)
}

fn assign_block(x: &mut Dynamic, subscripts: Arguments<'_>, value: View<'_>, mode: Option<Mode>) -> Result<()> {
    let indices = select::select_each(x.view(), subscripts)?;
    let count = indices.iter().fold(1, |count: usize, index| count.saturating_mul(index.len()));
    if count > 0 && matches!(value.cells, Cells::Null) {
        return Err(faults::UnevenReplacement::error(count, 0));
    }
    check_count(&indices, allowed(count)?, value)?;
    promote(x, mode)?;
    write(&mut x.data, &x.dim, &indices, value)
}

fn check_count(indices: &[Index], count: usize, value: View<'_>) -> Result<()> {
    match value.len() {
        length if length > 1 && indices.iter().any(Index::has_na) => Err(faults::MissingPosition::error(length)),
        0 if count > 0 => Err(faults::EmptyReplacement::error()),
        length if !count.is_multiple_of(length) => Err(faults::UnevenReplacement::error(count, length)),
        _ => Ok(()),
    }
}

fn promote(x: &mut Dynamic, mode: Option<Mode>) -> Result<()> {
    if coerce::mode_of(x.view()) != mode {
        x.data = match mode {
            Some(mode) => coerce::to_mode(x.view(), mode)?,
            None => Data::Items(Item::read(x.view())?.to_vec()),
        };
    }
    Ok(())
}

/// Makes an array a plain vector. One of a single dimension keeps its names.
fn flatten(x: &mut Dynamic) {
    if !x.dim.is_empty() {
        x.names = labels::of_vector(element_names(x.view()).map(<[Text]>::to_vec));
        x.dim.clear();
    }
}

/// Lengthens `x` with `NA` to at least `length` cells, the last of which get `new_names`.
pub fn grow(x: &mut Dynamic, length: usize, new_names: &[Text]) -> Result<()> {
    let old = x.view().len();
    if allowed(length)? <= old {
        return Ok(());
    }
    // `try_reserve` doubles the room, so growing cell by cell takes linear time.
    macro_rules! lengthen {
        ($cells:expr, $length:expr, $padding:expr) => {{
            $cells.try_reserve(length - $cells.len()).map_err(|_| faults::TooLarge::error())?;
            $cells.resize($length, $padding);
        }};
    }
    flatten(x);
    match &mut x.data {
        Data::Logical(cells) | Data::Integer(cells) => lengthen!(cells, length, i32::NA),
        Data::Double(cells) => lengthen!(cells, length, f64::NA),
        Data::Character(cells) => lengthen!(cells, length, None),
        Data::Items(items) => lengthen!(items, length, Item::NULL),
        _ => {}
    }
    if x.names.is_some() || !new_names.is_empty() {
        let along = &mut Arc::make_mut(x.names.get_or_insert_default()).along;
        along.resize(1, None);
        let names = along[0].get_or_insert_default();
        lengthen!(names, length - new_names.len(), blank());
        names.extend_from_slice(new_names);
    }
    Ok(())
}

/// Writes `value`, recycled, to the cells that `indices` select from an array of extents `dim`.
fn write(data: &mut Data, dim: &[usize], indices: &[Index], value: View<'_>) -> Result<()> {
    match data {
        Data::Logical(cells) | Data::Integer(cells) => scatter(cells, dim, indices, &i32::read(value)?),
        Data::Double(cells) => scatter(cells, dim, indices, &f64::read(value)?),
        Data::Character(cells) => scatter(cells, dim, indices, &Text::read(value)?),
        Data::Items(items) => scatter(items, dim, indices, &Item::read(value)?),
        _ => {}
    }
    Ok(())
}

fn scatter<T: Cell>(cells: &mut [T], dim: &[usize], indices: &[Index], values: &[T]) {
    if cells.is_empty() {
        return;
    }
    let mut next = 0;
    let mut take = |count: usize| {
        let taken = &values[next..values.len().min(next + count)];
        next = if next + count < values.len() { next + count } else { 0 };
        taken
    };
    select::for_each_column(dim, indices, |offset| {
        // Skipping takes no values, since `NA` subscripts come with a single one.
        let Some(offset) = offset else { return };
        let column = &mut cells[offset..];
        match (&indices[0], values) {
            (Index::Run(run), [value]) => column[run.clone()].fill(value.clone()),
            (Index::Run(run), _) => {
                let mut rest = &mut column[run.clone()];
                while !rest.is_empty() {
                    let taken = take(rest.len());
                    let (target, after) = rest.split_at_mut(taken.len());
                    target.clone_from_slice(taken);
                    rest = after;
                }
            }
            (Index::Listed(positions), _) => {
                for &position in positions.iter().filter(|&&position| position != NOWHERE) {
                    column[position as usize] = take(1)[0].clone();
                }
            }
        }
    });
}

fn fill_masked<T: Cell>(cells: &mut [T], mask: &[i32], value: &T) {
    for (cell, &keep) in cells.iter_mut().zip(mask) {
        *cell = if keep > 0 { value.clone() } else { cell.clone() };
    }
}
