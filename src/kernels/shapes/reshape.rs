//! `t`, `aperm`, `drop`, `dim<-` and `length<-`.

use super::buffer::{self, Cell, append_recycled, rearranged, room, transposed, unusable};
use super::labels::{self, Axis, element_names};
use crate::faults::{self, Error, Result};
use crate::kernels::coerce;
use crate::storage::{Buffer, Cells, Data, Dynamic, Extents, Text, View};

/// R's `t`.
pub fn t(x: View<'_>) -> Result<Dynamic> {
    let (rows, columns) = match (x.cells, x.dim) {
        (Cells::Null | Cells::Function(_), _) | (_, [_, _, _, ..]) => {
            return Err(faults::NeedsMatrix::error(buffer::rank(x)));
        }
        (_, &[rows, columns]) => (rows, columns),
        _ => (x.len(), 1),
    };
    let data = rearranged!(x, |cells| transposed(cells, rows, columns)?);
    Ok(Dynamic { data, dim: Extents::from_slice(&[columns, rows]), names: labels::select(x, &[1, 0]) })
}

/// R's `aperm`.
pub fn aperm(a: View<'_>, perm: View<'_>) -> Result<Dynamic> {
    let rank = a.dim.len();
    let out_of_range = || Error::new("value out of range in 'perm'");
    let order: Extents = match perm.cells {
        _ if matches!(a.cells, Cells::Missing | Cells::Failed(_)) => return Err(unusable(a)),
        _ if rank == 0 => return Err(faults::NeedsPermutable::error()),
        Cells::Failed(error) => return Err(error.clone()),
        _ if perm.is_empty() => (0..rank).rev().collect(),
        _ if perm.len() != rank => return Err(faults::WrongPermutation::error(perm.len(), rank)),
        Cells::Character(titles) => {
            labels::titled(a, titles).ok_or_else(|| Error::new("'perm' does not match a dimension name"))?.into()
        }
        _ => {
            let dimension = |&k: &i32| (1..=rank).contains(&(k as usize)).then(|| k as usize - 1);
            coerce::integers(perm)?.iter().map(dimension).collect::<Option<_>>().ok_or_else(out_of_range)?
        }
    };
    if (0..rank).any(|dimension| !order.contains(&dimension)) {
        return Err(coerce::invalid("perm"));
    }
    let dim = order.iter().map(|&dimension| a.dim[dimension]).collect();
    Ok(Dynamic { data: permuted(a, &order)?, dim, names: labels::select(a, &order) })
}

/// The cells of the array `x`, with its dimensions in `order`.
pub(super) fn permuted(x: View<'_>, order: &[usize]) -> Result<Data> {
    Ok(rearranged!(x, |cells| permute(cells, x.dim, order)?))
}

fn permute<T: Cell>(cells: &[T], dim: &[usize], order: &[usize]) -> Result<Buffer<T>> {
    if cells.is_empty() || order.is_sorted() {
        return buffer::recycled(cells, cells.len());
    } else if let [rows, columns] = *dim {
        return transposed(cells, rows, columns);
    }
    let strides: Extents = order.iter().map(|&dimension| dim[..dimension].iter().product()).collect();
    let mut counters: Extents = smallvec::smallvec![0; order.len()];
    let mut out = room(cells.len())?;
    loop {
        let offset: usize = counters.iter().zip(&strides).map(|(counter, stride)| counter * stride).sum();
        out.extend(cells[offset..].iter().step_by(strides[0]).take(dim[order[0]]).cloned());
        let Some(moving) = (1..order.len()).find(|&k| counters[k] + 1 < dim[order[k]]) else { return Ok(out) };
        counters[..moving].fill(0);
        counters[moving] += 1;
    }
}

/// R's `drop`.
pub fn drop(x: View<'_>) -> Result<Dynamic> {
    if matches!(x.cells, Cells::Missing | Cells::Failed(_)) {
        Err(unusable(x))
    } else {
        Ok(without_ones(x.to_dynamic()))
    }
}

/// `x` without its extents of 1.
pub(super) fn without_ones(mut x: Dynamic) -> Dynamic {
    if !x.dim.contains(&1) {
        return x;
    }
    if x.names.is_some() {
        let view = x.view();
        let mut axes: Vec<_> = (0..x.dim.len()).filter(|&k| x.dim[k] != 1).map(|k| Axis::of(view, k)).collect();
        if axes.is_empty() {
            // A single cell keeps a name only if there is no choice between several.
            axes.extend((0..x.dim.len()).map(|k| Axis::of(view, k)).filter(|axis| axis.names.is_some()));
            axes.truncate(if axes.len() == 1 { 1 } else { 0 });
        }
        x.names = match axes[..] {
            [axis] => labels::of_vector(axis.names.map(<[Text]>::to_vec)),
            _ => labels::if_any(&axes),
        };
    }
    x.dim.retain(|extent| *extent != 1);
    if x.dim.len() == 1 {
        x.dim.clear();
    }
    x
}

/// `dim(x) <- value`.
pub fn set_dim(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match (x.cells, value.cells) {
        (Cells::Missing | Cells::Failed(_) | Cells::List(_), _) => return Err(unusable(x)),
        (_, Cells::Null) => return Ok(x.cells.to_data().into()),
        (Cells::Null, _) => return Err(faults::AttributeOnNull::error()),
        (Cells::Function(_), _) => return Err(Error::new("invalid first argument, must be vector (list or atomic)")),
        (_, Cells::Character(_) | Cells::Function(_)) => {
            return Err(Error::new("invalid second argument, must be numeric or NULL"));
        }
        _ => {}
    }
    let extent = |&number: &f64| match number {
        _ if number.is_nan() => Err(Error::new("the dims contain missing values")),
        ..=-1.0 => Err(faults::NegativeDims::error()),
        _ => buffer::allowed(number as usize),
    };
    let dim: Extents = coerce::doubles(value)?.iter().map(extent).collect::<Result<_>>()?;
    if dim.is_empty() {
        return Err(faults::EmptyNewDim::error());
    }
    match dim.iter().fold(1, |product: usize, &extent| product.saturating_mul(extent)) {
        product if product == x.len() => Ok(Dynamic { data: x.cells.to_data(), dim, names: None }),
        product => Err(faults::DimsMismatch::error(product, x.len())),
    }
}

/// `length(x) <- value`.
pub fn set_length(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    fn resized<T: Cell>(cells: &[T], length: usize) -> Result<Buffer<T>> {
        let mut out = room(length)?;
        T::append(&mut out, &cells[..length.min(cells.len())]);
        append_recycled(&mut out, &[], length.saturating_sub(cells.len()));
        Ok(out)
    }
    if let Cells::Function(_) = x.cells {
        return Err(faults::NotSubsettable::error());
    }
    let length = match *coerce::doubles(value)? {
        [length] if length > -1.0 && !matches!(value.cells, Cells::Logical(_)) => length as usize,
        [..=-1.0] => return Err(faults::NegativeNewLength::error()),
        [_] => return Err(Error::new("invalid value")),
        _ => return Err(faults::LongNewLength::error(value.len())),
    };
    match coerce::mode_of(x) {
        Some(_) if length == x.len() => return Ok(x.to_dynamic()),
        Some(coerce::Mode::Null) => return Err(Error::new("length of NULL cannot be changed")),
        _ => {}
    }
    let data = rearranged!(x, |cells| resized(cells, length)?);
    let names = element_names(x).map(|names| labels::padded(names, length, labels::blank())).transpose()?;
    Ok(Dynamic { names: labels::of_vector(names), ..data.into() })
}
