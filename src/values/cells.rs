//! Rust's indexing, from 0, and changing numbers in place.

use super::{Extent, Numeric, Shape, Value};
use crate::storage::Number;
use crate::types::{AnyShape, Dim, Opaque};
use frunk_core::HList;
use std::fmt::Debug;
use std::ops::{Index, IndexMut};
use std::slice;

/// The proposition that a type knows nothing of the cells, so that changing them cannot make it false.
#[diagnostic::on_unimplemented(
    message = "this value's type knows its cells, so they cannot be changed in place",
    label = "call `.plain()` on the value first, to forget them",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Changeable {}

#[diagnostic::do_not_recommend]
impl Changeable for Opaque {}

/// What picks one cell from the shape `S`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an index into a value of this shape",
    label = "give one `usize`, or one for each dimension, counted from 0",
    note = "`at` takes R's subscripts, and `as_slice` ranges; see `rust-values` in rshape's error index"
)]
pub trait Position<S>: Copy + Debug {
    /// Where the cell lies, unless an index is past its own extent.
    fn offset(self, dim: &[usize]) -> Option<usize>;
}

#[diagnostic::do_not_recommend]
impl<S> Position<S> for usize {
    #[inline]
    fn offset(self, _: &[usize]) -> Option<usize> {
        Some(self)
    }
}

#[inline]
fn offset<const RANK: usize>(indices: [usize; RANK], dim: &[usize]) -> Option<usize> {
    let extents: [usize; RANK] = dim.try_into().ok()?;
    let mut pairs = indices.into_iter().zip(extents).rev();
    pairs.try_fold(0, |offset, (index, extent)| (index < extent).then(|| offset * extent + index))
}

macro_rules! positions {
    ($([$($generics:tt)*] $position:ty => $shape:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Position<$shape> for $position {
            #[inline]
            fn offset(self, dim: &[usize]) -> Option<usize> {
                offset(self.into(), dim)
            }
        }
    )*};
}

positions! {
    [R: Extent, C: Extent] (usize, usize) => Dim<HList![R, C]>;
    [I: Extent, J: Extent, K: Extent] (usize, usize, usize) => Dim<HList![I, J, K]>;
    [] (usize, usize) => AnyShape;
    [] (usize, usize, usize) => AnyShape;
}

impl<M: Numeric, S: Shape, K> Value<M, S, K> {
    #[track_caller]
    #[inline]
    fn locate(&self, position: impl Position<S>) -> usize {
        match position.offset(self.dim()) {
            Some(offset) if offset < self.len() => offset,
            _ => out_of_bounds(&position, &self.extents()),
        }
    }
}

#[cold]
#[track_caller]
fn out_of_bounds(position: &dyn Debug, extents: &str) -> ! {
    panic!("the index {position:?}, counted from 0, is out of bounds for the shape [{extents}]")
}

/// One number as it is stored, counted from 0: `v[i]`, or `m[(row, column)]`. One index runs down the columns.
///
/// ```
/// let mut m = rshape::rows([[1.0, 2.0], [3.0, 4.0]]);
/// m[(0, 1)] = 9.0;
/// assert_eq!((m[(1, 0)], m[2]), (3.0, 9.0));
/// ```
impl<M: Numeric, S: Shape, K, I: Position<S>> Index<I> for Value<M, S, K> {
    type Output = M::Number;

    #[track_caller]
    #[inline]
    fn index(&self, position: I) -> &M::Number {
        &self.as_slice()[self.locate(position)]
    }
}

impl<M: Numeric, S: Shape, K: Changeable, I: Position<S>> IndexMut<I> for Value<M, S, K> {
    #[track_caller]
    #[inline]
    fn index_mut(&mut self, position: I) -> &mut M::Number {
        let offset = self.locate(position);
        &mut self.as_mut_slice()[offset]
    }
}

impl<M: super::Mode, S: Shape, K> Value<M, S, K> {
    /// The cells as [`as_slice`](Self::as_slice) has them, to change in place.
    #[inline]
    pub fn as_mut_slice<Number>(&mut self) -> &mut [Number]
    where
        M: Numeric<Number = Number>,
        K: Changeable,
    {
        M::slice_mut(&mut self.store)
    }

    /// Each number as it is stored, column by column, to change in place.
    ///
    /// ```
    /// let mut v = rshape::vector([-1.0, 2.0]);
    /// v.iter_mut().for_each(|cell| *cell = cell.max(0.0));
    /// assert_eq!(v.as_slice(), [0.0, 2.0]);
    /// ```
    #[inline]
    pub fn iter_mut<Number>(&mut self) -> slice::IterMut<'_, Number>
    where
        M: Numeric<Number = Number>,
        K: Changeable,
    {
        self.as_mut_slice().iter_mut()
    }
}

impl<T: Number, M: Numeric<Number = T>, S: Shape, K> AsRef<[T]> for Value<M, S, K> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T: Number, M: Numeric<Number = T>, S: Shape, K: Changeable> AsMut<[T]> for Value<M, S, K> {
    fn as_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}
