//! Reading and writing one number without going through a kernel, which is most of what scalar loops do.

use super::store::Kind;
use super::{Mode, Shape, Store, Value};
use crate::storage::{Argument, Arguments, Cells, Data, View, integer_to_double};

/// The kind of a value's numbers, and the one at `index`.
#[inline]
fn number_at(view: View<'_>, index: usize) -> Option<(Kind, f64)> {
    match view.cells {
        Cells::Double(cells) => Some((Kind::Double, *cells.get(index)?)),
        Cells::Integer(cells) => Some((Kind::Integer, integer_to_double(*cells.get(index)?))),
        Cells::Logical(cells) => Some((Kind::Logical, integer_to_double(*cells.get(index)?))),
        _ => None,
    }
}

/// A subscript that is one positive number, counted from 0.
#[inline]
fn position(subscript: View<'_>) -> Option<usize> {
    match subscript.cells {
        _ if !subscript.dim.is_empty() => None,
        Cells::Integer(&[cell]) if cell >= 1 => Some(cell as usize - 1),
        Cells::Double(&[cell]) if cell >= 1.0 => Some(cell as u32 as usize - 1),
        _ => None,
    }
}

/// Where the one cell that the subscripts select lies.
#[inline]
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
    #[inline]
    fn one((kind, cell): (Kind, f64)) -> Option<Self> {
        Self::from_fn(kind, &[], 1, |_| cell)
    }

    /// `x[i] <- value` or `x[i, j] <- value`, if that overwrites one number.
    #[inline]
    pub(crate) fn set_cell(&mut self, subscripts: &[Argument<'_>], value: View<'_>) -> bool {
        offset(self.view().dim, Arguments::Borrowed(subscripts)).is_some_and(|index| self.store.set(index, value.cells))
    }

    /// A copy of a value that has this type.
    #[inline]
    pub(crate) fn copy_of(view: View<'_>) -> Self {
        let is_scalar = view.len() == 1 && view.dim.is_empty() && view.names.is_none();
        number_at(view, 0)
            .filter(|_| is_scalar)
            .and_then(Self::one)
            .unwrap_or_else(|| Self::promised(view.to_dynamic()))
    }

    /// The item at `index`, which must be inside the sequence.
    #[inline]
    pub(crate) fn item_of(sequence: View<'_>, index: usize) -> Self {
        number_at(sequence, index).and_then(Self::one).unwrap_or_else(|| {
            Self::promised(match sequence.cells {
                Cells::Character(cells) => Data::Character(vec![cells[index].clone()]).into(),
                _ => sequence.items().get(index).value.to_dynamic(),
            })
        })
    }
}

/// `x[[i]]` or `x[[i, j]]`, if that is one number without a name.
#[inline]
pub fn element<M: Mode, S: Shape>(x: View<'_>, subscripts: View<'_>) -> Option<Value<M, S>> {
    Value::one(number_at(x, offset(x.dim, subscripts.items())?).filter(|_| x.names.is_none())?)
}

/// `x[i]` or `x[i, j]`, likewise.
#[inline]
pub fn subset<M: Mode, S: Shape>(x: View<'_>, subscripts: View<'_>, drop: View<'_>) -> Option<Value<M, S>> {
    if drop.is_missing() { element(x, subscripts) } else { None }
}
