//! `skip` leaves out the first `K` cells. As in R, skipping more cells than there are is no fault: it leaves none.
//!
//! The rule below has no answer for that case. Make it total.

use rshape::typenum::{Cmp, Compare, Diff, Equal, Greater, Less, U0, U5, Unsigned};
use rshape::{Double, Extent, Vector, VectorOf, vector};
use std::ops::Sub;

/// The length `Self` less `K`, but not below 0.
pub trait Shorten<K> {
    type Rest: Extent;
}

impl<N: Sub<K, Output: Extent>, K> Shorten<K> for N {
    type Rest = Diff<N, K>;
}

pub fn skip<N: Extent + Shorten<K>, K: Unsigned>(x: &VectorOf<Double, N>, _count: K) -> VectorOf<Double, N::Rest> {
    x.as_slice().iter().copied().skip(K::USIZE).collect::<VectorOf<Double>>().refine().expect("the rule counts them")
}

pub fn nothing_left() -> Vector<Double, 0> {
    skip(&vector([1.0, 2.0]), U5::new())
}
