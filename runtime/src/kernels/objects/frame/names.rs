//! The names of a data frame's rows and columns.

use super::Frame;
use crate::faults::{self, Error, Result};
use crate::kernels::common::results::list;
use crate::kernels::objects::strings::texts;
use crate::kernels::objects::unique_names::repeated;
use crate::kernels::subscripts::select;
use crate::kernels::vectors::names;
use crate::storage::{Cells, Class, Data, Dynamic, Rows, Text, View};

/// Rows with these names, which must all be there and differ.
pub fn named_rows(names: &[Text]) -> Result<Rows> {
    match repeated(names) {
        _ if names.contains(&None) => Err(Error::new("missing values in 'row.names' are not allowed")),
        Some(_) => Err(Error::new("duplicate 'row.names' are not allowed")),
        None => Ok(Rows::Named(names.into())),
    }
}

/// The rows that `value` names, for a frame with `count` of them.
fn rows_from(value: View<'_>, count: usize) -> Result<Rows> {
    match value.cells {
        Cells::Null => Ok(Rows::Automatic(count)),
        _ if value.len() != count => Err(faults::WrongRowNames::error(value.len(), count)),
        Cells::Integer(numbers) if value.levels().is_none() => {
            named_rows(&texts(value)?).map(|_| Rows::Numbered(numbers.into()))
        }
        _ => named_rows(&texts(value)?),
    }
}

/// The frame with the rows that the argument `row.names` asks for: names, or the column that holds them.
pub fn with_row_names(mut frame: Frame, value: View<'_>) -> Result<Frame> {
    let count = if frame.columns.is_empty() && !value.is_missing() { value.len() } else { frame.rows.count() };
    frame.rows = match value.cells {
        Cells::Missing => return Ok(frame),
        _ if value.len() == 1 && count != 1 => {
            let at =
                select::select_one(value, frame.names.len(), Some(&frame.names))?.filter(|&at| at < frame.names.len());
            let at = at.ok_or_else(|| Error::new("'row.names' should specify one of the variables"))?;
            frame.names.remove(at);
            rows_from(frame.columns.remove(at).view(), count)?
        }
        _ => rows_from(value, count)?,
    };
    Ok(frame)
}

/// `rownames(x)`.
pub fn rownames(x: View<'_>) -> Result<Dynamic> {
    x.rows().map_or_else(|| names::rownames(x), |rows| Ok(Data::Character(rows.names()).into()))
}

/// `rownames(x) <- value`.
pub fn set_rownames(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match x.rows() {
        Some(rows) => Ok(x.to_dynamic().with_class(Class::Frame(rows_from(value, rows.count())?))),
        None => renamed(x, value, names::set_rownames),
    }
}

/// `colnames(x)`.
pub fn colnames(x: View<'_>) -> Result<Dynamic> {
    if x.rows().is_some() { names::names(x) } else { names::colnames(x) }
}

/// `colnames(x) <- value`.
pub fn set_colnames(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    renamed(x, value, if x.rows().is_some() { names::set_names } else { names::set_colnames })
}

/// `names(x) <- value`.
pub fn set_names(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    renamed(x, value, names::set_names)
}

/// `unname(x)`.
pub fn unname(x: View<'_>) -> Result<Dynamic> {
    Ok(names::unname(x)?.with_class(x.class().clone()))
}

/// `dimnames(x)`.
pub fn dimnames(x: View<'_>) -> Result<Dynamic> {
    match x.rows() {
        Some(_) => Ok(list(vec![rownames(x)?.into(), colnames(x)?.into()], None)),
        None => names::dimnames(x.to_dynamic().with_class(Class::Plain).view()),
    }
}

/// `dimnames(x) <- value`.
pub fn set_dimnames(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match (x.rows(), value.list()) {
        (Some(_), None) if matches!(value.cells, Cells::List(_)) => {
            set_dimnames(x, crate::kernels::objects::list::list(value)?.view())
        }
        (None, _) => Ok(names::set_dimnames(x, value)?.with_class(x.class().clone())),
        (Some(rows), Some([first, second])) if [first.view().len(), second.view().len()] == [rows.count(), x.len()] => {
            set_names(set_rownames(x, first.view())?.view(), second.view())
        }
        _ => Err(Error::new("invalid 'dimnames' given for data frame")),
    }
}

/// Sets names as for a value without a class, and keeps the class.
fn renamed(x: View<'_>, value: View<'_>, set: fn(View<'_>, View<'_>) -> Result<Dynamic>) -> Result<Dynamic> {
    let strings = value.is_object().then(|| texts(value)).transpose()?;
    let value = strings.as_deref().map_or(value, |strings| View::plain(Cells::Character(strings)));
    Ok(set(x.to_dynamic().with_class(Class::Plain).view(), value)?.with_class(x.class().clone()))
}
