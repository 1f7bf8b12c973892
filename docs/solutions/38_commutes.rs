//! Prove that n + m = m + n, for every n and m.
//!
//! Use induction on n. You will need `plus_succ` from `lemmas.rs`, and your own `plus_zero`: copy it to here.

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
        congruent(hypothesis)
    }
}

pub fn plus_zero<N: Nat>() -> Equal<Plus<N, Zero>, N> {
    induction::<PlusZero, N>()
}

struct Commutes<M>(M);

impl<M: Nat> Induction for Commutes<M> {
    type Claim<N: Nat> = Equal<Plus<N, M>, Plus<M, N>>;

    fn base() -> Self::Claim<Zero> {
        symmetric(plus_zero::<M>())
    }

    fn step<N: Nat>(hypothesis: Self::Claim<N>) -> Self::Claim<Succ<N>> {
        transitive(congruent(hypothesis), symmetric(plus_succ::<M, N>()))
    }
}

pub fn commutes<N: Nat, M: Nat>() -> Equal<Plus<N, M>, Plus<M, N>> {
    induction::<Commutes<M>, N>()
}
