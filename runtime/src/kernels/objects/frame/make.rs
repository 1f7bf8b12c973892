//! `data.frame` and `as.data.frame`.

use super::{Frame, names, recycled, unnamed};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{collect, part};
use crate::kernels::common::coerce::flag;
use crate::kernels::common::labels::{blank, element_names};
use crate::kernels::common::results::list;
use crate::kernels::objects::list::{as_arguments, present};
use crate::kernels::objects::unique_names::{checked, made_unique, repeated};
use crate::kernels::objects::{factor, subscript};
use crate::storage::{Argument, Cells, Class, Data, Dynamic, Item, Levels, Rows, Text, View, nested};

/// `data.frame(..., row.names, check.names, stringsAsFactors)`.
pub fn data_frame(dots: View<'_>, row_names: View<'_>, check_names: View<'_>, factors: View<'_>) -> Result<Dynamic> {
    let mut frame = side_by_side(dots.items().iter(), flag(factors, "stringsAsFactors", false)?)?;
    if flag(check_names, "check.names", true)? {
        frame.names = checked(&frame.names);
    }
    names::with_row_names(frame, row_names).map(Dynamic::from)
}

/// An argument of `data.frame` that has no name, with the one that R makes of its text.
pub fn labelled(x: View<'_>, label: View<'_>) -> Result<Dynamic> {
    let is_one_column = matches!(x.dim, [] | [_] | [_, 1]) && x.names_along(1).is_none();
    match is_one_column && present(x)?.list().is_none() && *x.class() != Class::Table {
        true => Ok(list(vec![x.into()], Some(vec![Some(subscript::field_name(label)?.into())]))),
        false => Ok(x.to_dynamic()),
    }
}

/// `as.data.frame(x, row.names, ..., nm, stringsAsFactors)`. The translator gives the text of `x` as `nm`.
pub fn as_data_frame(
    x: View<'_>,
    row_names: View<'_>,
    others: View<'_>,
    name: View<'_>,
    factors: View<'_>,
) -> Result<Dynamic> {
    if !others.is_empty() {
        return Err(Error::unsupported("further arguments of `as.data.frame`"));
    }
    let factors = flag(factors, "stringsAsFactors", *x.class() == Class::Table)?;
    let mut frame = pieces(x, factors)?;
    match (x.class(), x.list(), x.dim) {
        (Class::Table, ..) if !factors => {
            frame = frame.map(|column| {
                Ok(column.labels().map_or_else(|| column.to_dynamic(), |labels| Data::Character(labels).into()))
            })?;
        }
        (Class::Frame(_) | Class::Table, ..) => {}
        (_, Some(_), []) => frame.names = checked(&frame.names),
        (_, _, [_, _, ..]) => {
            let nameless = frame.names.iter_mut().zip(1..).filter(|(name, _)| **name == blank());
            nameless.for_each(|(name, number)| *name = Some(format!("V{number}").into()));
        }
        _ if frame.columns.is_empty() || matches!(x.cells, Cells::Null) => frame = Frame::of(View::NULL),
        _ if name.is_missing() => return Err(Error::unsupported("a column without a name")),
        _ => frame.names = vec![Some(subscript::field_name(name)?.into())],
    }
    let row_names = if matches!(row_names.cells, Cells::Null) { View::MISSING } else { row_names };
    names::with_row_names(frame, row_names).map(Dynamic::from)
}

/// The arguments as the columns of one frame. Short ones go round, and the first with row names gives them.
pub fn side_by_side<'a>(arguments: impl Iterator<Item = Argument<'a>>, factors: bool) -> Result<Frame> {
    let parts: Vec<(Argument<'_>, Frame)> =
        arguments.map(|given| Ok((given, pieces(given.value, factors)?))).collect::<Result<_>>()?;
    let counts = parts.iter().map(|(_, part)| part.rows.count());
    let count = counts.clone().max().unwrap_or(0);
    let mut whole = Frame { names: Vec::new(), columns: Vec::new(), rows: Rows::Automatic(count) };
    for (given, part) in &parts {
        let own = part.rows.count();
        if own < count && (!count.is_multiple_of(own) || part.views().any(|column| !column.dim.is_empty())) {
            let first = counts.clone().next().unwrap_or(0);
            return Err(faults::RowsDiffer::error(first, if first == own { count } else { own }));
        }
        for (at, column) in part.columns.iter().enumerate() {
            whole.names.push(column_name(*given, part, at)?);
            whole.columns.push(if own == count { column.clone() } else { recycled(column.view(), count)?.into() });
        }
    }
    match parts.iter().map(|(_, part)| &part.rows).find(|rows| rows.count() > 0 && !matches!(rows, Rows::Automatic(_)))
    {
        Some(rows) if rows.count() == count => whole.rows = rows.clone(),
        Some(_) => faults::warn("row names were found from a short variable and have been discarded"),
        None => {}
    }
    Ok(whole)
}

/// The name of the column `at` of one argument: `m = cbind(a, b)` gives `m.a` and `m.b`.
fn column_name(given: Argument<'_>, part: &Frame, at: usize) -> Result<Text> {
    let own = Some(part.name(at)).filter(|name| !name.is_empty());
    let number = (at + 1).to_string();
    let name = match (given.name, own, part.columns.len()) {
        (Some(name), _, 2..) => format!("{name}.{}", own.unwrap_or(&number)),
        (None, _, 2..) => own.unwrap_or(&number).to_owned(),
        _ => {
            own.or(given.name).or(given.label).ok_or_else(|| Error::unsupported("a column without a name"))?.to_owned()
        }
    };
    Ok(Some(name.into()))
}

/// The columns that one value gives. Those without a name of their own have an empty one.
fn pieces(x: View<'_>, factors: bool) -> Result<Frame> {
    let column = |cells: Dynamic| match cells.data {
        Data::Character(_) if factors => factor::as_factor(cells.view()).map(Item::from),
        _ => Ok(cells.into()),
    };
    match (present(x)?.class(), x.cells, x.dim) {
        (Class::Frame(_), ..) => Ok(Frame::of(x)),
        (Class::Table, ..) => tallies(x),
        (_, Cells::Null, _) => Ok(Frame::of(x)),
        (_, Cells::Function(_), _) => Err(Error::new("cannot coerce class '\"function\"' to a data.frame")),
        (_, Cells::Items(_), []) => nested(|| side_by_side(as_arguments(x), factors)),
        (_, _, &[height, width]) => {
            let columns = (0..width).map(|at| column(part(x, at * height..(at + 1) * height).to_dynamic()));
            let rows = match x.names_along(0) {
                Some(names) if repeated(names).is_some() || names.contains(&None) => Rows::Named(checked(names).into()),
                Some(names) if names.iter().any(|name| *name != blank()) => Rows::Named(made_unique(names, ".").into()),
                _ => Rows::Automatic(height),
            };
            let names = x.names_along(1).map_or_else(|| vec![blank(); width], <[Text]>::to_vec);
            Ok(Frame { names, columns: columns.collect::<Result<_>>()?, rows })
        }
        (_, Cells::Items(_), _) | (_, _, [_, _, _, ..]) => Err(Error::unsupported("this array as a data frame")),
        _ => {
            let names =
                element_names(x).filter(|names| repeated(names).is_none() && names.iter().any(|name| *name != blank()));
            let rows = names.map_or(Ok(Rows::Automatic(x.len())), names::named_rows)?;
            Ok(Frame { names: vec![blank()], columns: vec![column(unnamed(x))?], rows })
        }
    }
}

/// A table as one row for each cell: its levels, and then its count.
fn tallies(x: View<'_>) -> Result<Frame> {
    let mut frame = Frame { names: Vec::new(), columns: Vec::new(), rows: Rows::Automatic(x.len()) };
    let mut stride = 1;
    for (k, &extent) in x.dim.iter().enumerate() {
        let levels = x.names_along(k).filter(|names| !names.contains(&None));
        let levels =
            levels.ok_or_else(|| Error::unsupported("a table without levels, or with `NA` as one, as a data frame"))?;
        let codes = Dynamic::from(Data::Integer(collect((0..x.len()).map(|at| (at / stride % extent) as i32 + 1))?));
        frame.columns.push(codes.with_class(Class::Factor(Levels { names: levels.into(), ordered: false })).into());
        let title = x.names.and_then(|names| names.titles.as_ref()?[k].clone()).filter(|title| !title.is_empty());
        frame.names.push(title.or_else(|| Some(format!("Var{}", k + 1).into())));
        stride *= extent;
    }
    frame.names.push(Some("Freq".into()));
    frame.columns.push(unnamed(x).into());
    frame.names = checked(&frame.names);
    Ok(frame)
}
