//! The kind of all type-level values.

use super::{Bool, Function3, Int, List, Tag};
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
    /// It, as a closure: the code.
    type Code: Function3;
    /// `T`, but only once `Self` has been inferred: the solver cannot project from an unknown type, so it waits.
    type Then<T: Thunk>: Thunk;
}

/// A computation that has not run yet.
pub trait Thunk {
    /// Its result.
    type Value: Term;
}

/// A name for a closure over a list of operands.
pub trait Rule {
    /// The closure.
    type Function: Term;
}

/// The result of a function that failed for the reason `F`; `?` passes it on. Its one field is the list of
/// values that the reason carries.
pub struct Failure<F = ()>(PhantomData<F>);

/// Implements [`Term`] for a constructor with a tag.
macro_rules! term {
    ([$($generics:tt)*] $type:ty, tag $tag:ty $(, bool $bool:ty)? $(, int $int:ty)? $(, list $list:ty)? $(, code $code:ty)?
        $(, fields [$($a:ty $(, $b:ty $(, $c:ty $(, $d:ty $(, $e:ty)?)?)?)?)?])?) => {
        impl<$($generics)*> $crate::typelevel::Term for $type {
            type Tag = $tag;
            type Bool = $crate::typelevel::term!(@first $($bool,)? $crate::typelevel::False);
            type Int = $crate::typelevel::term!(@first $($int,)? ::typenum::UTerm);
            type List = $crate::typelevel::term!(@first $($list,)? $crate::typelevel::Nil);
            type Code = $crate::typelevel::term!(@first $($code,)? $crate::typelevel::Constant<$crate::typelevel::Nil>);
            type Field0 = $crate::typelevel::term!(@first $($($a,)?)? $crate::typelevel::Nil);
            type Field1 = $crate::typelevel::term!(@first $($($($b,)?)?)? $crate::typelevel::Nil);
            type Field2 = $crate::typelevel::term!(@first $($($($($c,)?)?)?)? $crate::typelevel::Nil);
            type Field3 = $crate::typelevel::term!(@first $($($($($($d,)?)?)?)?)? $crate::typelevel::Nil);
            type Field4 = $crate::typelevel::term!(@first $($($($($($($e,)?)?)?)?)?)? $crate::typelevel::Nil);
            type Then<Next: $crate::typelevel::Thunk> = Next;
        }
    };
    (@first $first:ty $(, $rest:ty)?) => { $first };
}
pub(crate) use term;

term!([F: Carries<Values: Term>] Failure<F>, tag super::tag!(Failure), fields [F::Values]);
