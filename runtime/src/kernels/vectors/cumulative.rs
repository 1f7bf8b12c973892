//! Running totals and differences.

use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{doubles, map, mode_of, not_a_vector};
use crate::kernels::common::extended::{Extended, Product};
use crate::kernels::common::results::{element_names, elements_at, named, rows_at};
use crate::kernels::elementwise::arithmetic::subtract;
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_INTEGER, View};

/// `cumsum(x)`.
pub fn cumsum(x: View<'_>) -> Result<Dynamic> {
    let mut total = Extended::default();
    let add = |total: i32, x: i32| {
        total.checked_add(x).filter(|&sum| sum != NA_INTEGER).unwrap_or_else(|| {
            faults::warn("integer overflow in 'cumsum'; use 'cumsum(as.numeric(.))'");
            NA_INTEGER
        })
    };
    if let Some(sums) = running_integers(x, add) {
        return Ok(sums);
    }
    running_doubles(x, |_, x| {
        total = total.accumulate(x);
        total.value()
    })
}

/// `cumprod(x)`.
pub fn cumprod(x: View<'_>) -> Result<Dynamic> {
    let mut total = Product::ONE;
    running_doubles(x, |_, x| {
        total = total.times(x);
        total.value()
    })
}

/// `cummin(x)`.
pub fn cummin(x: View<'_>) -> Result<Dynamic> {
    running_integers(x, i32::min).map_or_else(|| running_doubles(x, f64::min), Ok)
}

/// `cummax(x)`.
pub fn cummax(x: View<'_>) -> Result<Dynamic> {
    running_integers(x, i32::max).map_or_else(|| running_doubles(x, f64::max), Ok)
}

/// The running results if `x` is integer or logical. `NA` stays to the end.
fn running_integers(x: View<'_>, step: impl Fn(i32, i32) -> i32) -> Option<Dynamic> {
    let (Cells::Logical(cells) | Cells::Integer(cells)) = x.cells else { return None };
    let mut last = None;
    let out = map(cells, |&x| {
        *last.insert(last.map_or(x, |last: i32| if last.min(x) == NA_INTEGER { NA_INTEGER } else { step(last, x) }))
    });
    Some(named(Data::Integer(out), element_names(x).map(<[_]>::to_vec)))
}

/// `step` takes the last result, at first the first cell, and a cell. The first `NA` or NaN stays to the end.
fn running_doubles(x: View<'_>, mut step: impl FnMut(f64, f64) -> f64) -> Result<Dynamic> {
    let cells = doubles(x)?;
    let mut last = cells.first().copied().unwrap_or_default();
    let out = map(&cells, |&x| {
        if !last.is_nan() {
            last = if x.is_nan() { x } else { step(last, x) };
        }
        last
    });
    Ok(named(Data::Double(out), element_names(x).map(<[_]>::to_vec)))
}

/// `diff(x, lag, differences)`.
pub fn diff(x: View<'_>, lag: View<'_>, differences: View<'_>) -> Result<Dynamic> {
    let (lag, differences) = (positive(lag)?, positive(differences)?);
    match x.cells {
        Cells::Function(_) => return Err(faults::NotSubsettable::error()),
        _ if mode_of(x).is_none() => return Err(not_a_vector(x, "any")),
        _ => {}
    }
    let extent = |x: View<'_>| if let [rows, _] = *x.dim { rows } else { x.len() };
    if lag.saturating_mul(differences) >= extent(x) {
        return Ok(elements_at(x, &[]));
    }
    let once = |x: View<'_>| {
        let part = |start: usize| {
            let positions: Buffer<usize> = (start..start + extent(x) - lag).collect();
            if x.dim.len() == 2 { rows_at(x, &positions) } else { elements_at(x, &positions) }
        };
        subtract(part(lag).view(), part(0).view())
    };
    (1..differences).try_fold(once(x)?, |last, _| once(last.view()))
}

fn positive(count: View<'_>) -> Result<usize> {
    if count.is_missing() {
        return Ok(1);
    }
    match *doubles(count)? {
        [n] if n.is_nan() => Err(Error::new("missing value where TRUE/FALSE needed")),
        [n] if n >= 1.0 && n.fract() > 0.0 => Err(Error::unsupported("a fraction as `lag` or `differences`")),
        [n] if n >= 1.0 => Ok(n as usize),
        _ => Err(faults::InvalidLag::error()),
    }
}
