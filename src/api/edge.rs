//! The edge between R code and Rust, where types lose what people cannot write.

use crate::faults::Result;
use crate::storage::Dynamic;
use crate::typelevel::{Term, type_fn};
use crate::types::{AnyMode, AnyValue, Faulty, Foreign, Plain, Ty};
use crate::values::{Mode, Shape, Stored, Value};

type_fn! {
    /// The type that Rust sees: no contents, and one mode for all that is unknown.
    fn Outside(x) {
        match x {
            Ty(Foreign | Faulty, shape) => Plain(AnyMode, shape),
            Ty(mode, shape) => Plain(mode, shape),
            _ => AnyValue,
        }
    }
}

/// The type of a result that goes out to Rust.
pub trait Outward {
    /// What Rust sees.
    type Value;
    /// Gives the result that type.
    fn adopt(result: Result<Dynamic>) -> Result<Self::Value>;
    /// The same, for a result that is already stored by its type.
    fn cast<M: Mode, S: Shape>(value: Value<M, S>) -> Self::Value;
}

impl<T: Term> Outward for T
where
    Outside<T>: Stored,
{
    type Value = Value<<Outside<T> as Stored>::Mode, <Outside<T> as Stored>::Shape>;

    fn adopt(result: Result<Dynamic>) -> Result<Self::Value> {
        Value::adopt(result)
    }

    #[inline]
    fn cast<M: Mode, S: Shape>(value: Value<M, S>) -> Self::Value {
        value.cast()
    }
}
