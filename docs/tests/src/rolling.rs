//! The rule that the chapter "Write your own rule" builds, which explains each item.

use rshape::typenum::{Add1, B1, Cmp, Compare, Diff, Equal, Greater, Less, NonZero, U1, Unsigned};
use rshape::{Double, Extent, Unknown, VectorOf};
use std::ops::{Add, Sub};

/// The rule: how many windows of width `W` there are in the length `Self`.
pub trait Windows<W> {
    type Count: Extent;
    type Verdict;
}

pub struct Fine;
pub struct TooWide;

#[diagnostic::on_unimplemented(message = "the window is wider than the data", label = "no window fits")]
pub trait Holds {}
impl Holds for Fine {}

impl<N: Cmp<W>, W> Windows<W> for N
where
    Compare<N, W>: Case<N, W>,
{
    type Count = <Compare<N, W> as Case<N, W>>::Count;
    type Verdict = <Compare<N, W> as Case<N, W>>::Verdict;
}

/// The rule, once the length has been compared with the width.
pub trait Case<N, W> {
    type Count: Extent;
    type Verdict;
}

impl<N, W> Case<N, W> for Less {
    type Count = Unknown;
    type Verdict = TooWide;
}

impl<N, W> Case<N, W> for Equal {
    type Count = U1;
    type Verdict = Fine;
}

impl<N: Sub<W>, W> Case<N, W> for Greater
where
    Diff<N, W>: Add<B1, Output: Extent>,
{
    type Count = Add1<Diff<N, W>>;
    type Verdict = Fine;
}

pub fn rolling_mean<N, W>(x: &VectorOf<Double, N>, _width: W) -> VectorOf<Double, N::Count>
where
    N: Extent + Windows<W, Verdict: Holds>,
    W: Unsigned + NonZero,
{
    let means = x.as_slice().windows(W::USIZE).map(|window| window.iter().sum::<f64>() / W::USIZE as f64);
    means.collect::<VectorOf<Double>>().refine().expect("the rule counts the windows")
}
