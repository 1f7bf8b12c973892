//! Stated types on the Rust side: the result of `r_into!`, and the arguments and result of an `r_fn!`.

use super::entry::{RESULT, StatedMode, converted};
use super::witness::{Witness, ty};
use crate::faults::{Error, Holds, Result, Verdict};
use crate::rules::exported::{ExtentAgrees, StatedResult, Step};
use crate::storage::Dynamic;
use crate::types::{Character, Double, Integer, Logical, Opaque, Ty};
use crate::values::{Mode, Scalar, Shape, Start, Value, VectorOf};

/// A type that `r_into!` can give, for a result of the type `Found`.
#[diagnostic::on_unimplemented(
    message = "`r_into!` cannot give this type",
    label = "state a `Vector`, a `Matrix` or one of their kin, with no generic extent",
    note = "for generic extents write the function in `rshape::r_fn!`; see `signature-result` in rshape's error index"
)]
pub trait Stated<Found>: Sized {
    /// What is wrong, if anything.
    type Fault: Verdict;
    /// The result, if a check at run time finds what the types left open.
    fn state<M: Mode, S: Shape>(value: Value<M, S>) -> Result<Self>;
}

#[diagnostic::do_not_recommend]
impl<Found, Wanted: StatedMode, WantedShape: Shape> Stated<Found> for Value<Wanted, WantedShape>
where
    (Start, Found, Ty<Wanted, WantedShape, Opaque>): Step<StatedResult>,
{
    type Fault = <<(Start, Found, Ty<Wanted, WantedShape, Opaque>) as Step<StatedResult>>::Verdict as Verdict>::First;

    #[inline]
    fn state<M: Mode, S: Shape>(value: Value<M, S>) -> Result<Self> {
        match castaway::cast!(value, Self) {
            Ok(same) => Ok(same),
            Err(other) => {
                Self::checked(converted::<Wanted>(other.view(), RESULT)?.unwrap_or_else(|| other.into_dynamic()))
            }
        }
    }
}

impl<Found> Witness<Found> {
    /// Gives a result the type that the Rust around it asks for, and the fault if it cannot have that.
    #[inline]
    pub fn state<Wanted: Stated<Found>, M: Mode, S: Shape>(
        self,
        value: Value<M, S>,
    ) -> (Result<Wanted>, Witness<Wanted::Fault>) {
        (Wanted::state(value), ty())
    }
}

/// The proposition that an argument's extent `Self` can be the `Stated` one. `Place` is the argument's position and rank.
///
/// Were both the same parameter, rustc would report a difference in typenum's bits. With two impls it finds either
/// that they are one type, even a generic one, or else runs the rule, which answers in decimal. `How` says which.
pub trait Agrees<Stated, Place, How> {}

/// The extents are one type.
pub struct Same;

/// The extents are two types, so one must be vague. A check on entry decides.
pub struct OnEntry;

impl<E, Place> Agrees<E, Place, Same> for E {}

impl<Found: Comparable<Stated, Place, Verdict: Holds>, Stated, Place> Agrees<Stated, Place, OnEntry> for Found {}

/// An extent that can be compared with another.
#[diagnostic::on_unimplemented(
    message = "the extent `{Self}` is not known to be `{Stated}`",
    label = "the signature asks for `{Stated}` here",
    note = "use one parameter for both, or check with `refine`; see `signature-call` in rshape's error index"
)]
pub trait Comparable<Stated, Place> {
    /// What is wrong, if anything.
    type Verdict;
}

#[diagnostic::do_not_recommend]
impl<Found, Stated, Position, Rank> Comparable<Stated, (Position, Rank)> for Found
where
    (Start, Found, Stated, Position, Rank): Step<ExtentAgrees>,
{
    type Verdict = <(Start, Found, Stated, Position, Rank) as Step<ExtentAgrees>>::Verdict;
}

/// The proposition that the extent `Self` is `N`, from which rustc infers a const parameter.
#[diagnostic::on_unimplemented(
    message = "a const parameter cannot stand for the extent `{Self}`",
    label = "it must be a known number; for any other extent, declare the size without `const`",
    note = "see `signature-call` in rshape's error index"
)]
pub trait IsConst<const N: usize> {}

#[diagnostic::do_not_recommend]
impl<E: crate::types::SmallNumeral<Const = crate::faults::N<N>>, const N: usize> IsConst<N> for E {}

/// A type that an `r_fn!` can return.
pub trait Returned: Sized {
    /// Converts a result that has the stated mode and shape.
    fn take(result: Dynamic) -> Result<Self>;
}

impl<M: Mode, S: Shape> Returned for Value<M, S> {
    #[inline]
    fn take(result: Dynamic) -> Result<Self> {
        Self::checked(result)
    }
}

fn not_na<T>(cell: Option<T>) -> Result<T> {
    cell.ok_or_else(|| Error::new("the result is NA; return a `Scalar` to allow that"))
}

macro_rules! returned {
    ($($type:ty: |$value:ident: $from:ty| $convert:expr;)*) => {$(
        impl Returned for $type {
            #[inline]
            fn take(result: Dynamic) -> Result<Self> {
                let $value = <$from>::checked(result)?;
                $convert
            }
        }
    )*};
}
returned! {
    f64: |value: Scalar<Double>| Ok(value.as_slice()[0]);
    i32: |value: Scalar<Integer>| not_na(value.scalar());
    usize: |value: Scalar<Integer>| not_na(value.scalar())?.try_into().map_err(|_| Error::new("the result is negative"));
    bool: |value: Scalar<Logical>| not_na(value.scalar());
    String: |value: Scalar<Character>| not_na(value.scalar().map(str::to_owned));
    Vec<f64>: |value: VectorOf<Double>| Ok(value.into_vec());
    Vec<i32>: |value: VectorOf<Integer>| Ok(value.into_vec());
}

impl Returned for () {
    fn take(_: Dynamic) -> Result<Self> {
        Ok(())
    }
}
