//! Methods that turn an object into a plain value first.

use super::{Call, default, on_strings, stripped, unfactored};
use crate::faults::{self, Error, ErrorKind, Result};
use crate::kernels::common::buffer::needs_list;
use crate::kernels::common::coerce::{self, Mode};
use crate::kernels::objects::combine::unlist;
use crate::kernels::objects::frame::matrix::{as_matrix, is_numeric};
use crate::kernels::objects::frame::{Frame, bind};
use crate::kernels::objects::strings::texts;
use crate::kernels::objects::subscript::table_like;
use crate::kernels::vectors::combine::concatenate;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, View};

/// The one cell of each item of a list, in `mode`.
fn scalars(x: View<'_>, mode: Mode, name: &str) -> Result<Dynamic> {
    let items = x.list().unwrap_or_default().iter().map(|item| item.view());
    if let Some(item) = items.clone().find(|item| item.len() > 1 || needs_list(*item)) {
        return Err(faults::ListCoercion::error(name, item.len()));
    } else if items.clone().any(View::is_empty) {
        return Err(Error::unsupported("a list with an empty item as a vector"));
    }
    let cells = items
        .map(|item| coerce::to_mode(item, mode))
        .chain([coerce::to_mode(View::NULL, mode)])
        .collect::<Result<Vec<_>>>()?;
    let parts: Vec<_> = cells.iter().map(|cell| Argument::positional(View::plain(cell.cells()))).collect();
    concatenate(Arguments::Borrowed(&parts)).map(Dynamic::from)
}

/// `as.numeric`, `which.max` and `sd`.
pub fn on_doubles(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| match x.list() {
        Some(_) if call.name == "sd" && x.rows().is_none() => Err(Error::new("is.atomic(x) is not TRUE")),
        Some(_) => Ok(Dynamic { data: scalars(x, Mode::Double, "double")?.data, ..stripped(x) }),
        None if x.levels().is_some() && call.name == "sd" => Err(defunct()),
        None => Ok(stripped(x)),
    })
}

/// `as.integer`.
pub fn on_integers(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| if x.list().is_some() { scalars(x, Mode::Integer, "integer") } else { Ok(stripped(x)) })
}

/// `as.logical`.
pub fn on_logicals(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| if x.list().is_some() { scalars(x, Mode::Logical, "logical") } else { Ok(unfactored(x)) })
}

/// `as.vector`.
pub fn as_vector(call: Call<'_>) -> Result<Dynamic> {
    if call.first().list().is_some() { Ok(stripped(call.first())) } else { call.converted(|x| Ok(unfactored(x))) }
}

/// `nchar`.
pub fn nchar(call: Call<'_>) -> Result<Dynamic> {
    match call.first() {
        x if x.levels().is_some() => Err(Error::new("'nchar()' requires a character vector")),
        x => call.on(Dynamic { data: Data::Character(texts(x)?), ..stripped(x) }.view()),
    }
}

/// `sprintf`, where a factor is a string for `%s` but a number for `%d`, and each item of a list is its own kind.
pub fn sprintf(call: Call<'_>) -> Result<Dynamic> {
    if !matches!(call.first().cells, Cells::Character(_)) {
        return super::without_class(call);
    }
    let object = call.values().find(|x| x.list().is_some() || x.levels().is_some());
    on_strings(call)
        .map_err(|error| object.filter(|_| error.kind() == ErrorKind::Fault).map_or(error, |x| call.refusal(x)))
}

/// `format`.
pub fn format(call: Call<'_>) -> Result<Dynamic> {
    match call.first().class() {
        Class::Factor(_) => call.on(unfactored(call.first()).view()),
        _ => default(call),
    }
}

/// `match`, `%in%` and the functions of sets: a factor is its labels, and a list of single cells is those cells.
pub fn on_labels(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| match x.list() {
        None => Ok(unfactored(x)),
        Some(items)
            if matches!(call.name, "match" | "%in%")
                && items.iter().all(|item| item.view().len() == 1 && !item.view().is_object()) =>
        {
            Ok(Data::Character(texts(x)?).into())
        }
        Some(_) => Err(call.refusal(x)),
    })
}

/// For a function that calls `as.matrix` on a data frame.
pub fn on_matrices(call: Call<'_>) -> Result<Dynamic> {
    let first = call.first();
    let matrix = match first.class() {
        Class::Frame(_) => as_matrix(first)?,
        Class::Factor(_) => return Err(call.refusal(first)),
        _ => stripped(first),
    };
    match (call.name, matrix.view().list()) {
        // These pass their further arguments on as they are.
        ("apply", None) => (call.kernel)(&[&[matrix.view()], &call.arguments[1..]].concat()),
        ("t", _) if first.rows().is_none() => Ok(call.on(matrix.view())?.with_class(first.class().clone())),
        ("aperm", _) => Ok(table_like(call.on(stripped(first).view())?, first)),
        (_, Some(_)) if !matrix.dim.is_empty() || call.name == "solve" => Err(call.refusal(first)),
        _ => call.on(matrix.view()),
    }
}

/// `rowSums` and its kin.
pub fn margins(call: Call<'_>) -> Result<Dynamic> {
    if call.first().levels().is_some() { call.on(stripped(call.first()).view()) } else { on_matrices(call) }
}

fn defunct() -> Error {
    Error::new("Calling var(x) on a factor x is defunct.")
}

/// `var`, `cov` and `cor`.
pub fn covariance(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| match x.class() {
        Class::Frame(_) => as_matrix(x),
        Class::Factor(_) if call.name == "var" => Err(defunct()),
        Class::Factor(_) => Ok(x.to_dynamic()),
        _ => Ok(stripped(x)),
    })
}

/// `%*%`, `crossprod` and `tcrossprod`, which take no data frame.
pub fn product(call: Call<'_>) -> Result<Dynamic> {
    match call.values().any(|x| x.list().is_some()) {
        true => Err(faults::NonNumericProduct::error(
            call.first().type_name(),
            if call.arguments[1].is_missing() { "list" } else { call.arguments[1].type_name() },
        )),
        false => default(call),
    }
}

/// `median`.
pub fn median(call: Call<'_>) -> Result<Dynamic> {
    match call.first() {
        x if x.rows().is_some() || x.levels().is_some() => Err(faults::NeedsNumbers::error(x.mode_name())),
        x if *x.class() == Class::Table => Err(call.refusal(x)),
        _ => default(call),
    }
}

/// `sum`, `min`, `any` and their kin. R looks for a method only in the first argument.
pub fn summary(call: Call<'_>) -> Result<Dynamic> {
    let first = call.values().next().unwrap_or(View::NULL);
    match first.levels() {
        Some(levels)
            if levels.ordered
                && matches!(call.name, "min" | "max" | "range")
                && call.first().items().values().all(|x| x.levels() == Some(levels)) =>
        {
            return Ok(super::without_class(call)?.with_class(first.class().clone()));
        }
        Some(_) => return Err(faults::NotMeaningful::error(call.name)),
        None if first.rows().is_some() && call.values().any(|x| matches!(x.cells, Cells::Character(_))) => {
            return Err(call.refusal(first));
        }
        None => {}
    }
    call.converted(|x| match x.class() {
        Class::Frame(_) if first.rows().is_some() => {
            let frame = Frame::of(x);
            match frame.views().position(|column| !is_numeric(column)).filter(|_| frame.rows.count() > 0) {
                Some(at) => Err(faults::NonNumericFrame::error(frame.name(at))),
                None => as_matrix(x),
            }
        }
        _ if x.list().is_some() && call.name == "range" => unlist(x, View::MISSING, View::plain(Cells::Logical(&[0]))),
        _ if x.list().is_some() && matches!(call.name, "any" | "all") => Err(call.refusal(x)),
        _ if x.list().is_some() => Err(faults::InvalidType::error("list")),
        _ => Ok(stripped(x)),
    })
}

/// `cbind` and `rbind`.
pub fn bind(call: Call<'_>) -> Result<Dynamic> {
    match (call.values().any(|x| x.rows().is_some()), call.name) {
        (true, "cbind") => bind::cbind(call.first().items()),
        (true, _) => bind::rbind(call.first().items()),
        _ => super::without_class(call),
    }
}
