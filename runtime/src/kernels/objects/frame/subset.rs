//! `[` and `[[` on a data frame.

use super::{Frame, column_rows, matrix};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{collect, item};
use crate::kernels::common::coerce::flag;
use crate::kernels::common::labels::element_names;
use crate::kernels::common::results::list;
use crate::kernels::objects::factor;
use crate::kernels::objects::subscript::{self, partial_match};
use crate::kernels::objects::unique_names::{made_unique, repeated};
use crate::kernels::subscripts::select::{self, Index, NOWHERE};
use crate::storage::{Argument, Arguments, Cells, Dynamic, NA_INTEGER, Rows, Text, View};
use std::collections::{HashMap, HashSet};

/// `x[...]`.
pub fn subset(x: View<'_>, subscripts: Arguments<'_>, drop: View<'_>) -> Result<Dynamic> {
    let (i, j) = match subscripts.values().collect::<Vec<_>>()[..] {
        [] => return Ok(x.to_dynamic()),
        [cells] if cells.dim.len() == 2 => return subscript::elements(matrix::as_matrix(x)?.view(), cells),
        [j] => return with_columns(x, j).map(Dynamic::from),
        [i, j] => (i, j),
        _ => return Err(Error::unsupported("more than two subscripts of a data frame")),
    };
    // With rows given, R reads one column as a list's item, so that a wrong one is `NULL` rather than an error.
    if !i.is_missing() && !j.is_missing() && flag(drop, "drop", true)? {
        let chosen = crate::kernels::subscripts::subset::vector_subset(x, j, true)?;
        if chosen.view().list().is_some_and(|items| matches!(items, [only] if matches!(only.view().cells, Cells::Null)))
        {
            return Ok(Dynamic::default());
        }
    }
    let frame = with_columns(x, j)?;
    if let ([only], true) = (&frame.columns[..], flag(drop, "drop", true)?) {
        return if i.is_missing() {
            Ok(only.view().to_dynamic())
        } else {
            column_rows(only.view(), &row_index(&frame.rows, i)?)
        };
    }
    let frame = with_rows(frame, i)?;
    let as_list = frame.rows.count() == 1 && !frame.columns.is_empty() && flag(drop, "drop", false)?;
    Ok(if as_list { list(frame.columns, Some(frame.names)) } else { frame.into() })
}

/// `x[i, , drop = FALSE]`.
pub fn rows(x: View<'_>, i: View<'_>) -> Result<Dynamic> {
    with_rows(Frame::of(x), i).map(Dynamic::from)
}

/// `x[[i, j]]`.
pub fn cell(x: View<'_>, subscripts: Arguments<'_>) -> Result<Dynamic> {
    let (i, j) = (subscripts.get(0).value, subscripts.get(1).value);
    let Some(at) = select::select_one(j, x.len(), element_names(x))? else { return Ok(Dynamic::default()) };
    let column = (at < x.len()).then(|| item(x, at)).ok_or_else(|| select::out_of_bounds(Some(at), x.len()))?;
    let Cells::Character([name]) = i.cells else {
        return subscript::element(column, Arguments::Borrowed(&[Argument::positional(i)]).view());
    };
    let row = partial_match(&Frame::of(x).rows.names(), name.as_deref().unwrap_or("NA"));
    Ok(factor::like(item(column, row.ok_or_else(|| select::out_of_bounds(None, 0))?).to_dynamic(), column))
}

/// The columns that `j` selects, all of which must exist.
pub fn with_columns(x: View<'_>, j: View<'_>) -> Result<Frame> {
    let frame = Frame::of(x);
    if j.is_missing() {
        return Ok(frame);
    }
    let selection = select::select(View { dim: &[], ..x }, View::plain(j.cells))?;
    if let Some(name) = selection.new_names.first() {
        return Err(faults::UndefinedColumn::error(name.as_deref().unwrap_or("NA")));
    }
    let index = selection.index;
    match (0..index.len()).map(|at| index.get(at)).find(|at| at.is_none_or(|at| at >= x.len())) {
        Some(Some(at)) => return Err(faults::UndefinedPosition::error(at + 1, x.len())),
        Some(None) => return Err(faults::UndefinedColumn::error("NA")),
        None => {}
    }
    let names = index.gather(&frame.names)?;
    let names = if repeated(&names).is_some() { made_unique(&names, ".") } else { names.into_vec() };
    Ok(Frame { names, columns: index.gather(&frame.columns)?.into_vec(), rows: frame.rows })
}

/// The rows that `i` selects. Those that do not exist are full of `NA`.
pub fn with_rows(frame: Frame, i: View<'_>) -> Result<Frame> {
    if i.is_missing() {
        return Ok(frame);
    }
    let index = row_index(&frame.rows, i)?;
    Ok(Frame { rows: rows_at(&frame.rows, &index)?, ..frame.map(|column| column_rows(column, &index))? })
}

fn row_index(rows: &Rows, i: View<'_>) -> Result<Index> {
    let Cells::Character(wanted) = i.cells else { return Ok(select::by_position(i, rows.count(), false)?.0) };
    let names = rows.names();
    let exact: HashMap<&Text, usize> = names.iter().zip(0..).collect();
    let position = |name: &Text| exact.get(name).copied().or_else(|| partial_match(&names, name.as_deref()?));
    collect(wanted.iter().map(|name| position(name).map_or(NOWHERE, |at| at as u32))).map(Index::Listed)
}

/// The rows keep their names. A row that stands twice is numbered, as in `2.1`.
fn rows_at(rows: &Rows, index: &Index) -> Result<Rows> {
    let numbers = match rows {
        Rows::Named(names) => return Ok(Rows::Named(made_unique(&index.gather(names)?, ".").into())),
        Rows::Numbered(numbers) => index.gather(numbers)?,
        Rows::Automatic(count) => collect(
            (0..index.len()).map(|at| index.get(at).filter(|row| row < count).map_or(NA_INTEGER, |row| row as i32 + 1)),
        )?,
    };
    let mut seen = HashSet::new();
    let are_distinct = numbers.is_sorted_by(|one, next| one < next) || numbers.iter().all(|number| seen.insert(number));
    if are_distinct && !numbers.contains(&NA_INTEGER) {
        return Ok(Rows::Numbered(numbers[..].into()));
    }
    let names = crate::kernels::common::coerce::texts(View::plain(Cells::Integer(&numbers)))?;
    Ok(Rows::Named(made_unique(&names, ".").into()))
}
