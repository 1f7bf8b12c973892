//! `add` takes two vectors of one length. Here the lengths have two names, and you have a proof that they are equal.
//!
//! Use the proof: write a `Family`, and `transport` one of the vectors. Both are in `proof.rs`, beside this file.

pub mod proof;
use proof::*;

// Your family goes here.

pub fn add_equal<A: Nat, B: Nat>(proof: Equal<A, B>, a: Vect<A>, b: Vect<B>) -> Vect<B> {
    add(a, b)
}
