//! How a fault found in the types becomes one readable error.
//!
//! `fault << Check` compiles only if `()` implements the trait that carries the fault's message, and nothing implements
//! that trait. `fault >> Check` does the same for a fault inside an R function, through an impl that points at the
//! operation. Each passes what is the other's job.
//!
//! They are operators because rustc says least about those: under an error of any other trait, it lists that trait's impls.
//! The fault stands on the left because rustc files impls by that type, and so reads only this fault's messages.

use super::{Fine, Located, Verdict, Word};
use std::marker::PhantomData;
use std::ops::{Shl, Shr};

/// What a fault is reported to.
///
/// `Sizes` are those of a counterexample: `(n, N<1>, (p, N<2>, ()))` adds "with n = 1, p = 2" to the message. `Line` is
/// only there for rustc to print. `Nobody` is the `()` that lacks the message's trait. rustc looks an operator up before it
/// knows the right side, and if it could see by then that the bound fails, it would say that there is no such operator.
pub struct Check<Sizes = (), Line = (), Nobody = ()>(PhantomData<(Sizes, Line, Nobody)>);

impl<Sizes, Line> Default for Check<Sizes, Line> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

/// The proposition that a verdict has no fault.
pub trait Holds {}

impl<V: Verdict<First: Word<(), Worded: Shl<Check> + Shr<Check>>>> Holds for V {}

/// Gives rustc an impl to point at, on the operation at fault inside the R function `Self`.
#[allow(non_camel_case_types, reason = "rustc prints the name, as the words of a note")]
pub trait the_operation_at_fault<const SITE: usize, V, To = Check> {}

macro_rules! passes {
    ($([$($generics:tt)*] $verdict:ty: $operator:ident $method:ident $(where $function:ident: $blame:path)?;)*) => {$(
        impl<Sizes, Line, Nobody, $($generics)*> $operator<Check<Sizes, Line, Nobody>> for $verdict $(where $function: $blame)? {
            type Output = ();

            fn $method(self, _: Check<Sizes, Line, Nobody>) {}
        }
    )*};
}
passes! {
    [] Fine: Shl shl;
    [] Fine: Shr shr;
    [F, const SITE: usize, V] Located<F, SITE, V>: Shl shl;
    [F, const SITE: usize, V] Located<F, SITE, V>: Shr shr
        where F: the_operation_at_fault<SITE, V, Check<Sizes, (), Nobody>>;
}
