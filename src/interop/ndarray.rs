//! ndarray, whose extents are known only at run time.

use crate::storage::Dynamic;
use crate::values::{Cell, Extent, MatrixOf, Numeric, Shape, Value, VectorOf};
use crate::{AnyShape, Dim, HList};
use ndarray::{ArrayBase, ArrayView2, ArrayViewD, Data, Dimension, Ix1, Ix2, IxDyn, ShapeBuilder};

fn copy<C: Cell + Clone, S: Data<Elem = C>, D: Dimension>(array: &ArrayBase<S, D>, dim: &[usize]) -> Dynamic {
    // R stores the first index fastest, which is the transpose's own order.
    Dynamic { data: C::into_data(array.t().iter().cloned().collect()), dim: dim.into(), names: None }
}

/// Copies a vector. The way back is ndarray's own, since a value is `AsRef` of its cells.
///
/// ```
/// let v = rshape::VectorOf::from(&ndarray::array![1.0, 2.0]);
/// assert_eq!(ndarray::ArrayView1::from(&v), ndarray::array![1.0, 2.0]);
/// ```
impl<C: Cell + Clone, S: Data<Elem = C>> From<&ArrayBase<S, Ix1>> for VectorOf<C::Mode> {
    fn from(array: &ArrayBase<S, Ix1>) -> Self {
        Value::promised(copy(array, &[]))
    }
}

/// Copies a matrix.
///
/// ```
/// let m = rshape::MatrixOf::from(&ndarray::array![[1.0, 2.0], [3.0, 4.0]]);
/// let product = rshape::r! { m %*% t(m) };
/// assert_eq!(ndarray::ArrayView2::from(&product), ndarray::array![[5.0, 11.0], [11.0, 25.0]]);
/// ```
impl<C: Cell + Clone, S: Data<Elem = C>> From<&ArrayBase<S, Ix2>> for MatrixOf<C::Mode> {
    fn from(array: &ArrayBase<S, Ix2>) -> Self {
        Value::promised(copy(array, array.shape()))
    }
}

/// Copies an array of any rank.
impl<C: Cell + Clone, S: Data<Elem = C>> From<&ArrayBase<S, IxDyn>> for Value<C::Mode, AnyShape> {
    fn from(array: &ArrayBase<S, IxDyn>) -> Self {
        Value::promised(copy(array, array.shape()))
    }
}

/// Borrows a matrix.
impl<'a, M: Numeric, R: Extent, C: Extent, K> From<&'a Value<M, Dim<HList![R, C]>, K>> for ArrayView2<'a, M::Number> {
    fn from(value: &'a Value<M, Dim<HList![R, C]>, K>) -> Self {
        ArrayViewD::from(value).into_dimensionality().expect("the type says that the rank is 2")
    }
}

/// Borrows any value; a plain vector gets one dimension.
impl<'a, M: Numeric, S: Shape, K> From<&'a Value<M, S, K>> for ArrayViewD<'a, M::Number> {
    fn from(value: &'a Value<M, S, K>) -> Self {
        let shape = if value.dim().is_empty() { IxDyn(&[value.len()]) } else { IxDyn(value.dim()) };
        Self::from_shape(shape.f(), value.as_slice()).expect("a value has as many cells as its extents say")
    }
}
