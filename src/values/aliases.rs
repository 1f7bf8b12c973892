//! The names that people write for types.

use super::{Exact, Value};
use crate::typelevel::prelude::{Add, Mul};
use crate::types::{Dim, Len, Unknown};
use frunk_core::HList;
use typenum::{Const, ToUInt};

/// The proposition that `N` is in the table of typenum naturals: 0 to 1,024, and the powers of 2 and of 10.
// It is about `()`, since rustc would show typenum's message for a trait on `Const<N>`.
#[diagnostic::on_unimplemented(
    message = "the size {N} is not in the table of 0 to 1024 and the powers of 2 and 10",
    label = "write a type as `VectorOf<Double, nat!({N})>`, a constant as `known!({N})`, and an array as a slice",
    note = "for a const parameter, write the function in `rshape::r_fn!`",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Size<const N: usize> {
    /// The natural.
    type Nat: Exact;
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Size<N> for ()
where
    Const<N>: ToUInt<Output: Exact>,
{
    type Nat = <Const<N> as ToUInt>::Output;
}

/// The typenum natural for `N`.
pub type NatOf<const N: usize> = <() as Size<N>>::Nat;

/// The natural with these digits in base 1,024, for a constant that may be past the table.
pub type LargeNat<const A: usize, const B: usize, const C: usize, const D: usize> =
    Shifted<Shifted<Shifted<NatOf<A>, B>, C>, D>;

type Shifted<High, const DIGIT: usize> = Add<Mul<High, typenum::U1024>, NatOf<DIGIT>>;

/// A vector of `N` cells. For a size above 1,024, use [`VectorOf`] with [`nat!`](crate::nat).
///
/// ```
/// let v: rshape::Vector<rshape::Integer, 3> = rshape::r! { 4:6 };
/// assert_eq!(v.as_slice(), [4, 5, 6]);
/// ```
pub type Vector<M, const N: usize> = VectorOf<M, NatOf<N>>;

/// A matrix of `ROWS` x `COLUMNS`.
pub type Matrix<M, const ROWS: usize, const COLUMNS: usize> = MatrixOf<M, NatOf<ROWS>, NatOf<COLUMNS>>;

/// An array of rank 3.
pub type Array3<M, const I: usize, const J: usize, const K: usize> = Array<M, HList![NatOf<I>, NatOf<J>, NatOf<K>]>;

/// A vector of length 1, which is all that R has for a scalar.
pub type Scalar<M> = VectorOf<M, typenum::U1>;

/// A vector whose length is any [`Extent`](crate::Extent).
///
/// ```
/// use rshape::{AtMost, Double, Integer, VectorOf, nat, r};
///
/// let long: VectorOf<Integer, nat!(5000)> = r! { 1:5000 };
/// let few: VectorOf<Double, AtMost<nat!(3)>> = r! { x <- c(1.5, 2.5, 3.5); x[x > 2] };
/// assert_eq!((long.len(), few.len()), (5000, 2));
/// ```
pub type VectorOf<M, Length = Unknown> = Value<M, Len<Length>>;

/// A matrix whose extents are any [`Extent`](crate::Extent)s.
pub type MatrixOf<M, Rows = Unknown, Columns = Unknown> = Array<M, HList![Rows, Columns]>;

/// An array of any rank. `Extents` is an [`HList!`](crate::HList) with one extent for each dimension.
///
/// ```
/// use rshape::{Array, Double, HList, nat, r};
///
/// let a: Array<Double, HList![nat!(2), nat!(3), nat!(1), nat!(2)]> = r! { array(0, c(2, 3, 1, 2)) };
/// assert_eq!(a.dim(), [2, 3, 1, 2]);
/// ```
pub type Array<M, Extents> = Value<M, Dim<Extents>>;
