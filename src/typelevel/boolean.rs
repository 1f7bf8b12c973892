//! Booleans, which are also typenum's bits.

use super::{Fork, Int, Minus, Nat, term};
use crate::storage::Room;
use typenum::{U0, U1};

/// Type-level `true`.
pub type True = typenum::B1;

/// Type-level `false`.
pub type False = typenum::B0;

/// The kind of booleans. Each function has one clause for each of the two, so only that clause is computed.
pub trait Bool: super::Term + Fork {
    /// The run-time value.
    const VALUE: bool;
    /// Negation.
    type Not: Bool;
    /// Conjunction.
    type And<B: Bool>: Bool;
    /// Disjunction.
    type Or<B: Bool>: Bool;
    /// Exclusive or.
    type Xor<B: Bool>: Bool;
    /// Whether at least two of the three hold: the carry of a full adder.
    type Majority<A: Bool, B: Bool>: Bool;
    /// The bit as 0 or 1.
    type Digit: Nat;
    /// `N` times the bit.
    type Scale<N: Nat>: Nat;
    /// `N` plus the bit.
    type Bump<N: Nat>: Nat;
    /// `A - B` if the bit is set, otherwise `A`.
    type Lessen<A: Nat, B: Nat>: Nat;
    /// The room for twice as many cells as `R`, plus the bit.
    type Grow<R: Room>: Room;
    /// `N`, negated if the bit is set.
    type Sign<N: Nat>: Int;
    /// `A - B`, given that the bit says whether `A < B`.
    type Difference<A: Nat, B: Nat>: Int;
}

impl Bool for True {
    const VALUE: bool = true;
    type Not = False;
    type And<B: Bool> = B;
    type Or<B: Bool> = True;
    type Xor<B: Bool> = B::Not;
    type Majority<A: Bool, B: Bool> = A::Or<B>;
    type Digit = U1;
    type Scale<N: Nat> = N;
    type Bump<N: Nat> = N::Successor;
    type Lessen<A: Nat, B: Nat> = A::Subtract<B, False>;
    type Grow<R: Room> = R::TwicePlusOne;
    type Sign<N: Nat> = N::Negated;
    type Difference<A: Nat, B: Nat> = Minus<B::Subtract<A, False>>;
}

impl Bool for False {
    const VALUE: bool = false;
    type Not = True;
    type And<B: Bool> = False;
    type Or<B: Bool> = B;
    type Xor<B: Bool> = B;
    type Majority<A: Bool, B: Bool> = A::And<B>;
    type Digit = U0;
    type Scale<N: Nat> = U0;
    type Bump<N: Nat> = N;
    type Lessen<A: Nat, B: Nat> = A;
    type Grow<R: Room> = R::Twice;
    type Sign<N: Nat> = N;
    type Difference<A: Nat, B: Nat> = A::Subtract<B, False>;
}

term!([] True, tag super::tag!(True), bool True);
term!([] False, tag super::tag!(False), bool False);
