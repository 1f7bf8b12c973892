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

pub struct Fine;
pub struct Leftover;

pub trait Judge {
    type Verdict;
}

impl Judge for U0 {
    type Verdict = Fine;
}

impl<High, Low> Judge for UInt<High, Low> {
    type Verdict = Leftover;
}

#[diagnostic::on_unimplemented(message = "the cells do not make whole groups")]
pub trait Holds {}
impl Holds for Fine {}

pub fn group_sums<N, K>(x: &VectorOf<Double, N>, _size: K) -> VectorOf<Double, Quot<N, K>>
where
    N: Extent + Div<K, Output: Extent> + Rem<K>,
    K: Unsigned + NonZero,
    Mod<N, K>: Judge<Verdict: Holds>,
{
    let sums = x.as_slice().chunks(K::USIZE).map(|group| group.iter().sum::<f64>());
    sums.collect::<VectorOf<Double>>().refine().expect("one sum for each group")
}
