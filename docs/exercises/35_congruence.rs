//! Prove that if 1 + a = 1 + b, then a = b.
//!
//! This is congruence, for the function `Pred`: equal numbers have equal predecessors.

pub mod proof;
use proof::*;

// Your family goes here.

pub fn cancel<A: Nat, B: Nat>(proof: Equal<Succ<A>, Succ<B>>) -> Equal<A, B> {
    proof
}
