//! Summaries of all the cells of several arguments.

use crate::faults::{self, Result};
use crate::kernels::common::coerce::{
    Coerced, Mode, doubles, highest_mode, integers, logicals, mode_of, texts, wrong_mode,
};
use crate::kernels::common::collate::collate;
use crate::kernels::common::extended::{self, Product};
use crate::kernels::common::results::{double, integer, string};
use crate::print::number::{PRINT_DIGITS, double_text};
use crate::storage::{Cells, Data, Dynamic, NA_DOUBLE, NA_INTEGER, Text, View, is_na_double};
use smallvec::smallvec;
use std::cmp::Ordering;

/// `sum(..., na.rm)`. As in R, a sum of integers that no integer holds is a double.
pub fn sum(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    if let (1, Cells::Missing) = (dots.len(), na_rm.cells)
        && let Some(Cells::Double(cells)) = dots.items().values().next().map(|x| x.cells)
    {
        return Ok(double(extended::sum(cells)));
    }
    let na_rm = removes_na(na_rm)?;
    if checked_mode(dots, Mode::Double)? == Mode::Double {
        let mut total = 0.0;
        for x in dots.items().values() {
            total = prefer_na(total, extended::sum(&numbers(x, na_rm)?), |total, part| total + part);
        }
        return Ok(double(total));
    }
    let mut total = 0i128;
    for x in dots.items().values() {
        let add = |(sum, absent): (i64, i64), &x: &i32| (sum + i64::from(x), absent + i64::from(x == NA_INTEGER));
        let (sum, absent) = integers(x)?.iter().fold((0, 0), add);
        if absent > 0 && !na_rm {
            return Ok(integer(NA_INTEGER));
        }
        total += i128::from(sum - absent * i64::from(NA_INTEGER));
    }
    Ok(if total.abs() <= i32::MAX.into() { integer(total as i32) } else { double(total as f64) })
}

/// `prod(..., na.rm)`.
pub fn prod(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    let na_rm = removes_na(na_rm)?;
    checked_mode(dots, Mode::Double)?;
    let mut total = 1.0;
    for x in dots.items().values() {
        let cells = numbers(x, na_rm)?;
        let part =
            missing_value(&cells).unwrap_or_else(|| cells.iter().copied().fold(Product::ONE, Product::times).value());
        total = prefer_na(total, part, |total, part| total * part);
    }
    Ok(double(total))
}

/// `min(..., na.rm)`.
pub fn min(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    extreme(dots, removes_na(na_rm)?, Ordering::Less, false)
}

/// `max(..., na.rm)`.
pub fn max(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    extreme(dots, removes_na(na_rm)?, Ordering::Greater, false)
}

/// `range(..., na.rm)`.
pub fn range(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    let end = |side: Ordering| extreme(dots, removes_na(na_rm)?, side, true);
    let mut ends = end(Ordering::Less)?;
    match (&mut ends.data, end(Ordering::Greater)?.data) {
        (Data::Integer(low), Data::Integer(high)) => low.extend(high),
        (Data::Double(low), Data::Double(high)) => low.extend(high),
        (Data::Character(low), Data::Character(high)) => low.extend(high),
        _ => {}
    }
    Ok(ends)
}

/// `any(..., na.rm)`.
pub fn any(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    quantify(dots, removes_na(na_rm)?, 1)
}

/// `all(..., na.rm)`.
pub fn all(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    quantify(dots, removes_na(na_rm)?, 0)
}

/// The cells as doubles, without `NA` and NaN if `na_rm`.
pub fn numbers(x: View<'_>, na_rm: bool) -> Result<Coerced<'_, f64>> {
    let cells = doubles(x)?;
    if na_rm && cells.iter().any(|x| x.is_nan()) {
        return Ok(Coerced::Converted(cells.iter().copied().filter(|x| !x.is_nan()).collect()));
    }
    Ok(cells)
}

/// These functions take anything but `FALSE` for true.
fn removes_na(na_rm: View<'_>) -> Result<bool> {
    Ok(!na_rm.is_missing() && logicals(na_rm)?.first() != Some(&0))
}

/// The highest mode of the arguments, none of which may be above `limit`.
fn checked_mode(dots: View<'_>, limit: Mode) -> Result<Mode> {
    match dots.items().values().find(|&x| mode_of(x).is_none_or(|mode| mode > limit)) {
        Some(x) => Err(wrong_mode(&[x], faults::InvalidType::error(x.type_name()))),
        None => highest_mode(dots.items().values()),
    }
}

/// `NA` if a cell is, otherwise NaN if a cell is.
fn missing_value(cells: &[f64]) -> Option<f64> {
    let any_nan = cells.iter().fold(false, |any, x| any | x.is_nan());
    any_nan.then(|| if cells.iter().any(|&x| is_na_double(x)) { NA_DOUBLE } else { f64::NAN })
}

fn prefer_na(x: f64, y: f64, f: impl Fn(f64, f64) -> f64) -> f64 {
    missing_value(&[x, y]).unwrap_or_else(|| f(x, y))
}

/// The cell furthest to `side`. With `combined`, numbers among strings are compared as strings from the start.
fn extreme(dots: View<'_>, na_rm: bool, side: Ordering, combined: bool) -> Result<Dynamic> {
    let mode = checked_mode(dots, Mode::Character)?;
    if mode == Mode::Character {
        return Ok(Data::Character(vec![extreme_text(dots, na_rm, side, combined)?]).into());
    }
    let mut best = None;
    for x in dots.items().values() {
        if let Some(part) = extreme_number(&numbers(x, na_rm)?, side) {
            best = extreme_number(&[best.unwrap_or(part), part], side);
        }
    }
    Ok(match best {
        Some(best) if mode == Mode::Double => double(best),
        Some(best) => integer(if best.is_nan() { NA_INTEGER } else { best as i32 }),
        None if side == Ordering::Less => {
            faults::warn("no non-missing arguments to min; returning Inf");
            double(f64::INFINITY)
        }
        None => {
            faults::warn("no non-missing arguments to max; returning -Inf");
            double(f64::NEG_INFINITY)
        }
    })
}

fn extreme_number(cells: &[f64], side: Ordering) -> Option<f64> {
    let sign = f64::from(side as i8);
    missing_value(cells).or_else(|| cells.iter().map(|x| x * sign).reduce(f64::max).map(|best| best * sign))
}

fn extreme_text(dots: View<'_>, na_rm: bool, side: Ordering, combined: bool) -> Result<Text> {
    let mut best: Text = None;
    for x in dots.items().values() {
        let part = match x.cells {
            Cells::Character(_) => None,
            _ if combined => None,
            _ => match extreme_number(&numbers(x, na_rm)?, side) {
                Some(part) if matches!(x.cells, Cells::Double(_)) => {
                    // Here R converts as it prints.
                    Some(if is_na_double(part) { double(part) } else { string(&double_text(part, PRINT_DIGITS)) })
                }
                Some(part) => Some(integer(if part.is_nan() { NA_INTEGER } else { part as i32 })),
                None => continue,
            },
        };
        for text in texts(part.as_ref().map_or(x, Dynamic::view))?.iter() {
            match text {
                None if !na_rm => return Ok(None),
                Some(new) if best.as_ref().is_none_or(|old| collate(new, old) == side) => best.clone_from(text),
                _ => {}
            }
        }
    }
    if best.is_none() {
        faults::warn("no non-missing arguments, returning NA");
    }
    Ok(best)
}

/// Looks for the cell that settles the answer.
fn quantify(dots: View<'_>, na_rm: bool, decisive: i32) -> Result<Dynamic> {
    let mut answer = 1 - decisive;
    for x in dots.items().values().filter(|&x| !x.is_empty() || mode_of(x).is_none()) {
        let (Cells::Logical(_) | Cells::Integer(_)) = x.cells else {
            return Err(wrong_mode(&[x], faults::CoercedToLogical::error(x.type_name())));
        };
        let cells = logicals(x)?;
        if cells.contains(&decisive) {
            answer = decisive;
            break;
        }
        if !na_rm && cells.contains(&NA_INTEGER) {
            answer = NA_INTEGER;
        }
    }
    Ok(Data::Logical(smallvec![answer]).into())
}
