//! Prove that if 1 + a = 1 + b, then a = b.
//!
//! This is congruence, for the function `Pred`: equal numbers have equal predecessors.

pub mod proof;
use proof::*;

struct SamePredecessor<A>(A);

impl<A: Nat> Family for SamePredecessor<A> {
    type At<N: Nat> = Equal<A, Pred<N>>;
}

pub fn cancel<A: Nat, B: Nat>(proof: Equal<Succ<A>, Succ<B>>) -> Equal<A, B> {
    transport::<SamePredecessor<A>, Succ<A>, Succ<B>>(proof, refl())
}
