//! Witnesses: values of size zero that carry a type from the types program to the values program.

use super::{Cursor, Items};
use crate::api::edge::Outward;
use crate::faults::{At, Result, Site, Sound, Undecided, Verdict};
use crate::kernels::subscripts::assign::{element_in_place, subset_in_place};
use crate::rules::{Begin, Finish};
use crate::storage::{Argument, Arguments, Dynamic, View};
use crate::typelevel::Term;
use crate::values::fused::{Chain, Leaf, fuse};
use crate::values::{Done, Kernel, Mode, Shape, Stored, Value};
use std::marker::PhantomData;

/// Stands for the type `T`. It is invariant: otherwise each use of a path would get a lifetime of its own, and rustc would
/// not see that it has run a rule before.
pub struct Witness<T>(PhantomData<fn(T) -> T>);

impl<T> Clone for Witness<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Witness<T> {}

impl<T> Default for Witness<T> {
    #[inline(always)]
    fn default() -> Self {
        ty()
    }
}

/// The witness for `T`.
#[inline(always)]
pub const fn ty<T>() -> Witness<T> {
    Witness(PhantomData)
}

/// A tuple of witnesses.
pub trait Witnesses {
    /// The tuple of their types.
    type Types;
}

macro_rules! witnesses {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first, $($rest),*> Witnesses for (Witness<$first>, $(Witness<$rest>,)*) {
            type Types = ($first, $($rest,)*);
        }
        witnesses!($($rest)*);
    };
}
witnesses!(P T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12);

/// The type that the step `Op` gives on the witnesses `W`.
pub type Out<Op, W> = <<<W as Witnesses>::Types as Begin<Op>>::Outcome as Finish>::Out;

/// The verdict of that step.
pub(super) type VerdictOf<Op, W> = VerdictOn<Op, <W as Witnesses>::Types>;

/// The verdict of a rule on these types. It goes round `Step`, through which rustc would print a rule that is stuck on a
/// type parameter.
pub(super) type VerdictOn<Op, Types> = <<Types as Begin<Op>>::Outcome as Finish>::Verdict;

/// Has rustc print a whole verdict, for the command to word.
#[diagnostic::on_unimplemented(message = "rshape-fault {SITE} {Self}")]
pub trait Reported<const SITE: usize> {}

/// The standing of a verdict that has no fault.
pub trait Tolerable {}

impl Tolerable for Sound {}
impl Tolerable for Undecided {}

#[diagnostic::do_not_recommend]
impl<const SITE: usize, V: Verdict<Standing: Tolerable>> Reported<SITE> for V {}

/// Has rustc print a tuple of the witnesses of verdicts, for the command to word.
#[diagnostic::on_unimplemented(message = "rshape-verdicts 0 {Self}")]
pub trait Printed {}

/// Never compiles; the error shows the verdicts.
pub fn show_verdicts<T: Printed>(_: T) {}

// Methods, because a call with explicit type arguments is checked again by the borrow checker, even in dead code, and
// that would run the rule a second time.
impl<Op> Witness<Op> {
    /// A step whose verdict is ignored.
    pub fn infer<W: Witnesses<Types: Begin<Op, Outcome: Finish>>>(self, _: W) -> Witness<Out<Op, W>> {
        ty()
    }

    /// A step and its verdict.
    #[allow(clippy::type_complexity, reason = "two witnesses")]
    pub fn judge<const SITE: usize, W>(
        self,
        _: crate::faults::N<SITE>,
        _: W,
    ) -> (Witness<Out<Op, W>>, Witness<At<(), SITE, VerdictOf<Op, W>>>)
    where
        W: Witnesses<Types: Begin<Op, Outcome: Finish>>,
    {
        (ty(), ty())
    }

    /// A step whose verdict rustc prints unless it is fine.
    pub fn report<const SITE: usize, W>(self, _: crate::faults::N<SITE>, _: W) -> Witness<Out<Op, W>>
    where
        W: Witnesses<Types: Begin<Op, Outcome: Finish<Verdict: Reported<SITE>>>>,
    {
        ty()
    }
}

/// Has rustc print a type, for the command to word.
#[diagnostic::on_unimplemented(message = "rshape-type {SITE} {Self}")]
pub trait Revealed<const SITE: usize> {}

/// Never compiles; the error shows the type.
pub const fn reveal<const SITE: usize, T: Revealed<SITE>>(_: Witness<T>) {}

/// The value that stores a result of type `T`.
pub type Owned<T> = Value<<T as Stored>::Mode, <T as Stored>::Shape>;

// The work is in functions of the mode and shape alone, so that each known value does not get its own copy.
fn adopt_at<M: Mode, S: Shape>(result: Result<Dynamic>, site: &'static Site) -> Result<Value<M, S>> {
    Value::adopt(result).map_err(|error| error.at(site))
}

fn assign_at<M: Mode, S: Shape, M0: Mode, S0: Shape>(
    x: Value<M0, S0>,
    subscripts: &[Argument<'_>],
    value: View<'_>,
    element: bool,
    site: &'static Site,
) -> Result<Value<M, S>> {
    let kernel = if element { element_in_place } else { subset_in_place };
    adopt_at(kernel(x.into_dynamic(), Arguments::Borrowed(subscripts), value), site)
}

impl<T: Stored> Witness<T> {
    /// Runs a base function.
    #[inline]
    pub fn run<Op: Kernel>(self, arguments: &[View<'_>], site: &'static Site) -> Result<Owned<T>> {
        adopt_at(Op::run(arguments), site)
    }

    /// The result of a base function, if there is a quick way to it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn shortcut<Op: Kernel>(self, arguments: &[View<'_>]) -> Option<Owned<T>> {
        Op::shortcut(arguments)
    }

    /// Stores a result.
    #[inline]
    pub fn adopt(self, result: Result<Dynamic>, site: &'static Site) -> Result<Owned<T>> {
        adopt_at(result, site)
    }

    /// `x[...] <- value`, or with `element`, `x[[...]] <- value`, in place.
    #[inline]
    pub fn assign<M: Mode, S: Shape>(
        self,
        x: Value<M, S>,
        subscripts: &[Argument<'_>],
        value: View<'_>,
        element: bool,
        site: &'static Site,
    ) -> Result<Owned<T>> {
        assign_at(x, subscripts, value, element, site)
    }

    /// Calls a function, matching the arguments now.
    #[inline]
    pub fn call(self, callee: View<'_>, arguments: &[Argument<'_>], site: &'static Site) -> Result<Owned<T>> {
        adopt_at(call(callee, arguments), site)
    }

    /// Calls a function with one argument for each formal.
    #[inline]
    pub fn call_matched(self, callee: View<'_>, arguments: &[View<'_>], site: &'static Site) -> Result<Owned<T>> {
        adopt_at(call_matched(callee, arguments), site)
    }

    /// Gives a value this type, which the rules have shown to be true of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn cast<M: Mode, S: Shape>(self, value: Value<M, S>) -> Owned<T> {
        value.cast()
    }

    /// Copies a value of this type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn copy(self, view: View<'_>) -> Owned<T> {
        Value::copy_of(view)
    }

    /// The item that a `for` loop has reached.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn item(self, cursor: &Cursor<impl Items>) -> Owned<T> {
        cursor.item()
    }

    /// A value of this type as an operand of a chain.
    #[inline(always)]
    pub fn leaf(self, view: View<'_>) -> Leaf<'_, T::Mode, T::Shape> {
        Leaf::new(view)
    }

    /// Runs a chain of element-wise operators.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fuse<'a>(self, chain: impl Chain<'a>) -> Result<Done<Owned<T>>> {
        fuse(chain)
    }

    /// Gives a result to Rust.
    #[inline]
    pub fn finish<Wanted, M: Mode, S: Shape>(self, value: Value<M, S>) -> Wanted
    where
        T: Outward + Term,
        T::Mode: Yields<T::Value, Wanted>,
    {
        T::Mode::give(T::cast(value))
    }

    /// Gives a result to the checks of `r_fn!`.
    #[inline]
    pub fn untyped<M: Mode, S: Shape>(self, value: Value<M, S>) -> Dynamic {
        value.into_dynamic()
    }

    /// Gives a result to Rust with its known contents.
    #[inline]
    pub fn finish_known<M: Mode, S: Shape>(self, value: Value<M, S>) -> Value<T::Mode, T::Shape, T::Contents> {
        value.cast().knowing()
    }
}

fn call(callee: View<'_>, arguments: &[Argument<'_>]) -> Result<Dynamic> {
    callee.function()?.call(arguments)
}

fn call_matched(callee: View<'_>, arguments: &[View<'_>]) -> Result<Dynamic> {
    callee.function()?.call_matched(arguments)
}

/// Says that R code whose result has the mode `Self` and the type `Found` gives Rust a `Wanted`.
pub trait Yields<Found, Wanted> {
    /// The result.
    fn give(found: Found) -> Wanted;
}

macro_rules! yields {
    ($([$($generics:tt)*] $mode:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Found, $($generics)*> Yields<Found, Found> for $mode {
            #[inline(always)]
            fn give(found: Found) -> Found {
                found
            }
        }
    )*};
}
yields! {
    [] crate::types::Null, [] crate::types::Logical, [] crate::types::Integer, [] crate::types::Double,
    [] crate::types::Character, [] crate::types::AnyMode, [] crate::types::Foreign,
    [Code, Signature] crate::types::Function<Code, Signature>
}

// Code with a fault passes for any type, so that a Rust annotation adds no second error.
impl<Found, Wanted> Yields<Found, Wanted> for crate::types::Faulty {
    fn give(_: Found) -> Wanted {
        unreachable!("code with a fault does not compile")
    }
}
