//! Tags, by which a `match` tells constructors apart.
//!
//! Stable Rust cannot ask whether two types are equal. It can look the answer up, so a tag is five hexadecimal digits,
//! and each digit has a column in a table. `type_fn!` makes a constructor's digits from its name.

use super::Bool;
use digit::Digit;
use std::marker::PhantomData;

pub(crate) use rshape_macros::tag;

/// The sixteen digits.
pub mod digit {
    use crate::typelevel::{Bool, False, True};

    macro_rules! digits {
        ($($digit:ident)*) => {
            /// The kind of digits.
            pub trait Digit {
                /// Whether `Other` is this digit.
                type Same<Other: Digit>: Bool;
                $(
                    #[doc(hidden)]
                    type $digit: Bool;
                )*
            }
            digits!(@rows [] $($digit)*);
        };
        (@rows [$($before:ident)*]) => {};
        (@rows [$($before:ident)*] $digit:ident $($after:ident)*) => {
            /// A digit.
            pub struct $digit;

            impl Digit for $digit {
                type Same<Other: Digit> = Other::$digit;
                $(type $before = False;)*
                type $digit = True;
                $(type $after = False;)*
            }
            digits!(@rows [$($before)* $digit] $($after)*);
        };
    }

    digits!(X0 X1 X2 X3 X4 X5 X6 X7 X8 X9 XA XB XC XD XE XF);
}

/// The tag with these digits.
pub struct Tagged<A, B, C, D, E>(PhantomData<(A, B, C, D, E)>);

/// The kind of tags. rustc remembers each comparison, so only the first of a pair of tags looks at the digits.
pub trait Tag {
    /// Whether `Other` is this tag.
    type Same<Other: Tag>: Bool;
    /// Whether it has these digits.
    type Has<A: Digit, B: Digit, C: Digit, D: Digit, E: Digit>: Bool;
}

type Both<P, Q> = <P as Bool>::And<Q>;

impl<V: Digit, W: Digit, X: Digit, Y: Digit, Z: Digit> Tag for Tagged<V, W, X, Y, Z> {
    type Same<Other: Tag> = Other::Has<V, W, X, Y, Z>;
    type Has<A: Digit, B: Digit, C: Digit, D: Digit, E: Digit> =
        Both<Both<V::Same<A>, W::Same<B>>, Both<Both<X::Same<C>, Y::Same<D>>, Z::Same<E>>>;
}

/// Implemented for the tag of each constructor and of each `pub` field. If rustc finds two impls in conflict, two names
/// are the same or have the same digits: change one.
#[allow(dead_code, reason = "only the conflict matters")]
pub trait NameTakenOnce {}

impl NameTakenOnce for tag!(HNil) {}
impl NameTakenOnce for tag!(HCons) {}
impl NameTakenOnce for tag!(Number) {}
impl NameTakenOnce for tag!(True) {}
impl NameTakenOnce for tag!(False) {}
impl NameTakenOnce for tag!(Failure) {}
impl NameTakenOnce for tag!(Closure) {}
