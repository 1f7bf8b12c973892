//! `:` and the `seq` family.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{allowed, collect, recycled, unusable};
use crate::kernels::common::coerce;
use crate::storage::{Buffer, Cells, Data, Dynamic, MAX_LENGTH, View};

/// An end or a step of a sequence.
#[derive(Clone, Copy)]
struct Number {
    value: f64,
    is_integer: bool,
}

const ONE: Number = Number { value: 1.0, is_integer: false };

/// `from:to`.
pub fn colon(from: View<'_>, to: View<'_>) -> Result<Dynamic> {
    let (starts, ends) = (coerce::doubles(from)?, coerce::doubles(to)?);
    match (&*starts, &*ends) {
        ([], _) | (_, []) => Err(faults::EmptyBound::error()),
        ([from], [to]) if from.is_nan() || to.is_nan() => Err(Error::new("NA/NaN argument")),
        (&[from], &[to]) => unit_steps(from, to),
        ([_], long) | (long, _) => Err(faults::LongBound::error(long.len())),
    }
}

/// R's `seq_len`.
pub fn seq_len(length: View<'_>) -> Result<Dynamic> {
    match *coerce::doubles(length)? {
        [length] if length >= 0.0 && length.is_finite() => count_to(length as usize),
        [_, _, ..] => Err(faults::LongCount::error(length.len())),
        _ => Err(faults::InvalidCount::error()),
    }
}

/// R's `seq_along`.
pub fn seq_along(along: View<'_>) -> Result<Dynamic> {
    count_to(length_of(along)?)
}

/// R's `seq`.
pub fn seq(from: View<'_>, to: View<'_>, by: View<'_>, length: View<'_>, along: View<'_>) -> Result<Dynamic> {
    if [to, by, length, along].iter().all(|argument| argument.is_missing()) && !from.is_missing() {
        return match from.cells {
            Cells::Integer([_]) | Cells::Double([_]) => unit_steps(1.0, end(from, "from")?.unwrap_or(ONE).value),
            _ => seq_along(from),
        };
    }
    let has_two_lengths = !length.is_missing() && !along.is_missing();
    let length = wanted_length(length, along)?;
    let [from_truth, to_truth] = [from, to].map(|end| matches!(end.cells, Cells::Logical(_)));
    let (from, to, by) = (end(from, "from")?, end(to, "to")?, number(by, "by")?);
    let Some(length) = length else {
        let (from, to) = (from.unwrap_or(ONE), to.unwrap_or(ONE));
        return by.map_or_else(|| unit_steps(from.value, to.value), |by| stepped(from, to, by));
    };
    let count = allowed(length.value as usize)?;
    let span = length.value - 1.0;
    let shifted = |end: Number, by: f64| {
        let value = end.value + by;
        Number { value, is_integer: end.is_integer && length.is_integer && fits_integer(value) }
    };
    match (from, to, by) {
        _ if count == 0 => count_to(0),
        (None, None, None) if has_two_lengths => Ok(finish(steps(1.0, 1.0, count)?, false)),
        (None, None, None) => count_to(count),
        // With no step to compute, R gives the ends as they are.
        (Some(from), Some(to), None) if from_truth && if count > 2 { from.value == to.value } else { to_truth } => {
            Ok(Data::Logical(collect((0..count).map(|at| if at == 0 { from.value } else { to.value } as i32))?).into())
        }
        (Some(from), Some(to), None) => spread(from, to, length),
        (Some(from), None, None) => spread(from, shifted(from, span), length),
        (None, Some(to), None) => spread(shifted(to, -span), to, length),
        (Some(_), Some(_), Some(_)) => Err(Error::new("too many arguments")),
        (from, None, Some(by)) => {
            let from = from.unwrap_or(ONE);
            Ok(finish(steps(from.value, by.value, count)?, from.is_integer && by.is_integer))
        }
        (None, Some(to), Some(by)) => {
            let cells = collect((0..count).rev().map(|step| to.value - step as f64 * by.value))?;
            Ok(finish(cells, to.is_integer && by.is_integer))
        }
    }
}

/// R's `seq.int`. Given a length, it makes integers whenever the values allow.
pub fn seq_int(from: View<'_>, to: View<'_>, by: View<'_>, length: View<'_>, along: View<'_>) -> Result<Dynamic> {
    let has_length = !(length.is_missing() && along.is_missing());
    // Given a length, it reads only the first cell of the others.
    let first = |x, name: &str| match View::len(x) {
        _ if !has_length || coerce::mode_of(x).is_none() => Ok(x),
        0 => Err(Error::new(format!("'{name}' must be a finite number"))),
        _ => Ok(crate::kernels::common::buffer::part(x, 0..1)),
    };
    if has_length && wanted_length(length, along)?.is_some_and(|wanted| wanted.value == 0.0) {
        return count_to(0);
    }
    let (from, to, by) = (first(from, "from")?, first(to, "to")?, first(by, "by")?);
    // Unlike in `seq`, an end that is left out is an integer 1 when there are integer steps to take.
    let has_steps = !has_length && matches!(by.cells, Cells::Integer(_));
    let or_one = |end, other: View<'_>| match View::is_missing(end)
        && has_steps
        && matches!(other.cells, Cells::Integer([..=0 | 2..]))
    {
        true => View::plain(Cells::Integer(&[1])),
        false => end,
    };
    let sequence = seq(or_one(from, to), or_one(to, from), by, length, along)?;
    Ok(match sequence.data {
        Data::Double(cells) if has_length => finish(cells, number(by, "by")?.is_none_or(|by| fits_integer(by.value))),
        Data::Logical(cells) => Data::Integer(cells).into(),
        data => data.into(),
    })
}

fn length_of(x: View<'_>) -> Result<usize> {
    if matches!(x.cells, Cells::Missing | Cells::Failed(_)) { Err(unusable(x)) } else { Ok(x.len()) }
}

fn number(x: View<'_>, name: &str) -> Result<Option<Number>> {
    if x.is_missing() {
        return Ok(None);
    }
    match *coerce::doubles(x)? {
        [value] => Ok(Some(Number { value, is_integer: matches!(x.cells, Cells::Integer(_) | Cells::Logical(_)) })),
        _ => Err(match name {
            "from" => faults::LongFrom::error(x.len()),
            "to" => faults::LongTo::error(x.len()),
            "by" => faults::LongBy::error(x.len()),
            _ => Error::new(format!("'{name}' must be of length 1")),
        }),
    }
}

fn end(x: View<'_>, name: &str) -> Result<Option<Number>> {
    match number(x, name)? {
        Some(end) if !end.value.is_finite() => Err(Error::new(format!("'{name}' must be a finite number"))),
        end => Ok(end),
    }
}

fn wanted_length(length: View<'_>, along: View<'_>) -> Result<Option<Number>> {
    if !along.is_missing() {
        return Ok(Some(Number { value: length_of(along)? as f64, is_integer: true }));
    }
    if length.len() > 1 {
        return Err(faults::LongCount::error(length.len()));
    }
    if let Cells::Character(_) = length.cells {
        return Err(faults::NonNumericMaths::error(length.type_name()));
    }
    match number(length, "length.out")?.map(|length| Number { value: length.value.ceil(), ..length }) {
        Some(length) if !(0.0..f64::INFINITY).contains(&length.value) => Err(faults::NegativeCount::error()),
        length => Ok(length),
    }
}

fn fits_integer(value: f64) -> bool {
    value.abs() <= MAX_LENGTH as f64 && f64::from(value as i32) == value
}

/// The cells as integers, if that is wanted and they all are.
fn finish(cells: Buffer<f64>, as_integers: bool) -> Dynamic {
    match as_integers && cells.iter().all(|&cell| fits_integer(cell)) {
        true => Data::Integer(coerce::map(&cells, |&cell| cell as i32)).into(),
        false => Data::Double(cells).into(),
    }
}

fn count_to(length: usize) -> Result<Dynamic> {
    Ok(Data::Integer(collect((0..allowed(length)? as i32).map(|position| position + 1))?).into())
}

fn steps(from: f64, by: f64, count: usize) -> Result<Buffer<f64>> {
    collect((0..allowed(count)? as i32).map(|step| from + f64::from(step) * by))
}

fn unit_steps(from: f64, to: f64) -> Result<Dynamic> {
    // An end that rounding left just short of a step still counts.
    let count = (to - from).abs() + 1.0 + f64::from(f32::EPSILON);
    let count = allowed(if count.is_nan() { usize::MAX } else { count as usize })?;
    let by = if from <= to { 1 } else { -1 };
    if fits_integer(from) {
        // R would give doubles. Allowing for that would cost `2:n` its mode in every type.
        if !fits_integer(from + f64::from(by) * (count - 1) as f64) {
            return Err(Error::unsupported("a range that starts within the integers and ends beyond them"));
        }
        let from = from as i32;
        return Ok(Data::Integer(collect((0..count as i32).map(|step| from + by * step))?).into());
    }
    Ok(Data::Double(steps(from, by.into(), count)?).into())
}

/// From `from` in steps of `by`, not past `to`.
fn stepped(from: Number, to: Number, by: Number) -> Result<Dynamic> {
    let only = |end: Number| Ok(finish(Buffer::from_slice(&[end.value]), end.is_integer));
    let distance = to.value - from.value;
    let count = distance / by.value;
    if distance == 0.0 && to.value == 0.0 {
        return only(to);
    } else if distance == 0.0 && by.value == 0.0 {
        return only(from);
    } else if !count.is_finite() {
        return Err(Error::new("invalid '(to - from)/by'"));
    } else if count < 0.0 {
        return Err(faults::WrongSign::error());
    } else if count > MAX_LENGTH as f64 {
        return Err(Error::new("'by' argument is much too small"));
    } else if distance.abs() / to.value.abs().max(from.value.abs()) < 100.0 * f64::EPSILON {
        return only(from);
    }
    let mut cells = steps(from.value, by.value, (count + 1e-10) as usize + 1)?;
    if let Some(last) = cells.last_mut() {
        *last = if by.value > 0.0 { last.min(to.value) } else { last.max(to.value) };
    }
    Ok(finish(cells, from.is_integer && to.is_integer && by.is_integer))
}

/// `length` evenly spaced values, both ends among them.
fn spread(from: Number, to: Number, length: Number) -> Result<Dynamic> {
    let count = length.value as usize;
    let integer_ends = from.is_integer && to.is_integer;
    if count <= 2 {
        return Ok(finish(recycled(&[from.value, to.value], count)?, integer_ends));
    } else if from.value == to.value {
        return Ok(finish(recycled(&[from.value], count)?, from.is_integer));
    } else if (to.value - from.value).is_infinite() {
        return Err(Error::unsupported("a sequence whose ends are further apart than the largest number"));
    }
    let mut cells = steps(from.value, (to.value - from.value) / (length.value - 1.0), count)?;
    cells[count - 1] = to.value;
    Ok(finish(cells, integer_ends && length.is_integer))
}
