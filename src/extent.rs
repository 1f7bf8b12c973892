//! Arithmetic on [`Extent`]s, which needs no bounds. A result is [`Unknown`](crate::Unknown) unless both operands are
//! known numbers.
//!
//! [`r_fn!`](crate::r_fn) writes `N + M` as [`Sum<N, M>`]. Generic Rust names that result in the same way:
//!
//! ```
//! use rshape::{Double, Extent, VectorOf, extent::Sum, r_fn, vector};
//!
//! r_fn! {
//!     fn join<N, M>(a: &VectorOf<Double, N>, b: &VectorOf<Double, M>) -> VectorOf<Double, N + M> { c(a, b) }
//! }
//!
//! fn twice<N: Extent>(x: &VectorOf<Double, N>) -> VectorOf<Double, Sum<N, N>> {
//!     join(x, x)
//! }
//!
//! assert_eq!(twice(&vector([1.0, 2.0])), vector([1.0, 2.0, 1.0, 2.0]));
//! ```

use crate::typelevel::{self, Abs, prelude};
use crate::values::Extent;

type Number<E> = <E as Extent>::Number;

/// The number `N`, if both extents are exact.
type IfExact<A, B, N> = <A as Extent>::IfExact<<B as Extent>::IfExact<Abs<N>>>;

/// `A + B`.
pub type Sum<A, B> = IfExact<A, B, prelude::Add<Number<A>, Number<B>>>;

/// `A - B`, but not below 0.
pub type Difference<A, B> = IfExact<A, B, prelude::Sub<Number<A>, typelevel::Min<Number<A>, Number<B>>>>;

/// `A * B`.
pub type Product<A, B> = IfExact<A, B, prelude::Mul<Number<A>, Number<B>>>;

/// The smaller of `A` and `B`.
pub type Min<A, B> = IfExact<A, B, typelevel::Min<Number<A>, Number<B>>>;

/// The larger of `A` and `B`.
pub type Max<A, B> = IfExact<A, B, typelevel::Max<Number<A>, Number<B>>>;
