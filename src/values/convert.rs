//! `From` and `TryFrom`, between values and Rust's arrays, slices and `Vec`s.

use super::layout::Exact;
use super::{Cell, Extent, MatrixOf, Mode, Numeric, Shape, Size, Value, VectorOf};
use crate::faults::{Error, Result};
use crate::storage::{Data, Number};
use crate::types::{Dim, Len};
use frunk_core::HList;

/// The same as [`vector`](crate::vector).
///
/// ```
/// let v: rshape::Vector<rshape::Double, 2> = [1.5, 2.5].into();
/// assert_eq!(<[f64; 2]>::from(v), [1.5, 2.5]);
/// ```
impl<C: Cell, E: Extent, const N: usize> From<[C; N]> for VectorOf<C::Mode, E>
where
    (): Size<N, Nat = E>,
{
    fn from(cells: [C; N]) -> Self {
        super::vector(cells)
    }
}

/// The same as [`rows`](crate::rows): each inner array is a row.
///
/// ```
/// let m: rshape::Matrix<rshape::Integer, 1, 2> = [[1, 2]].into();
/// assert_eq!(<[[i32; 1]; 2]>::from(rshape::base::t(m)), [[1], [2]]);
/// ```
impl<T, R, C, const ROWS: usize, const COLUMNS: usize> From<[[T; COLUMNS]; ROWS]> for MatrixOf<T::Mode, R, C>
where
    T: Cell + Clone,
    R: Extent,
    C: Extent,
    (): Size<ROWS, Nat = R> + Size<COLUMNS, Nat = C>,
{
    fn from(rows: [[T; COLUMNS]; ROWS]) -> Self {
        super::rows(rows)
    }
}

/// Copies a slice.
impl<C: Cell + Clone> From<&[C]> for VectorOf<C::Mode> {
    fn from(cells: &[C]) -> Self {
        cells.to_vec().into()
    }
}

/// Takes over a `Vec` if it has the type's length.
///
/// ```
/// let error = rshape::Vector::<_, 3>::try_from(vec![1.0, 2.0]).unwrap_err();
/// assert_eq!(error.message(), "the value has the shape [2], but [3] was asked for");
/// ```
impl<C: Cell, N: Exact> TryFrom<Vec<C>> for VectorOf<C::Mode, N> {
    type Error = Error;

    fn try_from(cells: Vec<C>) -> Result<Self> {
        Self::checked(C::into_data(cells).into())
    }
}

/// Copies a slice if it has the type's length.
impl<C: Cell + Clone, N: Exact> TryFrom<&[C]> for VectorOf<C::Mode, N> {
    type Error = Error;

    fn try_from(cells: &[C]) -> Result<Self> {
        cells.to_vec().try_into()
    }
}

/// The numbers as they are stored.
impl<T: Number, M: Numeric<Number = T>, E: Extent, K, const N: usize> From<Value<M, Len<E>, K>> for [T; N]
where
    (): Size<N, Nat = E>,
{
    fn from(vector: Value<M, Len<E>, K>) -> Self {
        std::array::from_fn(|index| vector[index])
    }
}

/// The numbers as they are stored, row by row.
impl<M, R, C, K, const ROWS: usize, const COLUMNS: usize> From<Value<M, Dim<HList![R, C]>, K>>
    for [[M::Number; COLUMNS]; ROWS]
where
    M: Numeric,
    R: Extent,
    C: Extent,
    (): Size<ROWS, Nat = R> + Size<COLUMNS, Nat = C>,
{
    fn from(matrix: Value<M, Dim<HList![R, C]>, K>) -> Self {
        std::array::from_fn(|row| std::array::from_fn(|column| matrix[(row, column)]))
    }
}

/// The same as [`into_vec`](Value::into_vec).
impl<T: Number, M: Numeric<Number = T>, S: Shape, K> From<Value<M, S, K>> for Vec<T> {
    fn from(value: Value<M, S, K>) -> Self {
        value.into_vec()
    }
}

/// Appends cells. If the vector has names, theirs are empty, as after R's `c`.
impl<M: Mode, C: Cell<Mode = M>> Extend<C> for VectorOf<M> {
    fn extend<I: IntoIterator<Item = C>>(&mut self, cells: I) {
        let more = C::into_data(cells.into_iter().collect());
        let mut all = std::mem::replace(self, Vec::<C>::new().into()).into_dynamic();
        match (&mut all.data, more) {
            (Data::Logical(cells), Data::Logical(more)) | (Data::Integer(cells), Data::Integer(more)) => {
                cells.extend(more);
            }
            (Data::Double(cells), Data::Double(more)) => cells.extend(more),
            (Data::Character(cells), Data::Character(more)) => cells.extend(more),
            _ => unreachable!("both have the mode `M`"),
        }
        let length = all.view().len();
        for names in all.names.iter_mut().flat_map(|names| std::sync::Arc::make_mut(names).along.iter_mut().flatten()) {
            names.resize(length, Some("".into()));
        }
        *self = Self::promised(all);
    }
}
