//! `rev`, `head`, `tail` and `append`.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, collect, rearranged};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis, element_names};
use crate::kernels::objects;
use crate::kernels::subscripts::select::{Index, Indices};
use crate::kernels::subscripts::subset;
use crate::storage::{Argument, Arguments, Cells, Dynamic, Text, View};
use std::ops::Range;

/// R's `rev`.
pub fn rev(x: View<'_>) -> Result<Dynamic> {
    if x.is_empty() && buffer::is_vector(x) {
        return Ok(x.to_dynamic());
    }
    if x.dim.len() == 1 || element_names(x).is_some() {
        return subset::positions(x, &Index::Listed(collect((0..x.len() as u32).rev())?), true);
    }
    Ok(rearranged!(x, |cells| collect(cells.iter().rev().cloned())?).into())
}

/// R's `head`.
pub fn head(x: View<'_>, n: View<'_>) -> Result<Dynamic> {
    end_part(x, n, false)
}

/// R's `tail`. The rows of a matrix without row names are labelled with their old numbers.
pub fn tail(x: View<'_>, n: View<'_>) -> Result<Dynamic> {
    end_part(x, n, true)
}

fn end_part(x: View<'_>, n: View<'_>, is_tail: bool) -> Result<Dynamic> {
    if let Cells::Function(_) = x.cells {
        return Err(Error::unsupported("`head` and `tail` of a function"));
    }
    let counts = counts(x, if n.is_missing() { View::plain(Cells::Integer(&[6])) } else { n })?;
    let count = |dimension: usize| counts.get(dimension).copied().filter(|count| !count.is_nan());
    let range = |dimension: usize, extent: usize| {
        let whole = extent as f64;
        match count(dimension).map(|count| if count < 0.0 { (whole + count).max(0.0) } else { count.min(whole) }) {
            None => 0..extent,
            Some(kept) if is_tail => extent - kept.ceil() as usize..extent,
            Some(kept) => 0..kept as usize,
        }
    };
    if x.dim.len() <= 1 {
        return subset::positions(x, &Index::Run(range(0, x.len())), false);
    }
    let indices: Indices = x.dim.iter().enumerate().map(|(k, &extent)| Index::Run(range(k, extent))).collect();
    let mut part = subset::block(x, &indices)?;
    if is_tail {
        let unnamed = |k: usize| count(k).is_some() && x.names_along(k).is_none();
        let numbers = (0..x.dim.len()).map(|k| unnamed(k).then(|| numbered(k, range(k, x.dim[k]))).transpose());
        let numbers = numbers.collect::<Result<Vec<_>>>()?;
        let axes = numbers.iter().enumerate().map(|(k, numbers)| {
            let axis = Axis::of(part.view(), k);
            Axis { names: numbers.as_deref().or(axis.names), ..axis }
        });
        part.names = labels::of_array(&axes.collect::<Vec<_>>());
    }
    Ok(part)
}

/// The argument `n`: a count, or `NA`, for each of the first dimensions.
fn counts<'a>(x: View<'_>, n: View<'a>) -> Result<coerce::Coerced<'a, f64>> {
    if let Cells::Character(_) = n.cells {
        return Err(Error::unsupported("a string as `n`"));
    }
    let counts = coerce::doubles(n)?;
    let fault = match (counts.len(), x.dim.len()) {
        _ if counts.iter().all(|count| count.is_nan()) => {
            "must contain at least one non-missing element, got none.".into()
        }
        (given @ 2.., 0) => format!("must have length one when dim(x) is NULL, got {given}"),
        (given, rank) if given > buffer::rank(x) => {
            format!("length(n) must be <= length(dim(x)), got {given} > {rank}")
        }
        _ => return Ok(counts),
    };
    Err(Error::new(format!("invalid 'n' - {fault}")))
}

/// The labels that `print` would have given these positions along `dimension`.
fn numbered(dimension: usize, positions: Range<usize>) -> Result<Vec<Text>> {
    let label = |number: usize| match dimension {
        0 => format!("[{number},]"),
        1 => format!("[,{number}]"),
        _ => number.to_string(),
    };
    let width = if dimension < 2 { label(positions.end).len() } else { 0 };
    Ok(collect(positions.map(|position| Some(format!("{:>width$}", label(position + 1)).into())))?.into_vec())
}

/// R's `append`.
pub fn append(x: View<'_>, values: View<'_>, after: View<'_>) -> Result<Dynamic> {
    let join = |parts: [View<'_>; 3]| objects::combine::c(Arguments::Borrowed(&parts.map(Argument::positional)).view());
    let length = x.len() as f64;
    let after = match after.cells {
        Cells::Missing => length,
        Cells::Null | Cells::Character(_) => return Err(faults::InvalidNot::error(after.type_name())),
        _ => match *coerce::doubles(after)? {
            [] => return Err(faults::EmptyCondition::error()),
            [after] if after.is_nan() => return Err(Error::new("missing value where TRUE/FALSE needed")),
            [after] => after,
            _ => return Err(faults::LongCondition::error(after.len())),
        },
    };
    if after == 0.0 {
        join([values, x, View::NULL])
    } else if after >= length {
        join([x, values, View::NULL])
    } else if after.fract() != 0.0 {
        Err(Error::unsupported("a fraction as `after`"))
    } else if after < 0.0 {
        Err(faults::MixedSubscripts::error())
    } else {
        let piece = |range: Range<usize>| {
            Ok::<_, Error>(objects::factor::like(subset::positions(x, &Index::Run(range), true)?, x))
        };
        join([piece(0..after as usize)?.view(), values, piece(after as usize..x.len())?.view()])
    }
}
