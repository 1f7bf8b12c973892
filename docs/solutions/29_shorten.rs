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

impl<N: Cmp<K>, K> Shorten<K> for N
where
    Compare<N, K>: Case<N, K>,
{
    type Rest = <Compare<N, K> as Case<N, K>>::Rest;
}

pub trait Case<N, K> {
    type Rest: Extent;
}

impl<N, K> Case<N, K> for Less {
    type Rest = U0;
}

impl<N, K> Case<N, K> for Equal {
    type Rest = U0;
}

impl<N: Sub<K, Output: Extent>, K> Case<N, K> for Greater {
    type Rest = Diff<N, K>;
}

pub fn skip<N: Extent + Shorten<K>, K: Unsigned>(x: &VectorOf<Double, N>, _count: K) -> VectorOf<Double, N::Rest> {
    x.as_slice().iter().copied().skip(K::USIZE).collect::<VectorOf<Double>>().refine().expect("the rule counts them")
}

pub fn nothing_left() -> Vector<Double, 0> {
    skip(&vector([1.0, 2.0]), U5::new())
}
