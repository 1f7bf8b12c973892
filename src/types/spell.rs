//! Numbers and modes in the form that error messages print.
//!
//! rustc prints a const parameter in decimal, but stable Rust cannot compute one. So a table gives the const for each
//! small numeral, and a larger one is split into groups of three digits.

use super::*;
use crate::faults::{D, Millions, N, Spell, Thousands};
use crate::typelevel::*;
use frunk_core::hlist::{HCons, HNil};
use typenum::{UInt, UTerm};

/// The consts, by their digits. One impl for each number would add a fifth to the library's build.
type Consts = rshape_macros::digit_groups!();

/// A digit, which picks one of the ten types in the tuple `Row`.
pub trait Digit<Row> {
    /// That type.
    type Picked;
}

macro_rules! digits {
    ($($numeral:ident => $picked:ident),*) => {$(
        impl<A, B, C, E, F, G, H, I, J, K> Digit<(A, B, C, E, F, G, H, I, J, K)> for typenum::$numeral {
            type Picked = $picked;
        }
    )*};
}
digits!(U0 => A, U1 => B, U2 => C, U3 => E, U4 => F, U5 => G, U6 => H, U7 => I, U8 => J, U9 => K);

/// A list of digits, which picks a const from `Table` one digit at a time.
pub trait Lookup<Table> {
    /// The const.
    type Found;
}

impl<Table> Lookup<Table> for HNil {
    type Found = Table;
}

impl<Table, First: Digit<Table>, Rest: Lookup<First::Picked>> Lookup<Table> for HCons<First, Rest> {
    type Found = Rest::Found;
}

/// A list of four digits as a group of a number.
pub trait Group {
    /// Without leading zeros.
    type Leading;
    /// The last three, with them.
    type Padded;
}

type Ten = (N<0>, N<1>, N<2>, N<3>, N<4>, N<5>, N<6>, N<7>, N<8>, N<9>);

impl<Thousand, Hundred, Tens, Ones, const A: usize, const B: usize, const C: usize> Group
    for frunk_core::HList![Thousand, Hundred, Tens, Ones]
where
    Self: Lookup<Consts>,
    Hundred: Digit<Ten, Picked = N<A>>,
    Tens: Digit<Ten, Picked = N<B>>,
    Ones: Digit<Ten, Picked = N<C>>,
{
    type Leading = <Self as Lookup<Consts>>::Found;
    type Padded = D<A, B, C>;
}

type_fn! {
    /// The four digits of a number below 10,000.
    fn Digits(n) { [n / 1000, n / 100 % 10, n / 10 % 10, n % 10] }

    /// A number's groups of three digits, from the highest.
    fn Groups(n) {
        match n {
            _ if n < 1000 => [Digits(n)],
            _ if n < 1_000_000 => [Digits(n / 1000), Digits(n % 1000)],
            _ => [Digits(Min(2147, n / 1000 / 1000)), Digits(n / 1000 % 1000), Digits(n % 1000)],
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

// A message can hold only numbers, so a variable is shown at a small value that it may have.
impl<Variable: Term, Factor: Term, Rest: Term> Spell for Poly<Variable, Factor, Rest>
where
    Abs<AtSmallValues<Self>>: Spell,
{
    type Spelled = <Abs<AtSmallValues<Self>> as Spell>::Spelled;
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

/// A numeral in the table of consts.
pub trait SmallNumeral {
    /// Its const.
    type Const;
}

impl<Numeral: Nat> SmallNumeral for Numeral
where
    Digits<Numeral>: Lookup<Consts>,
{
    type Const = <Digits<Numeral> as Lookup<Consts>>::Found;
}
