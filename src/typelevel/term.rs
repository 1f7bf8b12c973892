//! The kind of all type-level values, and suspended computations.

use super::{Bool, Int, List, Tag};
use crate::faults::Carries;
use std::marker::PhantomData;

/// Any type-level value. It can be read as each of the simpler kinds; a reading that does not apply gives that kind's
/// zero, which keeps every function total.
pub trait Term {
    /// Which constructor made it.
    type Tag: Tag;
    /// It, as a boolean.
    type Bool: Bool;
    /// It, as an integer.
    type Int: Int;
    /// It, as a list.
    type List: List;
    /// The constructor's first field.
    type Field0: Term;
    /// The constructor's second field.
    type Field1: Term;
    /// The constructor's third field.
    type Field2: Term;
    /// The constructor's fourth field.
    type Field3: Term;
    /// The constructor's fifth field.
    type Field4: Term;
    /// It, as a closure, applied to two arguments.
    type Apply<X: Term, Y: Term>: Term;
    /// `T`, but only once `Self` has been inferred: the solver cannot project from an unknown type, so it waits.
    type Then<T: Thunk>: Thunk;
}

/// A computation that has not run yet.
pub trait Thunk {
    /// Its result.
    type Value: Term;
}

/// A thunk whose value is already there.
pub struct Ready<T>(PhantomData<T>);

impl<T: Term> Thunk for Ready<T> {
    type Value = T;
}

/// A name for a closure over a list of operands.
pub trait Rule {
    /// The closure.
    type Function: Term;
}

/// The result of a function that failed for the reason `F`; `?` passes it on. Its one field is the list of
/// values that the reason carries.
pub struct Failure<F = ()>(PhantomData<F>);

/// Implements [`Term`] for a constructor with a tag, or for a closure.
macro_rules! term {
    ([$($generics:tt)*] $type:ty, |$x:ident, $y:ident| $body:ty) => {
        $crate::typelevel::term!(@impl [$($generics)*] $type, $crate::typelevel::tag!(Closure), [], [], [], [], $x, $y, $body);
    };
    ([$($generics:tt)*] $type:ty, tag $tag:ty $(, bool $bool:ty)? $(, int $int:ty)? $(, list $list:ty)?
        $(, fields [$($field:ty),*])?) => {
        $crate::typelevel::term!(
            @impl [$($generics)*] $type, $tag, [$($bool)?], [$($int)?], [$($list)?], [$($($field),*)?],
            X, Y, $crate::typelevel::Nil
        );
    };
    (@impl [$($generics:tt)*] $type:ty, $tag:ty, [$($bool:ty)?], [$($int:ty)?], [$($list:ty)?],
        [$($a:ty $(, $b:ty $(, $c:ty $(, $d:ty $(, $e:ty)?)?)?)?)?], $x:ident, $y:ident, $body:ty) => {
        impl<$($generics)*> $crate::typelevel::Term for $type {
            type Tag = $tag;
            type Bool = $crate::typelevel::term!(@first $($bool,)? $crate::typelevel::False);
            type Int = $crate::typelevel::term!(@first $($int,)? ::typenum::UTerm);
            type List = $crate::typelevel::term!(@first $($list,)? $crate::typelevel::Nil);
            type Field0 = $crate::typelevel::term!(@first $($a,)? $crate::typelevel::Nil);
            type Field1 = $crate::typelevel::term!(@first $($($b,)?)? $crate::typelevel::Nil);
            type Field2 = $crate::typelevel::term!(@first $($($($c,)?)?)? $crate::typelevel::Nil);
            type Field3 = $crate::typelevel::term!(@first $($($($($d,)?)?)?)? $crate::typelevel::Nil);
            type Field4 = $crate::typelevel::term!(@first $($($($($($e,)?)?)?)?)? $crate::typelevel::Nil);
            type Apply<$x: $crate::typelevel::Term, $y: $crate::typelevel::Term> = $body;
            type Then<Next: $crate::typelevel::Thunk> = Next;
        }
    };
    (@first $first:ty $(, $rest:ty)?) => { $first };
}
pub(crate) use term;

term!([F: Carries<Values: Term>] Failure<F>, tag super::tag!(Failure), fields [F::Values]);
