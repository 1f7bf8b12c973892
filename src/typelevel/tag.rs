//! Tags, by which a `match` tells constructors apart.
//!
//! Stable Rust cannot ask whether two types are equal. It can look the answer up, so each tag has a column in a table.
//! Tags 0 to 9 belong to this layer, and the rest to the layers above.

use super::{Bool, False, True};

/// The tag with number `N`.
pub struct Tagged<const N: usize>;

macro_rules! tags {
    ($($number:literal $column:ident)*) => {
        /// The kind of tags.
        pub trait Tag {
            /// Whether `Other` is this tag.
            type Same<Other: Tag>: Bool;
            $(
                #[doc(hidden)]
                type $column: Bool;
            )*
        }
        tags!(@rows [] $($number $column)*);
    };
    (@rows [$($before:ident)*]) => {};
    (@rows [$($before:ident)*] $number:literal $column:ident $($later:literal $after:ident)*) => {
        impl Tag for Tagged<$number> {
            type Same<Other: Tag> = Other::$column;
            $(type $before = False;)*
            type $column = True;
            $(type $after = False;)*
        }
        tags!(@rows [$($before)* $column] $($later $after)*);
    };
}

tags! {
    0 Is0 1 Is1 2 Is2 3 Is3 4 Is4 5 Is5 6 Is6 7 Is7 8 Is8 9 Is9 10 Is10 11 Is11 12 Is12 13 Is13 14 Is14 15 Is15
    16 Is16 17 Is17 18 Is18 19 Is19 20 Is20 21 Is21 22 Is22 23 Is23 24 Is24 25 Is25 26 Is26 27 Is27 28 Is28 29 Is29
    30 Is30 31 Is31 32 Is32 33 Is33 34 Is34 35 Is35 36 Is36 37 Is37 38 Is38 39 Is39
}
