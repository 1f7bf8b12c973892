//! No number is its own successor. The "proof" below compiles, but it assumes what it should prove.
//!
//! Prove it by induction. Copy your `cancel` and your `not_zero` to here.

pub mod proof;
use proof::*;

// Your lemmas and your induction go here.

pub fn differs<N: Nat>() -> Not<Equal<Succ<N>, N>> {
    differs::<N>()
}
