//! Recycling, as Idris states it. The caller proves that the long length is `K` times the short one.
//!
//! Repeat `short` `K` times, and add it to `long`. No cast is allowed, so this time rustc checks the body too.

pub mod lemmas;
pub mod proof;
use lemmas::*;
use proof::*;

// Your induction goes here.

pub fn recycle<K: Nat, Short: Nat, Long: Nat>(
    long: Vect<Long>,
    short: Vect<Short>,
    divides: Equal<Times<K, Short>, Long>,
) -> Vect<Long> {
    add(long, short)
}
