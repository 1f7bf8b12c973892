//! Prove that equality is transitive: if a = b and b = c, then a = c.

pub mod proof;
use proof::*;

// Your family goes here.

pub fn transitive<A: Nat, B: Nat, C: Nat>(first: Equal<A, B>, second: Equal<B, C>) -> Equal<A, C> {
    first
}
