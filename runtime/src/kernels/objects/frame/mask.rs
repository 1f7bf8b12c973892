//! `with`, `subset` and `transform`, whose arguments name columns as if they were variables. The translator rewrites
//! each such name to a call of one of these kernels.

use super::{Frame, assign, make, matrix, subset as select};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{filled, item};
use crate::kernels::common::coerce::{flag, map, wrong_mode};
use crate::kernels::common::labels::element_names;
use crate::kernels::common::results::{integer, logical};
use crate::kernels::objects::list::{as_arguments, present};
use crate::kernels::objects::subscript::{self, field_name};
use crate::kernels::objects::unique_names::checked;
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, View};

fn find(data: View<'_>, name: View<'_>) -> Result<Option<usize>> {
    let (name, names) = (field_name(name)?, present(data)?.list().and(element_names(data)));
    Ok(names.and_then(|names| names.iter().position(|other| other.as_deref() == Some(name))))
}

fn found(data: View<'_>, name: View<'_>) -> Result<usize> {
    find(data, name)?.ok_or(()).or_else(|()| Err(faults::UndefinedVariable::error(field_name(name)?)))
}

/// Stops unless `with` can look for variables in `data`.
pub fn check_data(data: View<'_>) -> Result<Dynamic> {
    match present(data)?.cells {
        Cells::Null | Cells::Items(_) => Ok(Dynamic::default()),
        Cells::Integer([_]) | Cells::Double([_]) => Err(Error::unsupported("`with` of a number")),
        Cells::Integer(_) | Cells::Double(_) => Err(Error::new("numeric 'envir' arg not of length one")),
        _ => Err(Error::new(format!("invalid 'envir' argument of type '{}'", data.type_name()))),
    }
}

/// Whether `data` has a column of exactly this name.
pub fn has_column(data: View<'_>, name: View<'_>) -> Result<Dynamic> {
    Ok(logical(find(data, name)?.is_some()))
}

/// That column.
pub fn column(data: View<'_>, name: View<'_>) -> Result<Dynamic> {
    Ok(item(data, found(data, name)?).to_dynamic())
}

/// What the names in `select` stand for: a list of the columns' positions.
pub fn column_positions(data: View<'_>) -> Result<Dynamic> {
    let names = if data.dim.len() == 2 { data.names_along(1) } else { present(data)?.list().and(element_names(data)) };
    let names = names.unwrap_or_default();
    Ok(crate::kernels::common::results::list(
        (1..=names.len() as i32).map(|at| integer(at).into()).collect(),
        Some(names.to_vec()),
    ))
}

/// `subset(x, subset, select, drop)`, once its arguments have values.
pub fn subset(x: View<'_>, condition: View<'_>, columns: View<'_>, drop: View<'_>) -> Result<Dynamic> {
    let kept = match condition.cells {
        Cells::Missing if x.rows().is_some() || x.dim.len() == 2 => Data::Logical(filled(x.height(), 1)?),
        Cells::Logical(cells) => Data::Logical(map(cells, |&cell| i32::from(cell == 1))),
        _ => return Err(wrong_mode(&[condition], Error::new("'subset' must be logical"))),
    };
    let kept = View::plain(kept.cells());
    if x.rows().is_none() && (x.dim.len() != 2 || *x.class() == crate::storage::Class::Table) {
        return subscript::elements(x, kept);
    }
    let drop = logical(flag(drop, "drop", false)?);
    subscript::subset(x, Arguments::Borrowed(&[kept, columns].map(Argument::positional)).view(), drop.view())
}

/// `transform(data, ...)`, once its arguments have values.
pub fn transform(data: View<'_>, dots: View<'_>) -> Result<Dynamic> {
    if present(data)?.rows().is_none() {
        return Err(Error::unsupported("`transform` of anything but a data frame"));
    }
    let (mut changed, mut added) = (data.to_dynamic(), Vec::new());
    for given in dots.items().iter() {
        let Some(name) = given.name else {
            return Err(Error::unsupported("an argument of `transform` without a name"));
        };
        match as_arguments(data).position(|column| column.name == Some(name)) {
            Some(_) => {
                let name = crate::kernels::common::results::string(name);
                changed =
                    assign::element(changed, Arguments::Borrowed(&[Argument::positional(name.view())]), given.value)?;
            }
            None => added.push(given),
        }
    }
    if added.is_empty() {
        return Ok(changed);
    }
    let frame = make::side_by_side([Argument::positional(changed.view())].into_iter().chain(added), false)?;
    Ok(Frame { names: checked(&frame.names), ..frame }.into())
}

/// `na.omit(x)`. Of a vector or a matrix, R also prints what it left out.
pub fn na_omit(x: View<'_>) -> Result<Dynamic> {
    let mut complete = filled(present(x)?.height(), 1)?;
    match x.rows() {
        Some(_) => {
            matrix::complete_rows(x, &mut complete)?;
            select::rows(x, View::plain(Cells::Logical(&complete)))
        }
        None if !crate::kernels::vectors::inspect::has_na(x) => Ok(x.to_dynamic()),
        None => Err(Error::unsupported("`na.omit` of a vector or a matrix; `x[!is.na(x)]` leaves out the same cells")),
    }
}
