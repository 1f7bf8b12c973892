//! No number is its own successor. The "proof" below compiles, but it assumes what it should prove.
//!
//! Prove it by induction. Copy your `cancel` and your `not_zero` to here.

pub mod proof;
use proof::*;

struct SamePredecessor<A>(A);

impl<A: Nat> Family for SamePredecessor<A> {
    type At<N: Nat> = Equal<A, Pred<N>>;
}

pub fn cancel<A: Nat, B: Nat>(proof: Equal<Succ<A>, Succ<B>>) -> Equal<A, B> {
    transport::<SamePredecessor<A>, Succ<A>, Succ<B>>(proof, refl())
}

struct IsPositive;

impl Family for IsPositive {
    type At<N: Nat> = IfZero<N, Never, ()>;
}

pub fn not_zero<N: Nat>() -> Not<Equal<Succ<N>, Zero>> {
    function(|proof| transport::<IsPositive, Succ<N>, Zero>(proof, ()))
}

struct Differs;

impl Induction for Differs {
    type Claim<N: Nat> = Not<Equal<Succ<N>, N>>;

    fn base() -> Self::Claim<Zero> {
        not_zero::<Zero>()
    }

    fn step<N: Nat>(hypothesis: Self::Claim<N>) -> Self::Claim<Succ<N>> {
        function(move |proof| hypothesis(cancel(proof)))
    }
}

pub fn differs<N: Nat>() -> Not<Equal<Succ<N>, N>> {
    induction::<Differs, N>()
}
