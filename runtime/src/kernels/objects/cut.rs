//! `cut`: the interval that each number lies in, as a factor.

use super::factor;
use super::strings::texts;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{doubles, flag, map, number, wrong_mode};
use crate::kernels::common::results::string;
use crate::kernels::vectors::sprintf::sprintf;
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, MAX_LENGTH, NA_INTEGER, Text, View};

/// `cut(x, breaks, labels, include.lowest, right, dig.lab, ordered_result)`.
pub fn cut(
    x: View<'_>,
    breaks: View<'_>,
    labels: View<'_>,
    include_lowest: View<'_>,
    right: View<'_>,
    digits: View<'_>,
    ordered: View<'_>,
) -> Result<Dynamic> {
    if !matches!(x.cells, Cells::Integer(_) | Cells::Double(_)) || x.levels().is_some() {
        return Err(wrong_mode(&[x], faults::NotNumeric::error(x.mode_name())));
    }
    if matches!(breaks.cells, Cells::Character(_)) {
        return Err(Error::unsupported("strings as `breaks`"));
    }
    let (right, closed) = (flag(right, "right", true)?, flag(include_lowest, "include.lowest", false)?);
    let cells = doubles(x)?;
    let breaks = break_points(&cells, &doubles(breaks)?)?;
    let count = breaks.len().saturating_sub(1);
    let codes = Data::Integer(map(&cells, |&cell| {
        let passed = breaks.partition_point(|&point| if right { point < cell } else { point <= cell });
        let is_end = closed && Some(&cell) == if right { breaks.first() } else { breaks.last() };
        let interval = if is_end { passed.clamp(1, count.max(1)) } else { passed };
        if (1..=count).contains(&interval) { interval as i32 } else { NA_INTEGER }
    }));
    let names = match labels.cells {
        Cells::Logical([0]) => return Ok(codes.into()),
        Cells::Missing | Cells::Null => {
            interval_names(&breaks, number(digits, "dig.lab")?.unwrap_or(3.0) as usize, right, closed)?
        }
        _ if labels.len() == count => texts(labels)?,
        _ => return Err(Error::new("lengths of 'breaks' and 'labels' differ")),
    };
    let numbers: Vec<i32> = (1..=count as i32).collect();
    factor::factor(
        View::plain(codes.cells()),
        View::plain(Cells::Integer(&numbers)),
        View::plain(Cells::Character(&names)),
        ordered,
    )
}

/// The ends of the intervals, in order. One number asks for so many equal intervals, a little wider than the data.
fn break_points(cells: &[f64], breaks: &[f64]) -> Result<Vec<f64>> {
    let mut points: Vec<f64> = breaks.iter().copied().filter(|point| !point.is_nan()).collect();
    if let [count] = *breaks {
        if !(2.0..MAX_LENGTH as f64).contains(&count) {
            return Err(Error::new("invalid number of intervals"));
        }
        let (least, most) =
            cells.iter().fold((f64::INFINITY, -f64::INFINITY), |ends, &x| (ends.0.min(x), ends.1.max(x)));
        if !least.is_finite() || !most.is_finite() {
            return Err(Error::new("'from' must be a finite number"));
        }
        let margin = [most - least, least.abs(), 1.0].into_iter().find(|&size| size > 0.0).unwrap_or(1.0) / 1000.0;
        let (from, to) = if least < most { (least, most) } else { (least - margin, most + margin) };
        let count = count as usize;
        points = crate::kernels::common::buffer::heap(count + 1)?;
        points.extend((0..=count).map(|step| from + step as f64 * ((to - from) / count as f64)));
        (points[0], points[count]) = (least - margin, most + margin);
    }
    points.sort_by(f64::total_cmp);
    if points.windows(2).any(|pair| pair[0] == pair[1]) {
        Err(Error::new("'breaks' are not unique"))
    } else {
        Ok(points)
    }
}

/// `(0,5]` and so on, with the fewest digits from `least_digits` on that tell the ends apart.
fn interval_names(breaks: &[f64], least_digits: usize, right: bool, closed: bool) -> Result<Vec<Text>> {
    let unsigned_zeros: Vec<f64> = breaks.iter().map(|point| point + 0.0).collect();
    let points = [Argument::positional(View::plain(Cells::Double(&unsigned_zeros)))];
    for digits in least_digits..=least_digits.max(12) {
        let ends = texts(sprintf(string(&format!("%.{digits}g")).view(), Arguments::Borrowed(&points).view())?.view())?;
        if ends.windows(2).all(|pair| pair[0] != pair[1]) {
            let name = |(at, pair): (usize, &[Text])| {
                let open = if !right || closed && at == 0 { '[' } else { '(' };
                let close = if right || closed && at + 2 == ends.len() { ']' } else { ')' };
                Some(
                    format!(
                        "{open}{},{}{close}",
                        pair[0].as_deref()?,
                        pair[1].as_deref().map(|end| if end == "Inf" { " Inf" } else { end })?
                    )
                    .into(),
                )
            };
            return Ok(ends.windows(2).enumerate().map(name).collect());
        }
    }
    Ok((1..breaks.len()).map(|number| Some(format!("Range_{number}").into())).collect())
}
