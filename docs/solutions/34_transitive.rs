//! Prove that equality is transitive: if a = b and b = c, then a = c.

pub mod proof;
use proof::*;

struct ThisEquals<A>(A);

impl<A: Nat> Family for ThisEquals<A> {
    type At<N: Nat> = Equal<A, N>;
}

pub fn transitive<A: Nat, B: Nat, C: Nat>(first: Equal<A, B>, second: Equal<B, C>) -> Equal<A, C> {
    transport::<ThisEquals<A>, B, C>(second, first)
}
