//! Prove that n + m = m + n, for every n and m.
//!
//! Use induction on n. You will need `plus_succ` from `lemmas.rs`, and your own `plus_zero`: copy it to here.

pub mod lemmas;
pub mod proof;
use lemmas::*;
use proof::*;

// Your lemma and your induction go here.

pub fn commutes<N: Nat, M: Nat>() -> Equal<Plus<N, M>, Plus<M, N>> {
    refl()
}
