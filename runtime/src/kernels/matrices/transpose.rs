//! `t` and `aperm`.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, Cell, rearranged, room, transposed, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self};
use crate::storage::{Buffer, Cells, Data, Dynamic, Extents, View};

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
pub fn permuted(x: View<'_>, order: &[usize]) -> Result<Data> {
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
