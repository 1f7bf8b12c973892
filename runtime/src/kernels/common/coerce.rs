//! Reading a value's cells in another mode, and scalars from optional arguments.

use crate::faults::{self, Error, ErrorKind, Result};
use crate::print::number::{TEXT_DIGITS, double_text, logical_text};
use crate::storage::{Buffer, Cells, Data, NA_DOUBLE, NA_INTEGER, Text, View, integer_to_double, is_na_double};
use std::borrow::Cow;
use std::ops::Deref;

/// The modes of vectors, in the order of R's coercions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mode {
    /// `NULL`.
    Null,
    /// Logical.
    Logical,
    /// Integer.
    Integer,
    /// Double.
    Double,
    /// Character.
    Character,
}

/// Cells in the mode asked for: the value's own, or a conversion that is inline when short.
#[derive(Debug)]
pub enum Coerced<'a, T> {
    /// The value had that mode.
    Borrowed(&'a [T]),
    /// It had another.
    Converted(Buffer<T>),
}

impl<T> Deref for Coerced<'_, T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        match self {
            Self::Borrowed(cells) => cells,
            Self::Converted(cells) => cells,
        }
    }
}

impl<T: Copy> Coerced<'_, T> {
    /// The cells, owned.
    pub fn into_buffer(self) -> Buffer<T> {
        match self {
            Self::Borrowed(cells) => Buffer::from_slice(cells),
            Self::Converted(cells) => cells,
        }
    }
}

/// The error for using a function, a list or an absent argument as a vector of `mode`.
#[cold]
pub fn not_a_vector(x: View<'_>, mode: &str) -> Error {
    match x.cells {
        Cells::Failed(error) => error.clone(),
        Cells::Missing => Error::of(ErrorKind::MissingArgument, "argument is missing, with no default"),
        Cells::Items(_) | Cells::List(_) => Error::unsupported("a list here"),
        _ => Error::new(format!("cannot coerce type '{}' to vector of type '{mode}'", x.type_name())),
    }
}

/// The mode of a vector or `NULL`; `None` for anything else.
#[inline]
pub fn mode_of(x: View<'_>) -> Option<Mode> {
    match x.cells {
        Cells::Null => Some(Mode::Null),
        Cells::Logical(_) => Some(Mode::Logical),
        Cells::Integer(_) => Some(Mode::Integer),
        Cells::Double(_) => Some(Mode::Double),
        Cells::Character(_) => Some(Mode::Character),
        Cells::Function(_) | Cells::Items(_) | Cells::List(_) | Cells::Missing | Cells::Failed(_) => None,
    }
}

/// The mode that holds all of `values`. With a function or a list among them R would make a list.
pub fn highest_mode<'a>(values: impl IntoIterator<Item = View<'a>>) -> Result<Mode> {
    values.into_iter().try_fold(Mode::Null, |highest, x| match (mode_of(x), x.cells) {
        (Some(mode), _) => Ok(highest.max(mode)),
        (None, Cells::Function(_) | Cells::Items(_)) => Err(faults::ListResult::error()),
        (None, _) => Err(not_a_vector(x, "any")),
    })
}

/// The higher mode of two operands, if both are numbers, logicals or `NULL`.
pub fn numeric_mode(x: View<'_>, y: View<'_>) -> Option<Mode> {
    Some(mode_of(x)?.max(mode_of(y)?)).filter(|&mode| mode < Mode::Character)
}

/// `fault`, unless one of `values` is an argument that has no value.
#[cold]
pub fn wrong_mode(values: &[View<'_>], fault: Error) -> Error {
    let absent = values.iter().find(|x| matches!(x.cells, Cells::Missing | Cells::Failed(_)));
    absent.map_or(fault, |&x| not_a_vector(x, "any"))
}

/// The cells as `as.logical` gives them.
pub fn logicals(x: View<'_>) -> Result<Coerced<'_, i32>> {
    Ok(Coerced::Converted(match x.cells {
        Cells::Null => return Ok(Coerced::Borrowed(&[])),
        Cells::Logical(cells) => return Ok(Coerced::Borrowed(cells)),
        Cells::Integer(cells) => map(cells, |&x| if x == NA_INTEGER { x } else { i32::from(x != 0) }),
        Cells::Double(cells) => map(cells, |&x| if x.is_nan() { NA_INTEGER } else { i32::from(x != 0.0) }),
        Cells::Character(cells) => map(cells, |text| match text.as_deref() {
            Some("TRUE" | "true" | "True" | "T") => 1,
            Some("FALSE" | "false" | "False" | "F") => 0,
            _ => NA_INTEGER,
        }),
        _ => return Err(not_a_vector(x, "logical")),
    }))
}

/// The cells as `as.integer` gives them, with its warnings.
pub fn integers(x: View<'_>) -> Result<Coerced<'_, i32>> {
    match x.cells {
        Cells::Null => Ok(Coerced::Borrowed(&[])),
        Cells::Logical(cells) | Cells::Integer(cells) => Ok(Coerced::Borrowed(cells)),
        Cells::Double(_) | Cells::Character(_) => {
            const LIMIT: f64 = -(NA_INTEGER as f64);
            let cells = doubles(x)?;
            if cells.iter().any(|x| x.abs() >= LIMIT) {
                faults::warn("NAs introduced by coercion to integer range");
            }
            Ok(Coerced::Converted(map(&cells, |&x| if x.abs() < LIMIT { x as i32 } else { NA_INTEGER })))
        }
        _ => Err(not_a_vector(x, "integer")),
    }
}

/// The cells as `as.double` gives them, with its warning.
pub fn doubles(x: View<'_>) -> Result<Coerced<'_, f64>> {
    Ok(Coerced::Converted(match x.cells {
        Cells::Null => return Ok(Coerced::Borrowed(&[])),
        Cells::Double(cells) => return Ok(Coerced::Borrowed(cells)),
        Cells::Logical(cells) | Cells::Integer(cells) => map(cells, |&x| integer_to_double(x)),
        Cells::Character(cells) => {
            let mut unreadable = false;
            let numbers = map(cells, |text| {
                let number = text.as_deref().map_or(Some(NA_DOUBLE), parse_double);
                unreadable |= number.is_none();
                number.unwrap_or(NA_DOUBLE)
            });
            if unreadable {
                faults::warn("NAs introduced by coercion");
            }
            numbers
        }
        _ => return Err(not_a_vector(x, "double")),
    }))
}

/// The cells as `as.character` gives them.
pub fn texts(x: View<'_>) -> Result<Cow<'_, [Text]>> {
    Ok(match x.cells {
        Cells::Null => Cow::Borrowed(&[]),
        Cells::Character(cells) => Cow::Borrowed(cells),
        Cells::Logical(cells) => cells.iter().map(|&x| (x != NA_INTEGER).then(|| logical_text(x).into())).collect(),
        Cells::Integer(cells) => cells.iter().map(|&x| (x != NA_INTEGER).then(|| x.to_string().into())).collect(),
        Cells::Double(cells) => {
            cells.iter().map(|&x| (!is_na_double(x)).then(|| double_text(x, TEXT_DIGITS).into())).collect()
        }
        _ => return Err(not_a_vector(x, "character")),
    })
}

/// A copy of the cells in `mode`.
pub fn to_mode(x: View<'_>, mode: Mode) -> Result<Data> {
    Ok(match mode {
        Mode::Null => Data::Null,
        Mode::Logical => Data::Logical(logicals(x)?.into_buffer()),
        Mode::Integer => Data::Integer(integers(x)?.into_buffer()),
        Mode::Double => Data::Double(doubles(x)?.into_buffer()),
        Mode::Character => Data::Character(texts(x)?.into_owned()),
    })
}

/// The first cell of the argument `name` as a truth value, or `default` if it was left out. `NA` is an error.
pub fn flag(x: View<'_>, name: &str, default: bool) -> Result<bool> {
    if x.is_missing() {
        return Ok(default);
    }
    match logicals(x)?.first() {
        None | Some(&NA_INTEGER) => Err(invalid(name)),
        Some(&cell) => Ok(cell != 0),
    }
}

/// The first cell of the argument `name` as a double, maybe `NA`; `None` if it was left out.
pub fn number(x: View<'_>, name: &str) -> Result<Option<f64>> {
    if x.is_missing() { Ok(None) } else { doubles(x)?.first().map(|&cell| Some(cell)).ok_or_else(|| invalid(name)) }
}

/// The first cell of the argument `name` as a count, rounded down; `None` if it was left out.
pub fn count(x: View<'_>, name: &str) -> Result<Option<usize>> {
    number(x, name)?.map(|n| if n > -1.0 && n.is_finite() { Ok(n as usize) } else { Err(invalid(name)) }).transpose()
}

/// R's usual words for an argument that it cannot use.
#[cold]
pub fn invalid(name: &str) -> Error {
    Error::new(format!("invalid '{name}' argument"))
}

/// Maps cells into a buffer. Long ones go through `Vec`, whose `collect` vectorises.
#[inline]
pub fn map<A, B>(cells: &[A], f: impl FnMut(&A) -> B) -> Buffer<B> {
    let mapped = cells.iter().map(f);
    if cells.len() <= 16 { mapped.collect() } else { Buffer::from_vec(mapped.collect()) }
}

/// A number as R reads it from a string; blanks are `NA`.
pub fn parse_double(text: &str) -> Option<f64> {
    let text = text.trim();
    if text.is_empty() || text == "NA" {
        return Some(NA_DOUBLE);
    }
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let body = text.strip_prefix(['+', '-']).unwrap_or(text).to_ascii_lowercase();
    if body.starts_with(['+', '-']) {
        return None;
    }
    if let Some(hexadecimal) = body.strip_prefix("0x") {
        let (digits, exponent) = hexadecimal.split_once('p').unwrap_or((hexadecimal, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut digits = whole.chars().chain(fraction.chars());
        let value = digits.try_fold(0.0, |value, digit| Some(value * 16.0 + f64::from(digit.to_digit(16)?)))?;
        let exponent = exponent.parse::<f64>().ok()? - 4.0 * fraction.len() as f64;
        return (!hexadecimal.is_empty()).then(|| sign * value * exponent.exp2());
    }
    // R takes an exponent without digits.
    let body = ["e", "e+", "e-"].iter().find_map(|mark| body.strip_suffix(mark)).unwrap_or(&body);
    body.parse::<f64>().ok().map(|value| sign * value)
}
