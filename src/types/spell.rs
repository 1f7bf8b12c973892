//! Numbers and modes in the form that error messages print.
//!
//! rustc prints a const parameter in decimal, but stable Rust cannot compute one. So a table gives the const for each
//! small numeral, and a larger one is split into groups of three digits.

use super::*;
use crate::faults::{D, Millions, N, Spell, Thousands};
use crate::typelevel::*;
use typenum::{UInt, UTerm};

/// The table: a small numeral as a const, and as three digits.
pub trait Group {
    /// Without leading zeros.
    type Leading;
    /// With them.
    type Padded;
}

rshape_macros::digit_groups!();

type_fn! {
    /// A number's groups of three digits, from the highest.
    fn Groups(n) {
        match n {
            _ if n < 1000 => [n],
            _ if n < 1_000_000 => [n / 1000, n % 1000],
            _ => [Min(2147, n / 1000 / 1000), n / 1000 % 1000, n % 1000],
        }
    }
}

impl<A: Group> Spell for frunk_core::HList![A] {
    type Spelled = A::Leading;
}

impl<A: Group, B: Group> Spell for frunk_core::HList![A, B] {
    type Spelled = Thousands<A::Leading, B::Padded>;
}

impl<A: Group, B: Group, C: Group> Spell for frunk_core::HList![A, B, C] {
    type Spelled = Millions<A::Leading, B::Padded, C::Padded>;
}

impl Spell for UTerm {
    type Spelled = N<0>;
}

impl<U: Nat, B: Bool> Spell for UInt<U, B>
where
    Groups<Self>: Spell,
{
    type Spelled = <Groups<Self> as Spell>::Spelled;
}

macro_rules! mode_names {
    ($($mode:ty $([$($generics:tt)*])? => $name:ident),*) => {$(
        impl$(<$($generics)*>)? Spell for $mode {
            type Spelled = crate::faults::mode::$name;
        }
    )*};
}

mode_names! {
    Null => NULL, Logical => logical, Integer => integer, Double => double, Character => character,
    Function<Code, Signature> [Code, Signature] => closure, AnyMode => unknown, Foreign => unmodelled
}
