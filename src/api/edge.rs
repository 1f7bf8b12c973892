//! The edge between R code and Rust, where types lose what people cannot write.

use crate::faults::Result;
use crate::storage::Dynamic;
use crate::typelevel::{Term, type_fn};
use crate::types::{AnyMode, AnyValue, Faulty, Foreign, IsUnmodelled, Plain, Ty};
use crate::values::{Mode, Shape, Value};

type_fn! {
    /// A list, a data frame or a factor on its way out. It keeps all that is known of it.
    struct Described(ty);

    /// The type that Rust sees: no contents, and one mode for all that is unknown.
    fn Outside(x) {
        match x {
            Ty(Foreign | Faulty, shape) => if IsUnmodelled(x) || x is Ty(Faulty) { Plain(AnyMode, shape) } else { Described(x) },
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
    Outside<T>: Carrier,
{
    type Value = <Outside<T> as Carrier>::Value;

    fn adopt(result: Result<Dynamic>) -> Result<Self::Value> {
        Outside::<T>::adopt_outside(result)
    }

    #[inline]
    fn cast<M: Mode, S: Shape>(value: Value<M, S>) -> Self::Value {
        Outside::<T>::cast_outside(value)
    }
}

/// What [`Outside`] gives, with the Rust type that carries it.
pub trait Carrier {
    /// That type.
    type Value;
    /// As [`Outward::adopt`].
    fn adopt_outside(result: Result<Dynamic>) -> Result<Self::Value>;
    /// As [`Outward::cast`].
    fn cast_outside<M: Mode, S: Shape>(value: Value<M, S>) -> Self::Value;
}

impl<Own: Mode, OwnShape: Shape, K> Carrier for Ty<Own, OwnShape, K> {
    type Value = Value<Own, OwnShape>;

    fn adopt_outside(result: Result<Dynamic>) -> Result<Self::Value> {
        Value::adopt(result)
    }

    #[inline]
    fn cast_outside<M: Mode, S: Shape>(value: Value<M, S>) -> Self::Value {
        value.cast()
    }
}
