//! Mathematical functions, cell by cell.

use super::recycle::zip;
use super::{arithmetic, special};
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{Coerced, doubles, map, wrong_mode};
use crate::kernels::common::results::shaped_like;
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_DOUBLE, View, is_na_double};

macro_rules! unary_functions {
    ($($name:ident: $cell:expr,)*) => {$(
        #[doc = concat!("`", stringify!($name), "(x)`.")]
        pub fn $name(x: View<'_>) -> Result<Dynamic> {
            unary(x, $cell)
        }
    )*};
}

unary_functions! {
    sign: |x| if x == 0.0 { 0.0 } else { x.signum() },
    exp: f64::exp,
    expm1: f64::exp_m1,
    log2: f64::log2,
    log10: f64::log10,
    log1p: f64::ln_1p,
    sin: f64::sin,
    cos: f64::cos,
    tan: f64::tan,
    asin: f64::asin,
    acos: f64::acos,
    atan: f64::atan,
    sinh: f64::sinh,
    cosh: f64::cosh,
    tanh: f64::tanh,
    gamma: special::gamma,
    lgamma: libm::lgamma,
    floor: f64::floor,
    ceiling: f64::ceil,
    trunc: f64::trunc,
}

/// `abs(x)`.
pub fn abs(x: View<'_>) -> Result<Dynamic> {
    let data = match x.cells {
        // `NA` wraps to itself.
        Cells::Logical(cells) | Cells::Integer(cells) => Data::Integer(map(cells, |x| x.wrapping_abs())),
        _ => Data::Double(map(&numbers(x)?, |x| x.abs())),
    };
    Ok(shaped_like(data, x))
}

/// `sqrt(x)`.
pub fn sqrt(x: View<'_>) -> Result<Dynamic> {
    let cells = numbers(x)?;
    Ok(finish(map(&cells, |x| x.sqrt()), &cells, &[0.0], x))
}

/// `factorial(x)`.
pub fn factorial(x: View<'_>) -> Result<Dynamic> {
    gamma(arithmetic::add(x, View::plain(Cells::Double(&[1.0])))?.view())
}

/// `log(x, base)`.
pub fn log(x: View<'_>, base: View<'_>) -> Result<Dynamic> {
    match base.cells {
        Cells::Missing => unary(x, f64::ln),
        Cells::Logical([]) | Cells::Integer([]) | Cells::Double([]) => {
            Err(Error::new("invalid argument 'base' of length 0"))
        }
        _ => binary(x, base, special::log),
    }
}

/// `atan2(y, x)`.
pub fn atan2(y: View<'_>, x: View<'_>) -> Result<Dynamic> {
    binary(y, x, f64::atan2)
}

/// `choose(n, k)`.
pub fn choose(n: View<'_>, k: View<'_>) -> Result<Dynamic> {
    binary(n, k, special::choose)
}

/// `round(x, digits)`.
pub fn round(x: View<'_>, digits: View<'_>) -> Result<Dynamic> {
    to_digits(x, digits, 0.0, special::round)
}

/// `signif(x, digits)`.
pub fn signif(x: View<'_>, digits: View<'_>) -> Result<Dynamic> {
    to_digits(x, digits, 6.0, special::signif)
}

fn to_digits(x: View<'_>, digits: View<'_>, default: f64, f: fn(f64, f64) -> f64) -> Result<Dynamic> {
    match digits.cells {
        Cells::Missing => binary(x, View::plain(Cells::Double(&[default])), f),
        _ if digits.is_empty() => Err(wrong_mode(&[digits], Error::new("invalid second argument of length 0"))),
        _ => binary(x, digits, f),
    }
}

fn numbers(x: View<'_>) -> Result<Coerced<'_, f64>> {
    match x.cells {
        Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_) => doubles(x),
        _ => Err(wrong_mode(&[x], faults::NonNumericMaths::error(x.type_name()))),
    }
}

/// These functions are calls in any case, so one loop serves them all.
fn unary(x: View<'_>, f: fn(f64) -> f64) -> Result<Dynamic> {
    let cells = numbers(x)?;
    Ok(finish(map(&cells, |&x| if x.is_nan() { x } else { f(x) }), &cells, &[0.0], x))
}

/// Unlike operators, these recycle unevenly without complaint, and take their shape from the longer argument.
fn binary(x: View<'_>, y: View<'_>, f: fn(f64, f64) -> f64) -> Result<Dynamic> {
    let (left, right) = (numbers(x)?, numbers(y)?);
    let out = zip(&left, &right, |x, y| match () {
        () if is_na_double(x) || is_na_double(y) => NA_DOUBLE,
        () if x.is_nan() || y.is_nan() => f64::NAN,
        () => f(x, y),
    });
    let shape = [x, y].into_iter().find(|side| side.len() == out.len() && (x.is_empty() || !y.is_empty()));
    Ok(finish(out, &left, &right, shape.unwrap_or(View::NULL)))
}

/// Warns if a cell is NaN though neither of its inputs is.
fn finish(out: Buffer<f64>, x: &[f64], y: &[f64], shape: View<'_>) -> Dynamic {
    let mut cells = out.iter().zip(x.iter().cycle().zip(y.iter().cycle()));
    let any_nan = out.iter().fold(false, |any, cell| any | cell.is_nan());
    if any_nan && cells.any(|(out, (x, y))| out.is_nan() && !x.is_nan() && !y.is_nan()) {
        faults::warn("NaNs produced");
    }
    shaped_like(Data::Double(out), shape)
}
