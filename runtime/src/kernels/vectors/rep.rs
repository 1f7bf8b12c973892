//! `rep` and `rep_len`.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, Cell, filled, rearranged, recycled};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, element_names};
use crate::storage::{Buffer, Cells, Dynamic, View};

/// How to repeat the cells, once each stands `each` times.
#[derive(Clone, Copy)]
pub struct Pattern<'a> {
    /// The copies of each cell.
    pub each: usize,
    /// A further count for each of those copies; without them the whole is recycled.
    pub counts: Option<&'a [f64]>,
    /// The length of the result.
    pub length: usize,
}

/// R's `rep`.
pub fn rep(x: View<'_>, times: View<'_>, length_out: View<'_>, each: View<'_>) -> Result<Dynamic> {
    let length_out = optional_count(length_out, faults::InvalidLengthOut::error, faults::LongCount::error)?;
    let each = optional_count(each, faults::InvalidEach::error, faults::LongEach::error)?.unwrap_or(1);
    check_repeatable(x)?;
    if x.is_empty() && length_out.unwrap_or(0) == 0 {
        return Ok(x.to_dynamic());
    }
    if let Cells::Null = x.cells {
        return Err(Error::new("'x' is NULL so the result will be NULL"));
    }
    let stretched = x.len().saturating_mul(each);
    match length_out {
        Some(1..) if each == 0 && !x.is_empty() => return Err(coerce::invalid("each")),
        Some(length) => return repeated(x, Pattern { each, counts: None, length }),
        None if times.is_missing() => return repeated(x, Pattern { each, counts: None, length: stretched }),
        None => {}
    }
    let times = coerce::doubles(times)?;
    let (counts, length) = match *times {
        _ if !times.iter().all(|&count| count > -1.0 && count.is_finite()) => return Err(faults::InvalidTimes::error()),
        [count] => (None, stretched.saturating_mul(count as usize)),
        _ if times.len() == stretched => (Some(&*times), times.iter().map(|count| count.trunc()).sum::<f64>() as usize),
        _ => return Err(faults::InvalidTimes::error()),
    };
    repeated(x, Pattern { each, counts, length })
}

/// R's `rep_len`.
pub fn rep_len(x: View<'_>, length_out: View<'_>) -> Result<Dynamic> {
    check_repeatable(x)?;
    let length = match *coerce::doubles(length_out)? {
        [length] if length > -1.0 && length.is_finite() => length as usize,
        _ => return Err(faults::InvalidRepLength::error()),
    };
    if length == 0 && x.is_empty() {
        return Ok(x.to_dynamic());
    } else if let Cells::Null = x.cells {
        return Err(Error::new("cannot replicate NULL to a non-zero length"));
    }
    repeated(if x.is_empty() { x } else { View::plain(x.cells) }, Pattern { each: 1, counts: None, length })
}

/// The cells and names of `x`, repeated.
pub fn repeated(x: View<'_>, pattern: Pattern<'_>) -> Result<Dynamic> {
    let data = rearranged!(x, |cells| repeat(cells, pattern)?);
    let names = element_names(x).map(|names| match names {
        [] => labels::padded(&[], pattern.length, labels::blank()),
        _ => repeat(names, pattern).map(Buffer::into_vec),
    });
    Ok(Dynamic { names: labels::of_vector(names.transpose()?), ..data.into() })
}

fn repeat<T: Cell>(cells: &[T], Pattern { each, counts, length }: Pattern<'_>) -> Result<Buffer<T>> {
    if cells.is_empty() || (counts.is_none() && each == 1) {
        return recycled(cells, length);
    }
    let mut out = filled(length, T::default())?;
    match counts {
        Some(counts) => {
            let mut rest = out.as_mut_slice();
            for (at, &count) in counts.iter().enumerate() {
                let (run, after) = rest.split_at_mut(count as usize);
                run.fill(cells[at / each].clone());
                rest = after;
            }
        }
        None => out.chunks_mut(each.max(1)).zip(cells.iter().cycle()).for_each(|(run, cell)| run.fill(cell.clone())),
    }
    Ok(out)
}

fn check_repeatable(x: View<'_>) -> Result<()> {
    match x.cells {
        Cells::Function(_) => Err(faults::NotRepeatable::error()),
        _ if !buffer::is_vector(x) => Err(buffer::unusable(x)),
        _ => Ok(()),
    }
}

/// A count for which `NA` means that none was given.
fn optional_count(count: View<'_>, negative: fn() -> Error, not_one: fn(usize) -> Error) -> Result<Option<usize>> {
    if count.is_missing() {
        return Ok(None);
    }
    match *coerce::doubles(count)? {
        [count] if !count.is_finite() => Ok(None),
        [count] if count > -1.0 => Ok(Some(count as usize)),
        [_] => Err(negative()),
        _ => Err(not_one(count.len())),
    }
}
