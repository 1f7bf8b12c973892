//! nalgebra, whose fixed sizes stay known in both directions.

use crate::storage::Dynamic;
use crate::values::{Cell, Extent, MatrixOf, Numeric, Size, Value};
use crate::{Dim, HList, Len, Unknown};
use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dyn, OMatrix, OVector, RawStorage, Scalar};

/// A nalgebra dimension, with the extent that says as much.
pub trait Dimension: nalgebra::Dim {
    /// The extent.
    type Extent: Extent;
}

impl<const N: usize> Dimension for nalgebra::Const<N>
where
    (): Size<N>,
{
    type Extent = <() as Size<N>>::Nat;
}

impl Dimension for Dyn {
    type Extent = Unknown;
}

/// A nalgebra dimension that can hold the extent `E`.
#[diagnostic::on_unimplemented(message = "the R value's extent is not known to be `{Self}`")]
pub trait Holds<E>: nalgebra::Dim {}

impl<E> Holds<E> for Dyn {}

#[diagnostic::do_not_recommend]
impl<const N: usize, E> Holds<E> for nalgebra::Const<N> where (): Size<N, Nat = E> {}

/// Copies a matrix, or a vector as one column.
///
/// ```
/// use rshape::{Double, Matrix, r};
///
/// let m: Matrix<Double, 2, 3> = (&nalgebra::Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0)).into();
/// let square = nalgebra::Matrix2::from(&r! { m %*% t(m) });
/// assert_eq!(square, nalgebra::Matrix2::new(14.0, 32.0, 32.0, 77.0));
/// ```
impl<T: Cell + Scalar, R: Dimension, C: Dimension, S: RawStorage<T, R, C>> From<&nalgebra::Matrix<T, R, C, S>>
    for MatrixOf<T::Mode, R::Extent, C::Extent>
{
    fn from(matrix: &nalgebra::Matrix<T, R, C, S>) -> Self {
        let data = T::into_data(matrix.iter().cloned().collect());
        Value::promised(Dynamic { data, dim: [matrix.nrows(), matrix.ncols()][..].into(), names: None })
    }
}

/// Copies a matrix.
impl<M, Rows, Columns, K, R, C> From<&Value<M, Dim<HList![Rows, Columns]>, K>> for OMatrix<M::Number, R, C>
where
    M: Numeric<Number: Scalar>,
    Rows: Extent,
    Columns: Extent,
    R: Holds<Rows>,
    C: Holds<Columns>,
    DefaultAllocator: Allocator<R, C>,
{
    fn from(value: &Value<M, Dim<HList![Rows, Columns]>, K>) -> Self {
        Self::from_column_slice_generic(R::from_usize(value.dim()[0]), C::from_usize(value.dim()[1]), value.as_slice())
    }
}

/// Copies a vector.
impl<M, E, K, R> From<&Value<M, Len<E>, K>> for OVector<M::Number, R>
where
    M: Numeric<Number: Scalar>,
    E: Extent,
    R: Holds<E>,
    DefaultAllocator: Allocator<R>,
{
    fn from(value: &Value<M, Len<E>, K>) -> Self {
        Self::from_column_slice_generic(R::from_usize(value.len()), nalgebra::U1, value.as_slice())
    }
}
