//! `+ - * / ^ %% %/%`.

use super::recycle::{Recycled, zip};
use crate::faults::{self, Result};
use crate::kernels::common::coerce::{Mode, doubles, integers, map, numeric_mode, wrong_mode};
use crate::kernels::common::extended::Extended;
use crate::kernels::common::results::shaped_like;
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_INTEGER, View};

type Loop<T> = fn(&[T], &[T]) -> Buffer<T>;

/// `e1 + e2`, or `+e1`.
pub fn add(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    if e2.is_missing() {
        return unary(e1, 1);
    }
    binary(e1, e2, |x, y| zip(x, y, |x, y| x + y), Some(|x, y| checked(x, y, |x, y| x + y)))
}

/// `e1 - e2`, or `-e1`.
pub fn subtract(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    if e2.is_missing() {
        return unary(e1, -1);
    }
    binary(e1, e2, |x, y| zip(x, y, |x, y| x - y), Some(|x, y| checked(x, y, |x, y| x - y)))
}

/// `e1 * e2`.
pub fn multiply(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    binary(e1, e2, |x, y| zip(x, y, |x, y| x * y), Some(|x, y| checked(x, y, |x, y| x * y)))
}

/// `e1 / e2`.
pub fn divide(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    binary(e1, e2, |x, y| zip(x, y, |x, y| x / y), None)
}

/// `e1 ^ e2`.
pub fn power(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    binary(e1, e2, |x, y| zip(x, y, power_cell), None)
}

/// `e1 %% e2`.
pub fn modulo(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    binary(e1, e2, |x, y| zip(x, y, modulo_cell), Some(|x, y| zip(x, y, |x, y| divide_integers(x, y).1)))
}

/// `e1 %/% e2`.
pub fn int_divide(e1: View<'_>, e2: View<'_>) -> Result<Dynamic> {
    binary(e1, e2, |x, y| zip(x, y, int_divide_cell), Some(|x, y| zip(x, y, |x, y| divide_integers(x, y).0)))
}

/// `x ^ y` for one pair of doubles.
#[inline]
pub fn power_cell(x: f64, y: f64) -> f64 {
    if y == 2.0 { x * x } else { general_power(x, y) }
}

fn general_power(x: f64, y: f64) -> f64 {
    match (x, y) {
        (1.0, _) | (_, 0.0) => 1.0,
        _ if y.is_nan() => y,
        _ if x.is_nan() => x,
        // Unlike C, R ignores the sign of zero, and gives a negative base no limit at infinity.
        (0.0, _) => 0f64.powf(y),
        _ if x < 0.0 && y.fract() != 0.0 => f64::NAN,
        (f64::NEG_INFINITY, ..0.0) => 0.0,
        _ => x.powf(y),
    }
}

/// `x %% y` for one pair of doubles: the remainder with the sign of `y`.
#[inline]
pub fn modulo_cell(x: f64, y: f64) -> f64 {
    small_whole(x, y).map_or_else(|| general_modulo(x, y), |(x, y)| floored(x, y).1 as f64)
}

/// `x %/% y` for one pair of doubles: the quotient, rounded down.
#[inline]
pub fn int_divide_cell(x: f64, y: f64) -> f64 {
    small_whole(x, y).map_or_else(|| general_int_divide(x, y), |(x, y)| floored(x, y).0 as f64)
}

/// From here on, doubles have no fraction.
const WHOLE: f64 = 1.0 / f64::EPSILON;

/// The usual operands of `%%` and `%/%`, for which integer division is exact and quick.
#[inline]
fn small_whole(x: f64, y: f64) -> Option<(i64, i64)> {
    let (a, b) = (x as i64, y as i64);
    (a as f64 == x && b as f64 == y && b != 0 && x.abs() < WHOLE && y.abs() < WHOLE).then_some((a, b))
}

#[inline]
fn floored(x: i64, y: i64) -> (i64, i64) {
    let (quotient, rest) = (x / y, x % y);
    if rest != 0 && (rest < 0) != (y < 0) { (quotient - 1, rest + y) } else { (quotient, rest) }
}

fn divide_integers(x: i32, y: i32) -> (i32, i32) {
    if x == NA_INTEGER || y == NA_INTEGER || y == 0 {
        return (NA_INTEGER, NA_INTEGER);
    }
    let (quotient, rest) = floored(x.into(), y.into());
    (quotient as i32, rest as i32)
}

/// `x - times * y`.
fn remainder(x: Extended, times: Extended, y: f64) -> Extended {
    x.plus(times.times((-y).into()))
}

fn opposite_signs(x: f64, y: f64) -> bool {
    (x < 0.0 && y > 0.0) || (x > 0.0 && y < 0.0)
}

fn general_modulo(x: f64, y: f64) -> f64 {
    match (x, y) {
        (_, 0.0) => f64::NAN,
        _ if y.is_nan() => y,
        _ if x.is_nan() => x,
        _ if x.abs() < y.abs() && y.abs() > WHOLE => x + if opposite_signs(x, y) { y } else { 0.0 },
        _ => {
            let quotient = x / y;
            if quotient.is_finite() && quotient.abs() > WHOLE {
                faults::warn("probable complete loss of accuracy in modulus");
            }
            // The rounded quotient may be one too large, which a second step takes back.
            let rest = remainder(x.into(), quotient.floor().into(), y);
            remainder(rest, rest.over(y).floor(), y).value()
        }
    }
}

fn general_int_divide(x: f64, y: f64) -> f64 {
    match x / y {
        _ if y.is_nan() => y,
        quotient if quotient.is_nan() || quotient.abs() > WHOLE => quotient,
        quotient if quotient.abs() < 1.0 => f64::from(-i32::from(opposite_signs(x, y))),
        quotient => quotient.floor() + remainder(x.into(), quotient.floor().into(), y).over(y).floor().value(),
    }
}

/// Integer arithmetic whose overflows are `NA`, with R's warning.
#[inline]
fn checked(x: &[i32], y: &[i32], f: impl Fn(i64, i64) -> i64) -> Buffer<i32> {
    let is_na = |x: i32, y: i32| (x == NA_INTEGER) | (y == NA_INTEGER);
    let out =
        zip(x, y, |x, y| i32::try_from(f(x.into(), y.into())).ok().filter(|_| !is_na(x, y)).unwrap_or(NA_INTEGER));
    warn_of_overflow(&out, x, y);
    out
}

fn warn_of_overflow(out: &[i32], x: &[i32], y: &[i32]) {
    let mut cells = out.iter().zip(x.iter().cycle().zip(y.iter().cycle()));
    if out.contains(&NA_INTEGER) && cells.any(|(&out, (&x, &y))| out == NA_INTEGER && x != out && y != out) {
        faults::warn("NAs produced by integer overflow");
    }
}

fn unary(x: View<'_>, sign: i32) -> Result<Dynamic> {
    let data = match x.cells {
        // `NA` wraps to itself.
        Cells::Logical(cells) | Cells::Integer(cells) => Data::Integer(map(cells, |x| x.wrapping_mul(sign))),
        Cells::Double(cells) => Data::Double(map(cells, |&x| if sign < 0 { -x } else { x })),
        _ => return Err(wrong_mode(&[x], faults::InvalidUnary::error(x.type_name()))),
    };
    Ok(shaped_like(data, x))
}

fn binary(x: View<'_>, y: View<'_>, on_doubles: Loop<f64>, on_integers: Option<Loop<i32>>) -> Result<Dynamic> {
    let Some(mode) = numeric_mode(x, y) else {
        return Err(wrong_mode(&[x, y], faults::NonNumericOperand::error(x.type_name(), y.type_name())));
    };
    let shape = Recycled::arithmetic(x, y)?;
    Ok(shape.with(match on_integers {
        Some(run) if mode < Mode::Double => Data::Integer(run(&integers(x)?, &integers(y)?)),
        _ => Data::Double(on_doubles(&doubles(x)?, &doubles(y)?)),
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
    #[test]
    fn quotient_and_remainder_rebuild_the_dividend(x in -1e6..1e6, size in 1e-3..1e3f64, negative: bool) {
    let y: f64 = if negative { -size } else { size };
    let (quotient, rest) = (int_divide_cell(x, y), modulo_cell(x, y));
    prop_assert!(quotient.fract() == 0.0 && (0.0..=1.0).contains(&(rest / y)));
    prop_assert!((quotient * y + rest - x).abs() < 1e-9);
    }

    #[test]
    fn the_quick_division_of_whole_numbers_agrees_with_the_general_one(x: i32, y in -50..50) {
    let (x, y) = (f64::from(x), f64::from(if y == 0 { 1 } else { y }));
    prop_assert_eq!(modulo_cell(x, y), general_modulo(x, y));
    prop_assert_eq!(int_divide_cell(x, y), general_int_divide(x, y));
    }

    #[test]
    fn integer_products_are_exact_or_na(x: i32, y in -3..3) {
    let product = multiply(View::plain(Cells::Integer(&[x])), View::plain(Cells::Integer(&[y])))?;
    let expected = x.checked_mul(y).filter(|_| x != NA_INTEGER).unwrap_or(NA_INTEGER);
    prop_assert!(matches!(product.data, Data::Integer(cells) if cells[..] == [expected]));
    }
    }
}
