//! From what a rule gives to the type of value that holds it.

use super::{Mode, Shape};
use crate::typelevel::Term;
use crate::types::{AnyMode, AnyShape, Dots, Missing, Never, Opaque, Ty};

/// What a rule can give, with the type of value that stores it.
pub trait Stored {
    /// The mode.
    type Mode: Mode;
    /// The shape.
    type Shape: Shape;
    /// The contents.
    type Contents: Term;
}

impl<M: Mode, S: Shape, K: Term, Labels, Presumed> Stored for Ty<M, S, K, Labels, Presumed> {
    type Mode = M;
    type Shape = S;
    type Contents = K;
}

macro_rules! stored_untyped {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> Stored for $type {
            type Mode = AnyMode;
            type Shape = AnyShape;
            type Contents = Opaque;
        }
    )*};
}
stored_untyped!([] Never, [] Missing, [L, Names] Dots<L, Names>);
