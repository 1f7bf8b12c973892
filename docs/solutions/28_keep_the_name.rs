//! The mean of the first cell, of the first two, and so on. The R is right, but its result has lost the name.
//!
//! Write it with operations that keep the name, so that no check is needed. `x.map(f)` takes `op::Cumsum`,
//! `op::SeqAlong`, `op::Rev` and the like.

use rshape::existential::{Name, Named};
use rshape::{Double, op, r};

pub fn running_mean<N: Name>(x: &Named<Double, N>) -> Named<Double, N> {
    x.map(op::Cumsum) / x.map(op::SeqAlong)
}
