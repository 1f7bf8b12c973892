//! To reverse a vector, reverse all but its first cell, and put that cell at the end.
//!
//! The code is right, but rustc cannot see that the length is. Prove the lemma that it lacks, and `rewrite` with it.

pub mod lemmas;
pub mod proof;
use lemmas::*;
use proof::*;

// Your lemma goes here.

struct Reverse;

impl Induction for Reverse {
    type Claim<N: Nat> = Function<Vect<N>, Vect<N>>;

    fn base() -> Self::Claim<Zero> {
        function(|nothing| nothing)
    }

    fn step<N: Nat>(reverse_rest: Self::Claim<N>) -> Self::Claim<Succ<N>> {
        function(move |all: Vect<Succ<N>>| {
            let (first, rest) = uncons(all);
            let reversed = append(reverse_rest(rest), cons(first, empty()));
            reversed
        })
    }
}

pub fn reverse<N: Nat>(x: Vect<N>) -> Vect<N> {
    induction::<Reverse, N>()(x)
}
