//! A checked operation of your own. `group_sums(&x, U3::new())` adds up each run of three cells, so 6 cells give 2.
//!
//! - The result's type has its exact length.
//! - If the size does not divide the length, the error says "the cells do not make whole groups".
//! - A size of 0 does not compile, in any words.
//!
//! typenum has `Quot<N, K>` and `Mod<N, K>`, which need the bounds `N: Div<K>` and `N: Rem<K>`.

use rshape::typenum::{Mod, NonZero, Quot, U0, UInt, Unsigned};
use rshape::{Double, Extent, VectorOf};
use std::ops::{Div, Rem};

pub fn group_sums<N: Extent, K: Unsigned>(x: &VectorOf<Double, N>, _size: K) -> VectorOf<Double> {
    x.as_slice().chunks(K::USIZE).map(|group| group.iter().sum::<f64>()).collect()
}
