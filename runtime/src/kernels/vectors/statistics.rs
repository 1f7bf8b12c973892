//! Means, medians, variances and correlations.

use super::inspect::has_na;
use super::sort::ascending;
use super::summary::numbers;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{Mode, doubles, flag, mode_of, to_mode, wrong_mode};
use crate::kernels::common::extended::{self, Extended};
use crate::kernels::common::results::{cells_at, double};
use crate::storage::{Buffer, Cells, Data, Dynamic, MAX_LENGTH, NA_DOUBLE, Names, View};
use smallvec::smallvec;
use std::sync::Arc;

/// `mean(x, trim, na.rm, ...)`.
pub fn mean(x: View<'_>, trim: View<'_>, na_rm: View<'_>, _dots: View<'_>) -> Result<Dynamic> {
    if !is_number(x) {
        return Err(wrong_mode(&[x], faults::NotAveraged::error(x.mode_name())));
    }
    let na_rm = matches!(na_rm.cells, Cells::Logical([1]));
    let cells = numbers(x, na_rm)?;
    let trim = match trim.cells {
        Cells::Missing => 0.0,
        Cells::Integer([_]) | Cells::Double([_]) => doubles(trim)?[0],
        _ => return Err(wrong_mode(&[trim], Error::new("'trim' must be numeric of length one"))),
    };
    match trim {
        _ if trim <= 0.0 || cells.is_empty() => Ok(double(extended::mean(&cells))),
        _ if trim.is_nan() => Err(Error::new("missing value where TRUE/FALSE needed")),
        _ if !na_rm && has_na(x) => Ok(double(NA_DOUBLE)),
        0.5.. => middle(x),
        _ => {
            let mut cells = cells.into_buffer();
            cells.sort_unstable_by(f64::total_cmp);
            let cut = (cells.len() as f64 * trim) as usize;
            Ok(double(extended::mean(&cells[cut..cells.len() - cut])))
        }
    }
}

/// `median(x, na.rm)`: of the mode of `x`, unless two cells are averaged.
pub fn median(x: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    match mode_of(x) {
        None => Err(wrong_mode(&[x], Error::new("'x' must be atomic"))),
        Some(_) if !flag(na_rm, "na.rm", false)? && has_na(x) => absent(x),
        // R drops the names unless there are none to drop, and then picks a cell past the end.
        Some(_) if x.is_empty() && x.dim.is_empty() && x.names.is_some() => Ok(Dynamic {
            names: Some(Arc::new(Names { along: vec![Some(vec![None])], ..Names::default() })),
            ..absent(x)?
        }),
        Some(_) => middle(x),
    }
}

/// `NA` in the mode of `x`.
fn absent(x: View<'_>) -> Result<Dynamic> {
    to_mode(double(NA_DOUBLE).view(), mode_of(x).unwrap_or(Mode::Null)).map(Dynamic::from)
}

/// The median of the cells that are not `NA`.
fn middle(x: View<'_>) -> Result<Dynamic> {
    let order = ascending(x);
    match order.len() {
        0 => absent(x),
        n if n % 2 == 1 => Ok(cells_at(x, &[order[n / 2]]).into()),
        n => {
            let pair = Dynamic::from(cells_at(x, &order[n / 2 - 1..=n / 2]));
            mean(pair.view(), View::MISSING, View::MISSING, View::MISSING)
        }
    }
}

/// `var(x, y, na.rm)`.
pub fn var(x: View<'_>, y: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    let y = given(y);
    for (name, side) in [("x", Some(x)), ("y", y)] {
        if let Some(side) = side.filter(|&side| mode_of(side).is_none()) {
            return Err(wrong_mode(&[side], Error::new(format!("is.atomic({name}) is not TRUE"))));
        }
    }
    if matches!(x.cells, Cells::Null) {
        return Err(Error::new("'x' is NULL"));
    }
    covariances(x, y, flag(na_rm, "na.rm", false)?, false)
}

/// `sd(x, na.rm)`.
pub fn sd(x: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    let cells = numbers(x, flag(na_rm, "na.rm", false)?)?;
    let column = Centred::new(&cells);
    Ok(double(column.covariance(column).sqrt()))
}

/// `cov(x, y)`.
pub fn cov(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    let y = checked_pair(x, y, |name| Error::new(format!("is.numeric({name}) || is.logical({name}) is not TRUE")))?;
    covariances(x, y, false, false)
}

/// `cor(x, y)`.
pub fn cor(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    let y = checked_pair(x, y, |name| match name {
        "x" => faults::NotNumeric::error(x.mode_name()),
        _ => Error::new("'y' must be numeric"),
    })?;
    covariances(x, y, false, true)
}

fn is_number(x: View<'_>) -> bool {
    matches!(x.cells, Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_)) && x.levels().is_none()
}

fn given(y: View<'_>) -> Option<View<'_>> {
    Some(y).filter(|y| !matches!(y.cells, Cells::Missing | Cells::Null))
}

/// Checks the arguments of `cov` or `cor`, and gives `y` if there is one.
fn checked_pair<'a>(x: View<'_>, y: View<'a>, not_numeric: impl Fn(&str) -> Error) -> Result<Option<View<'a>>> {
    match given(y) {
        None if x.dim.len() != 2 => Err(Error::new("supply both 'x' and 'y' or a matrix-like 'x'")),
        _ if !is_number(x) => Err(wrong_mode(&[x], not_numeric("x"))),
        Some(y) if !is_number(y) => Err(wrong_mode(&[y], not_numeric("y"))),
        y => Ok(y),
    }
}

/// A column and its mean.
#[derive(Clone, Copy)]
struct Centred<'a> {
    cells: &'a [f64],
    /// `None` if the column is too short to vary, or holds `NA`.
    mean: Option<f64>,
}

impl<'a> Centred<'a> {
    fn new(cells: &'a [f64]) -> Self {
        Self { cells, mean: (cells.len() > 1 && !cells.iter().any(|x| x.is_nan())).then(|| extended::mean(cells)) }
    }

    fn covariance(self, other: Self) -> f64 {
        let (Some(left), Some(right)) = (self.mean, other.mean) else { return NA_DOUBLE };
        let pairs = self.cells.iter().zip(other.cells);
        // Short columns get R's very roundings; for long ones a compensated sum is as accurate and far quicker.
        let total = if self.cells.len() <= 256 {
            let deviation = |x: f64, mean: f64| Extended::from(x).accumulate(-mean);
            pairs
                .map(|(&x, &y)| deviation(x, left).times(deviation(y, right)))
                .fold(Extended::default(), Extended::plus)
        } else {
            pairs.map(|(x, y)| (x - left) * (y - right)).fold(Extended::default(), Extended::accumulate)
        };
        total.over(self.cells.len() as f64 - 1.0).value()
    }
}

/// The covariance or correlation of each column of `x` with each of `y`. Anything but a matrix is one column.
fn covariances(x: View<'_>, y: Option<View<'_>>, na_rm: bool, correlate: bool) -> Result<Dynamic> {
    let (alone, y) = (y.is_none(), y.unwrap_or(x));
    let extents = |x: View<'_>| if let [rows, columns] = *x.dim { (rows, columns) } else { (x.len(), 1) };
    let ((rows, across_x), (other_rows, across_y)) = (extents(x), extents(y));
    if rows != other_rows {
        return Err(faults::IncompatibleRows::error(rows, other_rows));
    }
    let mut out = Buffer::new();
    let size = across_x.checked_mul(across_y).filter(|&size| size <= MAX_LENGTH);
    size.and_then(|size| out.try_reserve_exact(size).ok()).ok_or_else(faults::TooLarge::error)?;

    let (left, right) = (doubles(x)?, doubles(y)?);
    let complete =
        |row: usize| [&left, &right].iter().all(|side| side.iter().skip(row).step_by(rows).all(|x| !x.is_nan()));
    let kept: Buffer<usize> = (0..rows).filter(|&row| !na_rm || complete(row)).collect();
    let gather = |cells: &[f64], across: usize| -> Buffer<f64> {
        (0..across).flat_map(|j| kept.iter().map(move |row| cells[j * rows + row])).collect()
    };
    let (left, right) = (gather(&left, across_x), gather(&right, across_y));
    let (left, right) = (columns(&left, across_x, correlate), columns(&right, across_y, correlate));

    let mut constant = false;
    for (j, &(b, spread_b)) in right.iter().enumerate() {
        out.extend(left.iter().enumerate().map(|(i, &(a, spread_a))| match () {
            () if !correlate => a.covariance(b),
            () if alone && i == j && rows > 1 => 1.0,
            () if a.mean.is_none() || b.mean.is_none() => NA_DOUBLE,
            () if spread_a == 0.0 || spread_b == 0.0 => {
                constant = true;
                NA_DOUBLE
            }
            () => (a.covariance(b) / (spread_a * spread_b)).clamp(-1.0, 1.0),
        }));
    }
    if constant {
        faults::warn("the standard deviation is zero");
    }
    if x.dim.len() != 2 && y.dim.len() != 2 {
        return Ok(Data::Double(out).into());
    }
    let along = [x, y].map(|side| side.names_along(1).filter(|_| side.dim.len() == 2).map(<[_]>::to_vec));
    let names = along.iter().any(Option::is_some).then(|| Arc::new(Names { along: along.into(), ..Names::default() }));
    Ok(Dynamic { data: Data::Double(out), dim: smallvec![across_x, across_y], names })
}

/// Each of `count` columns, with its standard deviation if `spread`.
fn columns(cells: &[f64], count: usize, spread: bool) -> Buffer<(Centred<'_>, f64)> {
    let rows = cells.len() / count.max(1);
    let columns = (0..count).map(|j| Centred::new(&cells[j * rows..][..rows]));
    columns.map(|column| (column, if spread { column.covariance(column).sqrt() } else { 1.0 })).collect()
}
