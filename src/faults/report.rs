//! How a fault found in the types becomes one readable error.
//!
//! `Check << fault` compiles only if `()` implements the trait that carries the fault's message, and nothing implements
//! that trait. `Check >> fault` does the same for a fault inside an R function, through an impl that points at the
//! operation. Each passes what is the other's job.
//!
//! They are operators because rustc says least about those: under an error of any other trait, it lists that trait's impls.

use super::{Fine, Located, Verdict, Word};
use std::marker::PhantomData;
use std::ops::{Shl, Shr};

/// What a fault is reported to.
///
/// `Sizes` are those of a counterexample: `(n, N<1>, (p, N<2>, ()))` adds "with n = 1, p = 2" to the message. `Line` is
/// only there for rustc to print.
pub struct Check<Sizes = (), Line = ()>(PhantomData<(Sizes, Line)>);

impl<Sizes, Line> Default for Check<Sizes, Line> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

/// What [`Fine`] is reported to. It spares rustc from loading the impls of [`Check`], one for each message.
#[derive(Default)]
pub struct Passed;

/// The proposition that a verdict has no fault.
pub trait Holds {}

type Worded<V> = <<V as Verdict>::First as Word<()>>::Worded;

impl<V: Verdict<First: Word<()>>> Holds for V where <V::First as Verdict>::Judge<(), ()>: Shl<Worded<V>> + Shr<Worded<V>>
{}

/// Gives rustc an impl to point at, on the operation at fault inside the R function `Self`.
#[allow(non_camel_case_types, reason = "rustc prints the name, as the words of a note")]
pub trait the_operation_at_fault<const SITE: usize, V, Sizes = ()> {}

macro_rules! passes {
    ($([$($generics:tt)*] $judge:ty: $operator:ident $method:ident $verdict:ty $(where $function:ident: $blame:path)?;)*) => {$(
        impl<$($generics)*> $operator<$verdict> for $judge $(where $function: $blame)? {
            type Output = ();

            fn $method(self, _: $verdict) {}
        }
    )*};
}
passes! {
    [] Passed: Shl shl Fine;
    [] Passed: Shr shr Fine;
    // Were `Located` the only impl that holds, rustc would take any fault for that, and report a mismatch of types.
    [Sizes, Line] Check<Sizes, Line>: Shl shl Fine;
    [Sizes, Line, F, const SITE: usize, V] Check<Sizes, Line>: Shl shl Located<F, SITE, V>;
    [Sizes, Line, F, const SITE: usize, V] Check<Sizes, Line>: Shr shr Located<F, SITE, V>
        where F: the_operation_at_fault<SITE, V, Sizes>;
}
