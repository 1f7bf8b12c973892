//! Verdicts: how a fault found in the types becomes one readable error.
//!
//! A rule never fails to apply. It computes a verdict, and only the verdict is bounded, by [`Holds`]. A fault holds only
//! if `()` implements the trait that carries its message, and nothing implements that trait.

use super::{Sound, Standing};
use std::marker::PhantomData;

/// The kind of verdicts: [`Fine`], or a tree of faults and of [remarks](super::remarks).
pub trait Verdict {
    /// This verdict and then `V`.
    type And<V: Verdict>: Verdict;
    /// The fault `V` and then this verdict.
    type After<V: Verdict>: Verdict;
    /// This verdict, found at operation `SITE` of the R function `F`.
    type At<F, const SITE: usize>: Verdict;
    /// The worst that it holds.
    type Standing: Standing;
}

/// The proposition that a verdict has no fault.
pub trait Holds {}

/// What [`Holds`] rests on. Were this the bound, rustc would list its hundreds of impls under each error.
pub trait Proved {}

impl<V: Proved> Holds for V {}

/// Gives rustc an impl to point at, on the operation at fault inside the R function `Self`.
pub trait Blame<const SITE: usize, V> {}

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
    ([$($generics:tt)*] $type:ty: $standing:ty) => {
        impl<$($generics)*> $crate::faults::Verdict for $type {
            type And<Next: $crate::faults::Verdict> = Next::After<Self>;
            type After<First: $crate::faults::Verdict> = $crate::faults::And<First, Self>;
            type At<Caller, const CALL: usize> = $crate::faults::Located<Caller, CALL, Self>;
            type Standing = $standing;
        }
    };
}
pub(crate) use verdict;

/// Implements [`Verdict`] and [`Carries`] for a fault of the catalogue.
macro_rules! faulty {
    ([$($value:ident),*] $type:ty) => {
        $crate::faults::verdict!([$($value),*] $type: $crate::faults::Faulted);

        impl<$($value),*> $crate::faults::Carries for $type {
            type Values = ::frunk_core::HList![$($value),*];
        }
    };
}
pub(crate) use faulty;

verdict!([A: Verdict, B: Verdict] And<A, B>: <A::Standing as Standing>::Worse<B::Standing>);
verdict!([F, const SITE: usize, V: Verdict] Located<F, SITE, V>: V::Standing);

impl Proved for Fine {}
impl<A: Proved, B: Proved> Proved for And<A, B> {}
impl<F: Blame<SITE, V>, const SITE: usize, V> Proved for Located<F, SITE, V> {}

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
