//! Functions, branches and closures, as `type_fn!` writes them.
//!
//! A type cannot hold code, so each piece of code gets an empty type as its name, and that type's `Call` is the code.
//! `if x is Ty { F(x, y) } else { G(y) }` becomes two such types, `Then` and `Then::Else`. The condition picks one, and
//! only that one is called:
//!
//! ```text
//! <<IsTy<X> as Fork>::If2<Then> as Function2>::Call<X, Y>
//! ```
//!
//! This form is the cheapest for rustc. It walks through all of a type's parameters whenever it looks for an impl, so
//! the values go in as arguments of `Call`. And it carries each bound that it meets up through every enclosing call, so
//! an `if` names one branch, not two.

use super::{False, Nil, Term, True, term};
use std::marker::PhantomData;

/// The function that gives its first argument.
pub struct First;

/// The function that gives `T`, whatever its arguments are.
pub struct Constant<T>(PhantomData<T>);

macro_rules! functions {
    ($($function:ident $if:ident ($($other:ident)*);)*) => {
        $(
            /// The kind of functions with this many arguments.
            pub trait $function {
                /// The result for these arguments.
                type Call<A: Term, $($other: Term),*>: Term;
                /// The other branch, if this is the first branch of an `if`.
                type Else: $function;
            }

            impl $function for First {
                type Call<A: Term, $($other: Term),*> = A;
                type Else = Self;
            }

            impl<T: Term> $function for Constant<T> {
                type Call<A: Term, $($other: Term),*> = T;
                type Else = Self;
            }
        )*

        /// A choice between two things of one kind: `True` takes the first.
        pub trait Fork {
            /// Between values.
            type Choose<Then: Term, Else: Term>: Term;
            $(
                /// Between functions with this many arguments.
                type $if<Then: $function>: $function;
            )*
        }

        impl Fork for True {
            type Choose<Then: Term, Else: Term> = Then;
            $(type $if<Then: $function> = Then;)*
        }

        impl Fork for False {
            type Choose<Then: Term, Else: Term> = Else;
            $(type $if<Then: $function> = Then::Else;)*
        }
    };
}
functions! {
    Function1 If1 ();
    Function2 If2 (B);
    Function3 If3 (B C);
    Function4 If4 (B C D);
    Function5 If5 (B C D E);
    Function6 If6 (B C D E F);
    Function7 If7 (B C D E F G);
    Function8 If8 (B C D E F G H);
    Function9 If9 (B C D E F G H I);
    Function10 If10 (B C D E F G H I J);
    Function11 If11 (B C D E F G H I J K);
    Function12 If12 (B C D E F G H I J K L);
}

/// A closure: `Code`, and as its fields the values that it captured. `Code` is called with the closure itself and two
/// arguments.
pub struct Lambda<Code, A = Nil, B = Nil, C = Nil, D = Nil, E = Nil>(PhantomData<(Code, A, B, C, D, E)>);

term!(
    [Code: Function3, A: Term, B: Term, C: Term, D: Term, E: Term] Lambda<Code, A, B, C, D, E>,
    tag super::tag!(Closure), code Code, fields [A, B, C, D, E]
);
