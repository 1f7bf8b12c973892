//! Questions about a value's shape, mode and cells.

use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{map, mode_of, not_a_vector};
use crate::kernels::common::results::{integer, logical, shaped_like, string};
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_INTEGER, View, is_na_double};

fn count(n: usize) -> Result<Dynamic> {
    i32::try_from(n).map(integer).map_err(|_| faults::TooLarge::error())
}

/// `length(x)`.
pub fn length(x: View<'_>) -> Result<Dynamic> {
    count(x.len())
}

/// `dim(x)`.
pub fn dim(x: View<'_>) -> Result<Dynamic> {
    Ok(if x.dim.is_empty() { Data::Null } else { Data::Integer(map(x.dim, |&extent| extent as i32)) }.into())
}

/// `nrow(x)`.
pub fn nrow(x: View<'_>) -> Result<Dynamic> {
    x.dim.first().map_or(Ok(Dynamic::default()), |&rows| count(rows))
}

/// `ncol(x)`.
pub fn ncol(x: View<'_>) -> Result<Dynamic> {
    match *x.dim {
        [] => Ok(Dynamic::default()),
        [_] => Ok(integer(NA_INTEGER)),
        [_, columns, ..] => count(columns),
    }
}

/// `NROW(x)`.
pub fn nrow_or_length(x: View<'_>) -> Result<Dynamic> {
    count(x.dim.first().copied().unwrap_or(x.len()))
}

/// `NCOL(x)`.
pub fn ncol_or_one(x: View<'_>) -> Result<Dynamic> {
    count(x.dim.get(1).copied().unwrap_or(1))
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
    match (x.dim.len(), x.cells) {
        (0, Cells::Integer(_)) => type_of(x),
        (0, _) => mode(x),
        (2, _) => Ok(Data::Character(vec![Some("matrix".into()), Some("array".into())]).into()),
        _ => Ok(string("array")),
    }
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
    is_integer "is.integer" Cells::Integer(_),
    is_double "is.double" Cells::Double(_),
    is_numeric "is.numeric" Cells::Integer(_) | Cells::Double(_),
    is_character "is.character" Cells::Character(_),
    is_function "is.function" Cells::Function(_),
    is_list "is.list" Cells::List(_),
}

/// `is.atomic(x)`.
pub fn is_atomic(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(mode_of(x).is_some()))
}

/// A test for a kind of object that rshape never makes.
pub fn is_never(_x: View<'_>) -> Result<Dynamic> {
    Ok(logical(false))
}

/// `is.vector(x)`.
pub fn is_vector(x: View<'_>) -> Result<Dynamic> {
    Ok(logical(x.dim.is_empty() && !matches!(x.cells, Cells::Null | Cells::Function(_))))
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
    mode_of(x).map(|_| logical(has_na(x))).ok_or_else(|| no_cells(x, "anyNA() applied to non-(list or vector) of"))
}

fn no_cells(x: View<'_>, words: &str) -> Error {
    match x.cells {
        Cells::Function(_) => Error::new(format!("{words} type 'closure'")),
        _ => not_a_vector(x, "any"),
    }
}

/// `identical(x, y)`.
pub fn identical(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    same(x, y).map(logical)
}

fn same(x: View<'_>, y: View<'_>) -> Result<bool> {
    if x.dim != y.dim || x.names != y.names || x.len() != y.len() {
        return Ok(false);
    }
    Ok(match (x.cells, y.cells) {
        (Cells::Null, Cells::Null) => true,
        (Cells::Logical(x), Cells::Logical(y)) | (Cells::Integer(x), Cells::Integer(y)) => x == y,
        (Cells::Double(x), Cells::Double(y)) => {
            x.iter().zip(y).all(|(&x, &y)| x == y || (x.is_nan() && y.is_nan() && is_na_double(x) == is_na_double(y)))
        }
        (Cells::Character(x), Cells::Character(y)) => x == y,
        (Cells::List(x), Cells::List(y)) => x
            .iter()
            .zip(y.iter())
            .try_fold(true, |so_far, (x, y)| Ok::<_, Error>(so_far && x.name == y.name && same(x.value, y.value)?))?,
        // R compares their environments, which do not exist here.
        (Cells::Function(_), Cells::Function(_)) => return Err(Error::unsupported("`identical` of two functions")),
        _ => false,
    })
}
