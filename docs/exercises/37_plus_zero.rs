//! Prove that n + 0 = n, for every n. The claim and the base case are written, but the step is wrong.
//!
//! Its error shows what you have and what you need. `lemmas.rs`, beside this file, has what you may use.

pub mod lemmas;
pub mod proof;
use lemmas::*;
use proof::*;

struct PlusZero;

impl Induction for PlusZero {
    type Claim<N: Nat> = Equal<Plus<N, Zero>, N>;

    fn base() -> Self::Claim<Zero> {
        refl()
    }

    fn step<N: Nat>(hypothesis: Self::Claim<N>) -> Self::Claim<Succ<N>> {
        hypothesis
    }
}

pub fn plus_zero<N: Nat>() -> Equal<Plus<N, Zero>, N> {
    induction::<PlusZero, N>()
}
