//! `runif` and `rnorm`.

use super::{cells, normal};
use crate::faults::{self, Result};
use crate::kernels::common::coerce::{self, Coerced};
use crate::storage::{Cells, Data, Dynamic, Generator, NA_DOUBLE, View};

/// R's `runif`.
pub fn runif(n: View<'_>, min: View<'_>, max: View<'_>) -> Result<Dynamic> {
    draw_each(n, min, max, |generator, min, max| match () {
        () if !min.is_finite() || !max.is_finite() || max < min => f64::NAN,
        () if min == max => min,
        () => min + (max - min) * generator.uniform(),
    })
}

/// R's `rnorm`.
pub fn rnorm(n: View<'_>, mean: View<'_>, sd: View<'_>) -> Result<Dynamic> {
    draw_each(n, mean, sd, |generator, mean, sd| match () {
        () if mean.is_nan() || !sd.is_finite() || sd < 0.0 => f64::NAN,
        () if sd == 0.0 || mean.is_infinite() => mean,
        () => mean + sd * normal::standard(generator),
    })
}

/// Draws from a distribution whose two parameters default to 0 and 1. They recycle, evenly or not, with no warning.
fn draw_each(
    n: View<'_>,
    first: View<'_>,
    second: View<'_>,
    draw: impl Fn(&mut Generator, f64, f64) -> f64,
) -> Result<Dynamic> {
    let (first, second) = (parameter(first, &[0.0])?, parameter(second, &[1.0])?);
    let count = count(n)?;
    let drawn = match first.is_empty() || second.is_empty() {
        true => cells(count, |_| NA_DOUBLE)?,
        false => Generator::with(|generator| {
            cells(count, |at| draw(generator, first[at % first.len()], second[at % second.len()]))
        })?,
    };
    if drawn.iter().any(|cell| cell.is_nan()) {
        faults::warn("NAs produced");
    }
    Ok(Data::Double(drawn).into())
}

fn parameter<'a>(given: View<'a>, default: &'static [f64]) -> Result<Coerced<'a, f64>> {
    match given.cells {
        Cells::Missing => Ok(Coerced::Borrowed(default)),
        Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_) if given.levels().is_none() => coerce::doubles(given),
        _ => Err(coerce::wrong_mode(&[given], faults::InvalidParameter::error(given.type_name()))),
    }
}

/// One number says how many to draw, and any other vector has one draw for each element.
fn count(n: View<'_>) -> Result<usize> {
    match n.cells {
        Cells::Null | Cells::Function(_) | Cells::Missing | Cells::Failed(_) => {
            Err(coerce::wrong_mode(&[n], faults::InvalidDrawCount::error()))
        }
        _ if n.len() != 1 => Ok(n.len()),
        _ => match coerce::doubles(n)?[0] {
            count if count >= 0.0 && count.is_finite() => Ok(count as usize),
            _ => Err(faults::InvalidDrawCount::error()),
        },
    }
}
