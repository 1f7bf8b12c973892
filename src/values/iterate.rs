//! `for cell in value`.

use super::cells::Changeable;
use super::{Atomic, Cell, Numeric, Shape, Value};
use crate::storage::{Cells, Data};
use crate::types::{Character, Double, Integer, Logical};
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::ops::Range;
use std::{fmt, slice};

/// A mode whose cells can outlive their value.
#[diagnostic::on_unimplemented(
    message = "the cells of a value of mode `{Self}` have no one Rust type",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Owning: Atomic {
    /// A cell that is not `NA`: `bool`, `i32`, `f64` or `String`.
    type Owned: Cell<Mode = Self>;
    /// The cell at `index`, unless it is `NA`.
    fn owned(cells: Cells<'_>, index: usize) -> Option<Self::Owned>;
}

macro_rules! owning {
    ($($mode:ty => $owned:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Owning for $mode {
            type Owned = $owned;

            #[inline]
            fn owned(cells: Cells<'_>, index: usize) -> Option<$owned> {
                Self::read(cells, index).map(Into::into)
            }
        }
    )*};
}
owning!(Logical => bool, Integer => i32, Double => f64, Character => String);

/// The cells of a borrowed [`Value`], column by column, with `NA` as `None`.
pub struct Iter<'a, M> {
    cells: Cells<'a>,
    left: Range<usize>,
    mode: PhantomData<fn() -> M>,
}

/// The cells of an owned [`Value`], column by column, with `NA` as `None`.
pub struct IntoIter<M> {
    data: Data,
    left: Range<usize>,
    mode: PhantomData<fn() -> M>,
}

macro_rules! iterator {
    ([$($lifetime:lifetime)?] $name:ident of $bound:ident, $field:ident, $item:ty, |$this:ident, $index:ident| $read:expr) => {
        impl<$($lifetime,)? M: $bound> Iterator for $name<$($lifetime,)? M> {
            type Item = Option<$item>;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                let ($index, $this) = (self.left.next()?, self);
                Some($read)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.left.size_hint()
            }
        }

        impl<$($lifetime,)? M: $bound> DoubleEndedIterator for $name<$($lifetime,)? M> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                let ($index, $this) = (self.left.next_back()?, self);
                Some($read)
            }
        }

        impl<$($lifetime,)? M: $bound> ExactSizeIterator for $name<$($lifetime,)? M> {}

        impl<$($lifetime,)? M: $bound> FusedIterator for $name<$($lifetime,)? M> {}

        impl<$($lifetime,)? M> Clone for $name<$($lifetime,)? M> {
            fn clone(&self) -> Self {
                Self { $field: Clone::clone(&self.$field), left: self.left.clone(), mode: PhantomData }
            }
        }

        impl<$($lifetime,)? M> fmt::Debug for $name<$($lifetime,)? M> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("left", &self.left).finish_non_exhaustive()
            }
        }
    };
}
iterator!(['a] Iter of Atomic, cells, M::Item<'a>, |this, index| M::read(this.cells, index));
iterator!([] IntoIter of Owning, data, M::Owned, |this, index| M::owned(this.data.cells(), index));

/// The same cells as [`iter`](Value::iter).
///
/// ```
/// let v = rshape::r! { c(1, NA, 3) };
/// assert_eq!((&v).into_iter().flatten().sum::<f64>(), 4.0);
/// ```
impl<'a, M: Atomic, S: Shape, K> IntoIterator for &'a Value<M, S, K> {
    type Item = Option<M::Item<'a>>;
    type IntoIter = Iter<'a, M>;

    #[inline]
    fn into_iter(self) -> Iter<'a, M> {
        Iter { cells: self.view().cells, left: 0..self.len(), mode: PhantomData }
    }
}

/// The same, with `String`s in place of `&str`s.
impl<M: Owning, S: Shape, K> IntoIterator for Value<M, S, K> {
    type Item = Option<M::Owned>;
    type IntoIter = IntoIter<M>;

    #[inline]
    fn into_iter(self) -> IntoIter<M> {
        IntoIter { left: 0..self.len(), data: self.into_dynamic().data, mode: PhantomData }
    }
}

/// The same numbers as [`iter_mut`](Value::iter_mut).
impl<'a, M: Numeric, S: Shape, K: Changeable> IntoIterator for &'a mut Value<M, S, K> {
    type Item = &'a mut M::Number;
    type IntoIter = slice::IterMut<'a, M::Number>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
