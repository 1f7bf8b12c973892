//! Verdicts: what a rule found. A rule never fails to apply; it computes a verdict, and `report` makes that an error.

use super::{Sound, Standing};
use std::marker::PhantomData;

/// The kind of verdicts: [`Fine`], or a tree of faults and of remarks.
pub trait Verdict {
    /// This verdict and then `V`.
    type And<V: Verdict>: Verdict;
    /// The fault `V` and then this verdict.
    type After<V: Verdict>: Verdict;
    /// This verdict, found at operation `SITE` of the R function `F`.
    type At<F, const SITE: usize>: Verdict;
    /// The worst that it holds.
    type Standing: Standing;
    /// Its first fault, with the innermost place, or [`Fine`]. An error shows only that.
    type First: Verdict;
    /// The same as `At`, unless this already has a place.
    type AtMostOnce<F, const SITE: usize>: Verdict;
}

/// A type with its numbers and modes in the form that messages print.
pub trait Spell {
    /// That form.
    type Spelled;
}

/// No fault.
pub struct Fine;

/// Two faults.
pub struct And<A, B>(PhantomData<(A, B)>);

/// A fault inside the R function `F`.
pub struct Located<F, const SITE: usize, V>(PhantomData<(F, V)>);

/// A number below 1,000, or the first group of a larger one.
pub struct N<const VALUE: usize>;

/// A further group of three digits.
pub struct D<const A: usize, const B: usize, const C: usize>;

/// A number of two groups.
pub struct Thousands<A, B>(PhantomData<(A, B)>);

/// A number of three groups.
pub struct Millions<A, B, C>(PhantomData<(A, B, C)>);

/// The verdict of `A` and `B` together.
pub type Both<A, B> = <A as Verdict>::And<B>;

/// The verdict `V`, found at operation `SITE` of the R function `F`.
pub type At<F, const SITE: usize, V> = <V as Verdict>::At<F, SITE>;

impl Verdict for Fine {
    type And<V: Verdict> = V;
    type After<V: Verdict> = V;
    type At<F, const SITE: usize> = Fine;
    type Standing = Sound;
    type First = Fine;
    type AtMostOnce<F, const SITE: usize> = Fine;
}

/// The numbers and modes that a fault carries.
pub trait Carries {
    /// Those, as a list.
    type Values;
}

impl Carries for () {
    type Values = frunk_core::hlist::HNil;
}

/// Implements [`Verdict`] for a type other than [`Fine`].
macro_rules! verdict {
    ([$($generics:tt)*] $type:ty: $standing:ty, $first:ty) => {
        $crate::faults::verdict!([$($generics)*] $type: $standing, $first, $crate::faults::Located<Caller, CALL, Self>);
    };
    ([$($generics:tt)*] $type:ty: $standing:ty, $first:ty, $placed:ty) => {
        impl<$($generics)*> $crate::faults::Verdict for $type {
            type And<Next: $crate::faults::Verdict> = Next::After<Self>;
            type After<First: $crate::faults::Verdict> = $crate::faults::And<First, Self>;
            type At<Caller, const CALL: usize> = $crate::faults::Located<Caller, CALL, Self>;
            type Standing = $standing;
            type First = $first;
            type AtMostOnce<Caller, const CALL: usize> = $placed;
        }
    };
}
pub(crate) use verdict;

/// Implements [`Verdict`] and [`Carries`] for a fault of the catalogue.
macro_rules! faulty {
    ([$($value:ident),*] $type:ty) => {
        $crate::faults::verdict!([$($value),*] $type: $crate::faults::Faulted, Self);

        // It lies in no function, so there is nothing to add to what `<<` reports.
        impl<Sizes, Line, $($value),*> ::core::ops::Shr<$crate::faults::Check<Sizes, Line>> for $type {
            type Output = ();

            fn shr(self, _: $crate::faults::Check<Sizes, Line>) {}
        }

        impl<$($value),*> $crate::faults::Carries for $type {
            type Values = ::frunk_core::HList![$($value),*];
        }
    };
}
pub(crate) use faulty;

verdict!(
    [A: Verdict, B: Verdict] And<A, B>: <A::Standing as Standing>::Worse<B::Standing>,
    <<A::Standing as Standing>::IfFaulted<A, B> as Verdict>::First
);
verdict!(
    [F, const SITE: usize, V: Verdict] Located<F, SITE, V>: V::Standing,
    <V::First as Verdict>::AtMostOnce<F, SITE>, Self
);

/// One fault of the catalogue, for tools that word a verdict themselves.
#[derive(Debug)]
pub struct Entry {
    /// The name of its type.
    pub name: &'static str,
    /// The names of its values, in the order of the type's parameters.
    pub values: &'static [&'static str],
    /// Its entry in the error index.
    pub entry: &'static str,
    /// The headline, with `{value}` for each value.
    pub message: &'static str,
    /// The label, likewise.
    pub label: &'static str,
}
