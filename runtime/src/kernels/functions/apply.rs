//! `apply` and `sweep`: calling a function along the dimensions of an array.

use super::callee::Callee;
use super::gather::Results;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{cell_count, filled, in_mode, needs_list, part, rearranged, recycled, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis, Labels};
use crate::kernels::elementwise::arithmetic;
use crate::kernels::matrices::transpose;
use crate::kernels::subscripts::select::Index;
use crate::kernels::subscripts::subset;
use crate::storage::{Cells, Data, Dynamic, Extents, Text, View};
use smallvec::SmallVec;

/// The dimensions of an array, split by a `MARGIN` argument.
struct Split {
    margins: Extents,
    others: Extents,
}

impl Split {
    fn new(x: View<'_>, margin: View<'_>) -> Result<Self> {
        let rank = x.dim.len();
        let margins: Extents = match margin.cells {
            _ if matches!(x.cells, Cells::Missing | Cells::Failed(_)) => return Err(unusable(x)),
            _ if rank == 0 => return Err(faults::NeedsDim::error()),
            Cells::Character(_) if Axis::of(x, 0).title.is_none() => {
                return Err(Error::new("'X' must have named dimnames"));
            }
            Cells::Character(titles) => labels::titled(x, titles)
                .ok_or_else(|| Error::new("not all elements of 'MARGIN' are names of dimensions"))?
                .into(),
            Cells::Logical(_) => return Err(Error::unsupported("a logical `MARGIN`")),
            _ => numbered(&coerce::integers(margin)?, rank)?,
        };
        let others: Extents = (0..rank).filter(|dimension| !margins.contains(dimension)).collect();
        if margins.is_empty() || margins.len() != margin.len() {
            return Err(Error::unsupported("a `MARGIN` without one entry for each margin"));
        } else if margins.len() + others.len() != rank {
            return Err(faults::WrongPermutation::error(margins.len() + others.len(), rank));
        }
        Ok(Self { margins, others })
    }
}

fn numbered(margins: &[i32], rank: usize) -> Result<Extents> {
    if margins.contains(&crate::storage::NA_INTEGER) {
        return Err(Error::new("'MARGIN' does not match dim(X)"));
    } else if margins.iter().all(|&margin| margin < 0) && !margins.is_empty() {
        return Ok((0..rank).filter(|&dimension| !margins.contains(&(-1 - dimension as i32))).collect());
    }
    let dimension = |&margin: &i32| match usize::try_from(margin) {
        Err(_) => Err(faults::MixedSubscripts::error()),
        Ok(margin) if (1..=rank).contains(&margin) => Ok(margin - 1),
        Ok(margin) => Err(faults::WrongMargin::error(margin, rank)),
    };
    margins.iter().map(dimension).collect()
}

fn extents(x: View<'_>, dimensions: &[usize]) -> Extents {
    dimensions.iter().map(|&dimension| x.dim[dimension]).collect()
}

/// R's `apply`.
pub fn apply(x: View<'_>, margin: View<'_>, f: View<'_>, further: View<'_>) -> Result<Dynamic> {
    let callee = Callee::new(f, further)?;
    if further.items().iter().any(|argument| argument.name == Some("simplify")) {
        return Err(Error::unsupported("the argument `simplify`"));
    }
    each_slice(x, margin, &|slice| callee.call(&[slice]))
}

/// What `f` gives for each slice of `x` along `margin`.
pub fn each_slice(x: View<'_>, margin: View<'_>, f: &dyn Fn(View<'_>) -> Result<Dynamic>) -> Result<Dynamic> {
    let Split { margins, others } = Split::new(x, margin)?;
    let (count, size) = (cell_count(&extents(x, &margins))?, cell_count(&extents(x, &others))?);
    let (slice_dim, slice_names) = labels::frame(x, &others);
    let call = |cells: View<'_>| f(View { dim: &slice_dim, names: slice_names.as_ref(), ..cells });
    let (dim, names) = labels::frame(x, &margins);

    if count == 0 {
        // R learns the result's mode from one call on blank cells.
        let blank = match coerce::highest_mode([x])? {
            coerce::Mode::Character => Data::Character(labels::padded(&[], size, labels::blank())?),
            mode => in_mode!(mode, filled(size, Default::default())?),
        };
        let blank = View::plain(blank.cells());
        let sample = if slice_dim.is_empty() { f(blank)? } else { call(blank)? };
        let nothing = subset::positions(sample.view(), &Index::Run(0..0), true)?;
        return Ok(if dim.is_empty() || matches!(nothing.data, Data::Null) {
            nothing
        } else {
            Dynamic { dim, names, ..nothing }
        });
    }

    let order: Extents = others.iter().chain(&margins).copied().collect();
    let moved = if order.is_sorted() { None } else { Some(transpose::permuted(x, &order)?) };
    let cells = View::plain(moved.as_ref().map_or(x.cells, Data::cells));
    let mut results = Results::default();
    for slice in 0..count {
        results.push(call(part(cells, slice * size..(slice + 1) * size))?)?;
    }
    match results.width().filter(|_| !results.views().next().is_some_and(needs_list)) {
        None => Ok(Dynamic { dim, names, ..results.into_list(None)? }),
        Some(0) => Ok(results.take_cells()?.into()),
        Some(1) => Ok(Dynamic { data: results.take_cells()?, dim, names }),
        Some(width) => {
            let mut dim = extents(x, &margins);
            dim.insert(0, width);
            let names = result_names(x, &Split { margins, others }, results.common_names());
            Ok(Dynamic { data: results.take_cells()?, dim, names })
        }
    }
}

/// The `dimnames` of what `apply` makes of results longer than 1, whose own names are `inner`.
fn result_names(x: View<'_>, split: &Split, inner: Option<&[Text]>) -> Labels {
    let title = match *split.others {
        [first, ..] if inner.map_or(0, <[Text]>::len) == x.names_along(first).map_or(0, <[Text]>::len) => {
            Axis::of(x, first).title
        }
        _ => None,
    };
    let margins = split.margins.iter().map(|&margin| Axis::of(x, margin));
    let axes: SmallVec<[Axis<'_>; 4]> = [Axis { names: inner, title }].into_iter().chain(margins).collect();
    if axes.iter().any(|axis| axis.title.is_some()) { labels::of_array(&axes) } else { labels::if_any(&axes) }
}

/// R's `sweep`.
pub fn sweep(x: View<'_>, margin: View<'_>, stats: View<'_>, f: View<'_>, further: View<'_>) -> Result<Dynamic> {
    let callee = if f.is_missing() { None } else { Some(Callee::new(f, further)?) };
    swept(x, margin, stats, &|x, stats| match callee {
        Some(callee) => callee.call(&[x, stats]),
        None if further.is_empty() => arithmetic::subtract(x, stats),
        None => Err(Error::new("operator needs one or two arguments")),
    })
}

type Operator<'a> = &'a dyn Fn(View<'_>, View<'_>) -> Result<Dynamic>;

/// What `f` gives for `x` and an array like it, with `stats` along `margin`.
pub fn swept(x: View<'_>, margin: View<'_>, stats: View<'_>, f: Operator<'_>) -> Result<Dynamic> {
    if x.dim.is_empty() {
        return Err(coerce::wrong_mode(&[x], faults::SweptVector::error()));
    }
    let Split { margins, others } = Split::new(x, margin)?;
    if !matches!(margin.cells, Cells::Character(_)) && coerce::integers(margin)?.iter().any(|&margin| margin < 0) {
        return Err(faults::MixedSubscripts::error());
    } else if matches!(stats.cells, Cells::Null | Cells::Function(_)) {
        return Err(faults::NotVector::error(stats.type_name()));
    }
    coerce::highest_mode([stats])?;
    check_stats(stats, &extents(x, &margins))?;

    // Lay the statistics out with the margins first, then move each dimension back to its place.
    let order: Extents = margins.iter().chain(&others).copied().collect();
    let laid_out = rearranged!(stats, |cells| recycled(cells, x.len())?);
    let back: Extents = (0..order.len()).filter_map(|dimension| order.iter().position(|&k| k == dimension)).collect();
    let cells = match back.is_sorted() {
        true => laid_out,
        false => transpose::permuted(View { cells: laid_out.cells(), dim: &extents(x, &order), names: None }, &back)?,
    };
    f(x, View { cells: cells.cells(), dim: x.dim, names: None })
}

fn check_stats(stats: View<'_>, extents: &[usize]) -> Result<()> {
    let (length, count) = (stats.len(), cell_count(extents)?);
    if length > count {
        return Err(faults::LongSweep::error(length, count));
    }
    if !stats.dim.is_empty() {
        let is_long = |extent: &&usize| **extent > 1;
        return match stats.dim.iter().filter(is_long).eq(extents.iter().filter(is_long)) {
            true => Ok(()),
            false => Err(Error::new("length(STATS) or dim(STATS) do not match dim(x)[MARGIN]")),
        };
    }
    // The statistics must fill whole leading margins, and then divide the next one.
    let mut filled = 1usize;
    for &extent in extents {
        let next = filled.saturating_mul(extent);
        if count == 0 || (length > 0 && length.is_multiple_of(filled) && next.is_multiple_of(length)) {
            return Ok(());
        }
        filled = next;
    }
    Err(if length == 0 { faults::EmptyData::error(count) } else { faults::UnevenSweep::error(length, count) })
}
