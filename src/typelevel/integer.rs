//! Integers: a natural number, or [`Minus`] one.

use super::{Bool, False, Nat, Term, True, term};
use std::marker::PhantomData;
use typenum::{UInt, UTerm};

/// The negative integer `-N`, where `N` is not 0.
pub struct Minus<N>(PhantomData<N>);

/// The kind of integers.
pub trait Int: Term {
    /// Whether it is below 0.
    type IsNegative: Bool;
    /// Its absolute value.
    type Abs: Nat;
    /// `-Self`.
    type Negated: Int;
    /// `Self + I`. It asks `I` in turn, because the clause depends on both signs.
    type Plus<I: Int>: Int;
    /// `Self + N`.
    type PlusNat<N: Nat>: Int;
    /// `Self - N`.
    type MinusNat<N: Nat>: Int;
    /// `Self * I`.
    type Times<I: Int>: Int;
    /// Whether `Self == I`.
    type Equal<I: Int>: Bool;
    /// Whether `Self < I`.
    type Less<I: Int>: Bool;
}

type Difference<A, B> = <<A as Nat>::Below<B, False> as Bool>::Difference<A, B>;

macro_rules! non_negative {
    ([$($generics:tt)*] $type:ty, $negated:ty) => {
        impl<$($generics)*> Int for $type {
            type IsNegative = False;
            type Abs = Self;
            type Negated = $negated;
            type Plus<I: Int> = I::PlusNat<Self>;
            type PlusNat<N: Nat> = <Self as Nat>::Add<N, False>;
            type MinusNat<N: Nat> = Difference<Self, N>;
            type Times<I: Int> = <I::IsNegative as Bool>::Sign<<Self as Nat>::Multiply<I::Abs>>;
            type Equal<I: Int> = <<I::IsNegative as Bool>::Not as Bool>::And<<Self as Nat>::Equals<I::Abs>>;
            type Less<I: Int> = <<I::IsNegative as Bool>::Not as Bool>::And<<Self as Nat>::Below<I::Abs, False>>;
        }
    };
}
non_negative!([] UTerm, UTerm);
non_negative!([U: Nat, B: Bool] UInt<U, B>, Minus<Self>);

impl<M: Nat> Int for Minus<M> {
    type IsNegative = True;
    type Abs = M;
    type Negated = M;
    type Plus<I: Int> = I::MinusNat<M>;
    type PlusNat<N: Nat> = Difference<N, M>;
    type MinusNat<N: Nat> = Minus<M::Add<N, False>>;
    type Times<I: Int> = <<I::IsNegative as Bool>::Not as Bool>::Sign<M::Multiply<I::Abs>>;
    type Equal<I: Int> = <I::IsNegative as Bool>::And<M::Equals<I::Abs>>;
    type Less<I: Int> = <<I::IsNegative as Bool>::Not as Bool>::Or<<I::Abs as Nat>::Below<M, False>>;
}

term!([M: Nat] Minus<M>, tag super::tag!(Number), int Self);
