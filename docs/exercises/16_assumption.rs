//! `above` compares vectors of any two lengths, but rustc cannot prove that any two lengths recycle.
//!
//! Pass the burden of proof on to the callers: assume, in a `where` clause, that the comparison applies.

use rshape::{Apply, Double, Extent, Output, VectorOf, base, op};

type V<N> = VectorOf<Double, N>;

pub fn above<N: Extent, L: Extent>(x: &V<N>, limits: &V<L>) -> Output<op::Gt, (V<N>, V<L>)> {
    base::gt(x, limits)
}
