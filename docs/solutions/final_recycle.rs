//! Recycling, as Idris states it. The caller proves that the long length is `K` times the short one.
//!
//! Repeat `short` `K` times, and add it to `long`. No cast is allowed, so this time rustc checks the body too.

pub mod lemmas;
pub mod proof;
use lemmas::*;
use proof::*;

struct Repeat<Short>(Short);

impl<Short: Nat> Induction for Repeat<Short> {
    type Claim<N: Nat> = Function<Vect<Short>, Vect<Times<N, Short>>>;

    fn base() -> Self::Claim<Zero> {
        function(|_| empty())
    }

    fn step<N: Nat>(repeat: Self::Claim<N>) -> Self::Claim<Succ<N>> {
        function(move |short: Vect<Short>| append(copy(&short), repeat(short)))
    }
}

pub fn recycle<K: Nat, Short: Nat, Long: Nat>(
    long: Vect<Long>,
    short: Vect<Short>,
    divides: Equal<Times<K, Short>, Long>,
) -> Vect<Long> {
    add(long, rewrite(divides, induction::<Repeat<Short>, K>()(short)))
}
