//! Questions about a value's shape, mode and cells.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer;
use crate::kernels::common::coerce::{map, mode_of, not_a_vector};
use crate::kernels::common::results::{integer, logical, shaped_like, string};
use crate::storage::{
    Buffer, Cells, Class, Data, Dynamic, Extents, Item, NA_INTEGER, Rows, View, is_na_double, nested,
};

fn count(n: usize) -> Result<Dynamic> {
    i32::try_from(n).map(integer).map_err(|_| faults::TooLarge::error())
}

/// `length(x)`.
pub fn length(x: View<'_>) -> Result<Dynamic> {
    count(x.len())
}

/// The extents of an array or a data frame.
fn extents(x: View<'_>) -> Extents {
    x.rows().map_or_else(|| x.dim.into(), |rows| Extents::from_slice(&[rows.count(), x.len()]))
}

/// `dim(x)`.
pub fn dim(x: View<'_>) -> Result<Dynamic> {
    let dim = extents(x);
    Ok(if dim.is_empty() { Data::Null } else { Data::Integer(map(&dim, |&extent| extent as i32)) }.into())
}

/// `nrow(x)`.
pub fn nrow(x: View<'_>) -> Result<Dynamic> {
    extents(x).first().map_or(Ok(Dynamic::default()), |&rows| count(rows))
}

/// `ncol(x)`.
pub fn ncol(x: View<'_>) -> Result<Dynamic> {
    match *extents(x) {
        [] => Ok(Dynamic::default()),
        [_] => Ok(integer(NA_INTEGER)),
        [_, columns, ..] => count(columns),
    }
}

/// `NROW(x)`.
pub fn nrow_or_length(x: View<'_>) -> Result<Dynamic> {
    count(x.height())
}

/// `NCOL(x)`.
pub fn ncol_or_one(x: View<'_>) -> Result<Dynamic> {
    count(extents(x).get(1).copied().unwrap_or(1))
}

/// `mode(x)`.
pub fn mode(x: View<'_>) -> Result<Dynamic> {
    Ok(string(match x.cells {
        Cells::Integer(_) | Cells::Double(_) => "numeric",
        Cells::Function(_) => "function",
        _ => x.type_name(),
    }))
}

/// `typeof(x)`.
pub fn type_of(x: View<'_>) -> Result<Dynamic> {
    Ok(string(x.type_name()))
}

/// `class(x)`.
pub fn class(x: View<'_>) -> Result<Dynamic> {
    Ok(Data::Character(classes(x).into_iter().map(|class| Some(class.into())).collect()).into())
}

fn classes(x: View<'_>) -> Vec<&'static str> {
    match (x.class(), x.dim.len(), x.cells) {
        (Class::Factor(levels), ..) if levels.ordered => vec!["ordered", "factor"],
        (Class::Factor(_), ..) => vec!["factor"],
        (Class::Frame(_), ..) => vec!["data.frame"],
        (Class::Table, ..) => vec!["table"],
        (_, 0, Cells::Double(_)) => vec!["numeric"],
        (_, 0, Cells::Function(_)) => vec!["function"],
        (_, 0, _) => vec![x.type_name()],
        (_, 2, _) => vec!["matrix", "array"],
        _ => vec!["array"],
    }
}

/// `inherits(x, what)`.
pub fn inherits(x: View<'_>, what: View<'_>) -> Result<Dynamic> {
    let Cells::Character(wanted) = what.cells else { return Err(Error::new("'what' must be a character vector")) };
    Ok(logical(classes(x).into_iter().any(|class| wanted.iter().any(|name| name.as_deref() == Some(class)))))
}

macro_rules! mode_tests {
    ($($name:ident $r:literal $pattern:pat,)*) => {$(
        #[doc = concat!("`", $r, "(x)`.")]
        pub fn $name(x: View<'_>) -> Result<Dynamic> {
            Ok(logical(matches!(x.cells, $pattern)))
        }
    )*};
}

mode_tests! {
    is_null "is.null" Cells::Null,
    is_logical "is.logical" Cells::Logical(_),
    is_double "is.double" Cells::Double(_),
    is_character "is.character" Cells::Character(_),
    is_function "is.function" Cells::Function(_),
    is_list "is.list" Cells::Items(_),
}

/// `is.atomic(x)`.
pub fn is_atomic(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(mode_of(x).is_some()))
}

/// `is.integer(x)`.
pub fn is_integer(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(matches!(x.cells, Cells::Integer(_)) && x.levels().is_none()))
}

/// `is.numeric(x)`.
pub fn is_numeric(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(matches!(x.cells, Cells::Integer(_) | Cells::Double(_)) && x.levels().is_none()))
}

/// `is.data.frame(x)`.
pub fn is_data_frame(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(x.rows().is_some()))
}

/// `is.factor(x)`.
pub fn is_factor(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(x.levels().is_some()))
}

/// `is.vector(x)`.
pub fn is_vector(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(x.dim.is_empty() && *x.class() == Class::Plain && !matches!(x.cells, Cells::Null | Cells::Function(_))))
}

/// `is.matrix(x)`.
pub fn is_matrix(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(x.dim.len() == 2))
}

/// `is.array(x)`.
pub fn is_array(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(!x.dim.is_empty()))
}

/// Whether the cell at `index` is `NA` or NaN.
#[inline]
pub fn is_na_at(x: View<'_>, index: usize) -> bool {
    match x.cells {
        Cells::Logical(cells) | Cells::Integer(cells) => cells[index] == NA_INTEGER,
        Cells::Double(cells) => cells[index].is_nan(),
        Cells::Character(cells) => cells[index].is_none(),
        Cells::Items(items) => {
            Some(items[index].view()).is_some_and(|x| x.list().is_none() && x.len() == 1 && has_na(x))
        }
        _ => false,
    }
}

/// Whether any cell is `NA` or NaN.
pub fn has_na(x: View<'_>) -> bool {
    (0..x.len()).any(|index| is_na_at(x, index))
}

/// `is.na(x)`.
pub fn is_na(x: View<'_>) -> Result<Dynamic> {
    let cells = match x.cells {
        Cells::Null => Buffer::new(),
        Cells::Logical(cells) | Cells::Integer(cells) => map(cells, |&x| i32::from(x == NA_INTEGER)),
        Cells::Double(cells) => map(cells, |x| i32::from(x.is_nan())),
        Cells::Character(cells) => map(cells, |x| i32::from(x.is_none())),
        Cells::Items(items) => (0..items.len()).map(|index| is_na_at(x, index).into()).collect(),
        _ => return Err(no_cells(x, "is.na() applied to non-(list or vector) of")),
    };
    Ok(shaped_like(Data::Logical(cells), x))
}

/// `is.nan(x)`.
pub fn is_nan(x: View<'_>) -> Result<Dynamic> {
    classify(x, |x| x.is_nan() && !is_na_double(x))
}

/// `is.finite(x)`.
pub fn is_finite(x: View<'_>) -> Result<Dynamic> {
    classify(x, f64::is_finite)
}

/// `is.infinite(x)`.
pub fn is_infinite(x: View<'_>) -> Result<Dynamic> {
    classify(x, f64::is_infinite)
}

fn classify(x: View<'_>, test: impl Fn(f64) -> bool) -> Result<Dynamic> {
    let cells = match x.cells {
        Cells::Null | Cells::Character(_) => Buffer::from_elem(0, x.len()),
        Cells::Logical(cells) | Cells::Integer(cells) => map(cells, |&x| i32::from(x != NA_INTEGER && test(0.0))),
        Cells::Double(cells) => map(cells, |&x| i32::from(test(x))),
        _ => return Err(no_cells(x, "default method not implemented for")),
    };
    Ok(shaped_like(Data::Logical(cells), x))
}

/// `anyNA(x)`.
pub fn any_na(x: View<'_>) -> Result<Dynamic> {
    match x.cells {
        Cells::Items(columns) if x.rows().is_some() => Ok(logical(columns.iter().map(Item::view).any(has_na))),
        _ if buffer::is_vector(x) => Ok(logical(has_na(x))),
        _ => Err(no_cells(x, "anyNA() applied to non-(list or vector) of")),
    }
}

fn no_cells(x: View<'_>, words: &str) -> Error {
    match x.cells {
        Cells::Function(_) | Cells::Items(_) => Error::new(format!("{words} type '{}'", x.type_name())),
        _ => not_a_vector(x, "any"),
    }
}

/// `identical(x, y)`.
pub fn identical(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    same(x, y).map(logical)
}

/// Whether two values are identical.
pub fn same(x: View<'_>, y: View<'_>) -> Result<bool> {
    let same_names = match (x.rows(), y.rows()) {
        // Rows numbered from 1 are identical to rows without names.
        (Some(left), Some(right)) => {
            let are_named = [left, right].map(|rows| matches!(rows, Rows::Named(_)));
            are_named[0] == are_named[1] && left.names() == right.names() && x.names_along(0) == y.names_along(0)
        }
        _ => x.names == y.names,
    };
    if x.dim != y.dim || !same_names || x.len() != y.len() {
        return Ok(false);
    }
    Ok(match (x.cells, y.cells) {
        (Cells::Null, Cells::Null) => true,
        (Cells::Logical(x), Cells::Logical(y)) | (Cells::Integer(x), Cells::Integer(y)) => x == y,
        (Cells::Double(x), Cells::Double(y)) => {
            x.iter().zip(y).all(|(&x, &y)| x == y || (x.is_nan() && y.is_nan() && is_na_double(x) == is_na_double(y)))
        }
        (Cells::Character(x), Cells::Character(y)) => x == y,
        (Cells::Items(x), Cells::Items(y)) => {
            nested(|| x.iter().zip(y).try_fold(true, |so_far, (x, y)| Ok(so_far && same(x.view(), y.view())?)))?
        }
        // R compares their environments, which do not exist here.
        (Cells::Function(_), Cells::Function(_)) => return Err(Error::unsupported("`identical` of two functions")),
        _ => false,
    })
}
