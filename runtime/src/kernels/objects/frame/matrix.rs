//! A data frame as a matrix.

use super::Frame;
use crate::faults::{Error, Result};
use crate::kernels::common::buffer::{filled, heap};
use crate::kernels::common::labels::{self, Axis, blank};
use crate::kernels::common::results::shaped_like;
use crate::kernels::objects::strings::texts;
use crate::kernels::vectors::inspect::{is_na, is_na_at};
use crate::kernels::vectors::{combine, convert, text};
use crate::print::headings_of;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Extents, NA_INTEGER, Rows, Text, View};

/// Whether a column holds numbers or logicals.
pub fn is_numeric(column: View<'_>) -> bool {
    matches!(column.cells, Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_)) && column.levels().is_none()
}

/// `as.matrix(x)` of anything.
pub fn as_matrix(x: View<'_>) -> Result<Dynamic> {
    match (x.class(), x.labels()) {
        (Class::Frame(_), _) => of_frame(&Frame::of(x)),
        (_, Some(labels)) => convert::as_matrix(View { cells: Cells::Character(&labels), ..x }),
        _ => convert::as_matrix(x),
    }
}

/// One column that holds no numbers makes strings of all, each column in its own format.
fn of_frame(frame: &Frame) -> Result<Dynamic> {
    if frame.rows.count() == 0 || frame.columns.is_empty() {
        let nothing = Data::Logical(filled(0, NA_INTEGER)?);
        return with_frame_shape(nothing, frame);
    } else if frame.views().any(|column| column.list().is_some()) {
        return Err(Error::unsupported("a data frame with a list among its columns as a matrix"));
    } else if frame.views().all(is_numeric) {
        return joined(frame);
    }
    joined(&frame.map(|column| match column.cells {
        Cells::Integer(_) | Cells::Double(_) if column.levels().is_none() => {
            let mut cells = texts(
                text::format(column, View::MISSING, View::MISSING, View::MISSING)?.with_class(Class::Plain).view(),
            )?;
            (0..cells.len()).filter(|&at| is_na_at(column, at)).for_each(|at| cells[at] = None);
            Ok(shaped_like(Data::Character(cells), column).with_class(Class::Plain))
        }
        _ => Ok(shaped_like(Data::Character(texts(column)?), column).with_class(Class::Plain)),
    })?)
}

/// The cells of all columns as a matrix with the frame's names.
pub fn joined(frame: &Frame) -> Result<Dynamic> {
    let columns: Vec<_> = frame.views().map(Argument::positional).collect();
    match combine::concatenate(Arguments::Borrowed(&columns))? {
        Data::Null => with_frame_shape(Data::Logical(filled(0, 0)?), frame),
        data => with_frame_shape(data, frame),
    }
}

fn with_frame_shape(data: Data, frame: &Frame) -> Result<Dynamic> {
    let mut headings: Vec<Text> = heap(frame.columns.len())?;
    frame.views().zip(&frame.names).for_each(|(column, name)| headings.extend(headings_of(column, name.clone())));
    let rows = (!matches!(frame.rows, Rows::Automatic(_))).then(|| frame.rows.names());
    let is_named = headings.iter().any(|name| *name != blank());
    let names = labels::if_any(&[Axis::untitled(rows.as_deref()), Axis::untitled(is_named.then_some(&headings))]);
    Ok(Dynamic { data, dim: Extents::from_slice(&[frame.rows.count(), headings.len()]), names })
}

/// `is.na(x)` of anything.
pub fn is_missing(x: View<'_>) -> Result<Dynamic> {
    match x.rows() {
        Some(_) => joined(&Frame::of(x).map(is_na)?),
        None => Ok(is_na(x)?.with_class(Class::Plain)),
    }
}

/// Whether each row of a vector, a matrix or a data frame is free of `NA`.
pub fn complete_rows(x: View<'_>, complete: &mut [i32]) -> Result<()> {
    match x.list() {
        Some(columns) => columns.iter().try_for_each(|column| match column.view().list() {
            Some(_) => Err(Error::new("invalid 'type' (list) of argument")),
            None => complete_rows(column.view(), complete),
        }),
        None if x.height() != complete.len() => Err(Error::new("not all arguments have the same length")),
        None => {
            let rows = complete.len();
            (0..x.len()).filter(|&at| is_na_at(x, at)).for_each(|at| complete[at % rows] = 0);
            Ok(())
        }
    }
}

/// `complete.cases(...)`.
pub fn complete_cases(dots: View<'_>) -> Result<Dynamic> {
    let given =
        dots.items().values().filter(|x| !matches!(x.cells, Cells::Null | Cells::Items([])) || x.rows().is_some());
    let first = given.clone().next().ok_or_else(|| Error::new("no input has determined the number of cases"))?;
    let mut complete = filled(if first.list().is_some() { Frame::of(first).rows.count() } else { first.height() }, 1)?;
    for x in given {
        if let Cells::Function(_) = crate::kernels::objects::list::present(x)?.cells {
            return Err(crate::faults::InvalidType::error("closure"));
        }
        complete_rows(x, &mut complete)?;
    }
    Ok(Data::Logical(complete).into())
}
