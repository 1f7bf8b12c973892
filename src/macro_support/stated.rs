//! Stated types on the Rust side: the result of `r_into!`, and the arguments and result of an `r_fn!`.

use super::entry::{RESULT, StatedMode, converted};
use super::witness::{VerdictOn, Witness, ty};
use crate::faults::{Error, Holds, Result, Verdict};
use crate::objects::{Record, derived::rows_in};
use crate::rules::exported::{Begin, ExtentAgrees, Finish, StatedResult};
use crate::storage::{Dynamic, View};
use crate::types::{Character, Double, Integer, Logical, Opaque, Ty};
use crate::values::shortcut::Outline;
use crate::values::{Kernel, Kind, Mode, NatOf, Scalar, Shape, Size, Start, Value, VectorOf};

/// A type that `r_into!` can give, for a result of the type `Found`.
#[diagnostic::on_unimplemented(
    message = "`r_into!` cannot give this type",
    label = "state a `Vector`, a `Matrix` or one of their kin, with no generic extent",
    note = "for generic extents write the function in `rshape::r_fn!`; see `signature-result` in rshape's error index"
)]
pub trait Stated<Found, Unnamed>: Sized {
    /// What is wrong, if anything.
    type Fault: Verdict;
    /// The result, if a check at run time finds what the types left open.
    fn state<M: Mode, S: Shape>(value: Value<M, S>) -> Result<Self>;
}

#[diagnostic::do_not_recommend]
impl<Found, Unnamed, Wanted: StatedMode, WantedShape: Shape> Stated<Found, Unnamed> for Value<Wanted, WantedShape>
where
    (Start, Found, Ty<Wanted, WantedShape, Opaque>): Begin<StatedResult, Outcome: Finish>,
{
    type Fault = <VerdictOn<StatedResult, (Start, Found, Ty<Wanted, WantedShape, Opaque>)> as Verdict>::First;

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
    /// Gives a result the type that the Rust around it asks for, and the fault if it cannot have that. `Unnamed` is as in
    /// [`Runs`](super::Runs).
    #[inline]
    pub fn state<Wanted: Stated<Found, Unnamed>, Unnamed, M: Mode, S: Shape>(
        self,
        value: Value<M, S>,
        _: Unnamed,
    ) -> (Result<Wanted>, Witness<Wanted::Fault>) {
        (Wanted::state(value), ty())
    }
}

/// The proposition that the extent `Self`, of the argument with this position and rank, can be the `Stated` one.
///
/// Were both the same parameter, rustc would report a difference in typenum's bits. With two impls it finds either
/// that they are one type, even a generic one, or else runs the rule, which answers in decimal. `How` says which.
#[diagnostic::on_unimplemented(
    message = "the extent `{Self}` is not known to be `{Stated}`",
    label = "the signature asks for `{Stated}` here",
    note = "use one parameter for both, or check with `refine`; see `signature-call` in rshape's error index"
)]
pub trait Agrees<Stated, const POSITION: usize, const RANK: usize, How> {}

/// The extents are one type.
pub struct Same;

/// The extents are two types, so one must be vague. A check on entry decides.
pub struct OnEntry;

impl<E, const POSITION: usize, const RANK: usize> Agrees<E, POSITION, RANK, Same> for E {}

impl<Found, Stated, const POSITION: usize, const RANK: usize> Agrees<Stated, POSITION, RANK, OnEntry> for Found where
    Found: Comparable<Stated, POSITION, RANK, Verdict: Holds>
{
}

/// An extent that can be compared with another.
pub trait Comparable<Stated, const POSITION: usize, const RANK: usize> {
    /// What is wrong, if anything.
    type Verdict;
}

#[diagnostic::do_not_recommend]
impl<Found, Stated, const POSITION: usize, const RANK: usize> Comparable<Stated, POSITION, RANK> for Found
where
    (): Size<POSITION> + Size<RANK>,
    (Start, Found, Stated, NatOf<POSITION>, NatOf<RANK>): Begin<ExtentAgrees, Outcome: Finish>,
{
    type Verdict = VerdictOn<ExtentAgrees, (Start, Found, Stated, NatOf<POSITION>, NatOf<RANK>)>;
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

    /// Computes a result of doubles in place, if this type can hold it.
    #[inline]
    fn computed(_outline: Outline, _cell: impl Fn(usize) -> f64) -> Option<Self> {
        None
    }

    /// As [`Value::reloaded`].
    #[inline]
    fn reloaded(self) -> Self {
        self
    }
}

/// The result of a kernel whose quick version has given nothing. It is kept out of line, so that the quick version's
/// result can stay in registers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn after_formula<K: Kernel, T: Returned>(arguments: &[View<'_>]) -> Result<T> {
    #[cold]
    #[inline(never)]
    fn run<K: Kernel, T: Returned>(arguments: &[View<'_>]) -> Result<T> {
        T::take(K::run(arguments)?)
    }
    Ok(run::<K, T>(arguments)?.reloaded())
}

impl<M: Mode, S: Shape> Returned for Value<M, S> {
    #[inline]
    fn take(result: Dynamic) -> Result<Self> {
        Self::checked(result)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn computed(outline: Outline, cell: impl Fn(usize) -> f64) -> Option<Self> {
        Self::computed(Kind::Double, outline.dim(), outline.length(), cell)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reloaded(self) -> Self {
        self.reloaded()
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

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn computed(outline: Outline, cell: impl Fn(usize) -> f64) -> Option<Self> {
                let $value = <$from as Returned>::computed(outline, cell)?;
                super::attempt(|| $convert).ok()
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

impl<P: Record> Returned for P {
    fn take(result: Dynamic) -> Result<Self> {
        P::read(result.view())
    }
}

impl<P: Record> Returned for Vec<P> {
    fn take(result: Dynamic) -> Result<Self> {
        rows_in(result.view())
    }
}

impl Returned for () {
    fn take(_: Dynamic) -> Result<Self> {
        Ok(())
    }
}
