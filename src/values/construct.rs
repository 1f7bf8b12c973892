//! Values made from nothing but a shape: zeros, identity matrices, and cells computed from their indices.

use super::layout::Exact;
use super::{Atomic, Cell, Extent, MatrixOf, Mode, Numeric, Shape, Value, VectorOf};
use crate::faults::Result;
use crate::kernels::common::buffer::cell_count;
use crate::storage::{Buffer, Data, Dynamic, Extents};

/// R's blank cells (0, `FALSE` or `""`) in the smallest shape that the type admits, so an unknown extent is 0.
///
/// ```
/// use rshape::{Double, Vector, VectorOf};
///
/// assert_eq!(Vector::<Double, 2>::default().as_slice(), [0.0, 0.0]);
/// assert!(VectorOf::<Double>::default().is_empty());
/// ```
impl<M: Atomic, S: Shape> Default for Value<M, S> {
    fn default() -> Self {
        match M::KIND {
            Some(_) => Self::smallest(|_| 0.0),
            None => {
                let data = Data::Character(vec![Some("".into()); S::LEAST_CELLS]);
                Self::promised(Dynamic { dim: S::least_dim().into(), ..data.into() })
            }
        }
    }
}

impl<M: Mode, S: Shape> Value<M, S> {
    /// Numbers of the mode's own kind, in the smallest shape that the type admits.
    #[inline]
    pub(crate) fn smallest(cell: impl FnMut(usize) -> f64) -> Self {
        let value = M::KIND.and_then(|kind| Self::computed(kind, S::least_dim(), S::LEAST_CELLS, cell));
        value.expect("the mode is one of numbers, and a shape admits its smallest value")
    }

    /// Computes a cell for each index, once the type is known to admit the extents.
    fn generated<C: Cell<Mode = M>>(dim: &[usize], length: usize, mut cell: impl FnMut(usize) -> C) -> Result<Self> {
        if !S::admits(dim, length) {
            return Err(Self::misfit(dim, length));
        }
        let data = C::gather((0..length).map(|index| Some(cell(index))));
        Self::adopt(Ok(Dynamic { dim: Extents::from_slice(dim), ..data.into() }))
    }
}

impl<M: Mode, N: Extent> VectorOf<M, N> {
    /// A vector of zeros.
    ///
    /// ```
    /// assert_eq!(rshape::Vector::<rshape::Integer, 3>::zeros().as_slice(), [0, 0, 0]);
    /// ```
    pub fn zeros() -> Self
    where
        M: Numeric,
        N: Exact,
    {
        Self::default()
    }

    /// A vector whose cell `i`, counted from 0, is `cell(i)`.
    ///
    /// ```
    /// let squares = rshape::Vector::<_, 4>::from_fn(|i| (i * i) as f64);
    /// assert_eq!(squares.as_slice(), [0.0, 1.0, 4.0, 9.0]);
    /// ```
    ///
    /// # Panics
    /// If the type has more than `i32::MAX` cells.
    #[track_caller]
    pub fn from_fn<C: Cell<Mode = M>>(cell: impl FnMut(usize) -> C) -> Self
    where
        N: Exact,
    {
        super::or_panic(Self::from_shape_fn(N::LOW, cell))
    }

    /// The same for a length that is given at run time.
    ///
    /// # Errors
    /// If the type does not admit the length.
    pub fn from_shape_fn<C: Cell<Mode = M>>(length: usize, cell: impl FnMut(usize) -> C) -> Result<Self> {
        Self::generated(&[], cell_count(&[length])?, cell)
    }
}

impl<M: Mode, R: Extent, C: Extent> MatrixOf<M, R, C> {
    /// A matrix of zeros.
    pub fn zeros() -> Self
    where
        M: Numeric,
        R: Exact,
        C: Exact,
    {
        Self::default()
    }

    /// Ones on the diagonal, and zeros elsewhere.
    ///
    /// ```
    /// assert_eq!(rshape::Matrix::<rshape::Double, 2, 2>::identity().as_slice(), [1.0, 0.0, 0.0, 1.0]);
    /// ```
    pub fn identity() -> Self
    where
        M: Numeric,
        R: Exact,
        C: Exact,
    {
        let on_diagonal = |index: usize| index % R::LOW == index / R::LOW;
        Self::smallest(|index| f64::from(on_diagonal(index)))
    }

    /// A matrix whose cell in row `i` and column `j`, counted from 0, is `cell(i, j)`. It is called column by column.
    ///
    /// ```
    /// let m = rshape::Matrix::<_, 2, 3>::from_fn(|i, j| (10 * i + j) as i32);
    /// assert_eq!(m, rshape::rows([[0, 1, 2], [10, 11, 12]]));
    /// ```
    ///
    /// # Panics
    /// If the type has more than `i32::MAX` cells.
    #[track_caller]
    pub fn from_fn<T: Cell<Mode = M>>(cell: impl FnMut(usize, usize) -> T) -> Self
    where
        R: Exact,
        C: Exact,
    {
        super::or_panic(Self::from_shape_fn((R::LOW, C::LOW), cell))
    }

    /// The same for extents that are given at run time.
    ///
    /// ```
    /// let unit = rshape::MatrixOf::<rshape::Double>::from_shape_fn((3, 3), |i, j| f64::from(i == j))?;
    /// assert_eq!(rshape::r! { det(unit) }.scalar(), Some(1.0));
    /// # Ok::<(), rshape::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the type does not admit the extents.
    pub fn from_shape_fn<T: Cell<Mode = M>>(
        (rows, columns): (usize, usize),
        mut cell: impl FnMut(usize, usize) -> T,
    ) -> Result<Self> {
        Self::generated(&[rows, columns], cell_count(&[rows, columns])?, |index| cell(index % rows, index / rows))
    }
}

impl<M: Atomic, S: Shape, K> Value<M, S, K> {
    /// Applies `f` to each cell, and keeps the shape and the names. An `NA` stays `NA`, and `f` does not see it.
    ///
    /// ```
    /// let lengths = rshape::vector([Some("elm"), None]).map(|name| name.len() as i32);
    /// assert_eq!(lengths.to_vec(), [Some(3), None]);
    /// ```
    pub fn map<'a, Item, C: Cell>(&'a self, mut f: impl FnMut(Item) -> C) -> Value<C::Mode, S>
    where
        M: Atomic<Item<'a> = Item>,
    {
        self.refilled(C::gather(self.iter().map(|cell| cell.map(&mut f))))
    }

    /// Like [`map`](Self::map), for the cells of two values of one shape. Nothing recycles.
    ///
    /// ```
    /// let lengths = rshape::vector([3.0, 5.0]).zip_map(&rshape::vector([4.0, 12.0]), f64::hypot);
    /// assert_eq!(lengths.as_slice(), [5.0, 13.0]);
    /// ```
    ///
    /// # Panics
    /// If an extent that the type leaves open differs between the two.
    #[track_caller]
    pub fn zip_map<'a, Item, Other, OtherItem, OtherK, C: Cell>(
        &'a self,
        other: &'a Value<Other, S, OtherK>,
        mut f: impl FnMut(Item, OtherItem) -> C,
    ) -> Value<C::Mode, S>
    where
        M: Atomic<Item<'a> = Item>,
        Other: Atomic<Item<'a> = OtherItem>,
    {
        let is_alike = self.len() == other.len() && self.dim() == other.dim();
        assert!(is_alike, "`zip_map` needs one shape, but has [{}] and [{}]", self.extents(), other.extents());
        self.refilled(C::gather(self.iter().zip(other.iter()).map(|(left, right)| Some(f(left?, right?)))))
    }

    /// As many other cells, under the same extents and names.
    fn refilled<Other: Mode>(&self, data: Data) -> Value<Other, S> {
        let view = self.view();
        Value::promised(Dynamic { dim: view.dim.into(), names: view.names.cloned(), ..data.into() })
    }
}

/// Collects cells, on the heap only if there are many.
pub(super) fn buffer<T>(cells: impl ExactSizeIterator<Item = T>) -> Buffer<T> {
    if cells.len() <= 16 { cells.collect() } else { Buffer::from_vec(cells.collect()) }
}
