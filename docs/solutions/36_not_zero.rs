//! Prove that 1 + n is never 0: turn a proof that it is into a value of `Never`.
//!
//! The answer below compiles, since a panic has every type. It proves nothing.

pub mod proof;
use proof::*;

struct IsPositive;

impl Family for IsPositive {
    type At<N: Nat> = IfZero<N, Never, ()>;
}

pub fn not_zero<N: Nat>() -> Not<Equal<Succ<N>, Zero>> {
    function(|proof| transport::<IsPositive, Succ<N>, Zero>(proof, ()))
}
