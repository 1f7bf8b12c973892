//! The commonest small cases, inlined where a call of the kernel would cost more than the work. Each gives `None` for
//! whatever it does not cover, faults included.

mod grid;
mod matrices;

pub use grid::{Grid, Outline, Scratch};
pub use matrices::*;

use super::store::Kind;
use super::{Mode, Shape, Store, Value};
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, View};
use crate::types::{Double, Integer, Logical};

/// A subscript that is one positive number, counted from 0.
#[cfg_attr(not(debug_assertions), inline(always))]
fn position(subscript: View<'_>) -> Option<usize> {
    match subscript.cells {
        _ if !subscript.dim.is_empty() => None,
        Cells::Integer(&[cell]) if cell >= 1 => Some(cell as usize - 1),
        Cells::Double(&[cell]) if cell >= 1.0 => Some(cell as i32 as usize - 1),
        _ => None,
    }
}

/// Where the one cell that the subscripts select lies.
#[cfg_attr(not(debug_assertions), inline(always))]
fn offset(dim: &[usize], subscripts: Arguments<'_>) -> Option<usize> {
    let Arguments::Borrowed(subscripts) = subscripts else { return None };
    match (subscripts, dim) {
        ([index], _) => position(index.value),
        ([row, column], &[rows, columns]) => {
            let (row, column) = (position(row.value)?, position(column.value)?);
            (row < rows && column < columns).then(|| row + column * rows)
        }
        _ => None,
    }
}

impl<M: Mode, S: Shape> Value<M, S> {
    /// `x[i] <- value` or `x[i, j] <- value`, if that overwrites one number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(hidden)]
    pub fn set_cell(&mut self, subscripts: &[Argument<'_>], value: View<'_>) -> bool {
        self.view().levels().is_none()
            && offset(self.view().dim, Arguments::Borrowed(subscripts))
                .is_some_and(|index| self.store.set(index, value.cells))
    }

    /// The numbers, to overwrite with others of their mode. The slice of the other kind is empty.
    #[inline]
    pub(crate) fn numbers_mut(&mut self) -> Option<(&mut [f64], &mut [i32])> {
        castaway::match_type!(&mut self.store, {
            &mut <Double as Mode>::Store<S::Room> as store => Some((&mut store.0, &mut [])),
            &mut <Integer as Mode>::Store<S::Room> as store => Some((&mut [], &mut store.0)),
            &mut <Logical as Mode>::Store<S::Room> as store => Some((&mut [], &mut store.0)),
            &mut Data as data => match data {
                Data::Double(cells) => Some((cells, &mut [])),
                Data::Integer(cells) | Data::Logical(cells) => Some((&mut [], cells)),
                _ => None,
            },
            _ => None,
        })
    }

    /// A copy of a value that has this type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn copy_of(view: View<'_>) -> Self {
        let is_scalar = view.len() == 1 && view.dim.is_empty() && view.names.is_none();
        match Self::pick(view.cells, 0) {
            Some(value) if is_scalar => value,
            _ => Self::promised(view.to_dynamic()),
        }
    }

    /// One number, which has this type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn number(cell: Cells<'_>) -> Self {
        Self::pick(cell, 0).expect("the type of a loop's counter admits it")
    }

    /// The item at `index`, which must be inside the sequence.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn item_of(sequence: View<'_>, index: usize) -> Self {
        match Self::pick(sequence.cells, index).filter(|_| sequence.levels().is_none()) {
            Some(value) => value,
            None => Self::promised(other_item(sequence, index)),
        }
    }
}

fn other_item(sequence: View<'_>, index: usize) -> Dynamic {
    let item = crate::kernels::objects::list::element(sequence, index);
    // A loop over a factor sees the names of its levels.
    let label = item.view().labels().filter(|_| sequence.levels().is_some());
    label.map_or_else(|| item.view().to_dynamic(), |label| Data::Character(label).into())
}

/// `x[[i]]` or `x[[i, j]]`, if that is one number without a name.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn element<M: Mode, S: Shape>(x: View<'_>, subscripts: View<'_>) -> Option<Value<M, S>> {
    if x.names.is_some() { None } else { Value::pick(x.cells, offset(x.dim, subscripts.items())?) }
}

/// `x[i]` or `x[i, j]`, likewise, or a few numbers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn subset<M: Mode, S: Shape>(x: View<'_>, subscripts: View<'_>, drop: View<'_>) -> Option<Value<M, S>> {
    match S::LONGEST {
        _ if !drop.is_missing() => None,
        Some(2..=16) => gather(x, subscripts),
        _ => element(x, subscripts),
    }
}

/// `x[i]` for a few doubles, all inside a plain vector.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather<M: Mode, S: Shape>(x: View<'_>, subscripts: View<'_>) -> Option<Value<M, S>> {
    let Arguments::Borrowed([Argument { value: index, .. }]) = subscripts.items() else { return None };
    let (Cells::Double(cells), [], None, Cells::Integer(at)) = (x.cells, x.dim, x.names, index.cells) else {
        return None;
    };
    if !at.iter().all(|&at| (at as usize).wrapping_sub(1) < cells.len()) {
        return None;
    }
    Value::computed(Kind::Double, &[], at.len(), |k| cells[at[k] as usize - 1])
}

/// `length(x)`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn length<M: Mode, S: Shape>(x: View<'_>) -> Option<Value<M, S>> {
    Value::pick(Cells::Integer(&[i32::try_from(x.len()).ok().filter(|&length| length > 0)?]), 0)
}

/// `sum(x)` of a few doubles.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sum<M: Mode, S: Shape>(dots: View<'_>, na_rm: View<'_>) -> Option<Value<M, S>> {
    match dots.items() {
        Arguments::Borrowed([Argument { value: View { cells: Cells::Double(cells), .. }, .. }])
            if na_rm.is_missing() =>
        {
            Value::pick(Cells::Double(&[crate::kernels::common::extended::short_sum(cells)?]), 0)
        }
        _ => None,
    }
}
