//! Base functions as types: each binds a rule, which rustc runs, to a kernel, which the program runs.

use super::fused::{Chain, fuse};
use super::operand::{Key, Operand};
use super::{Done, Kernel, Stored, Value};
use crate::faults::{Error, Holds, Result, UnusedArgument};
use crate::rules::{Live, Refused, Rest, Step};
use crate::storage::{Argument, Arguments, Cells, Dynamic, View};
use crate::typelevel::{Cons, Fold, Fork, Length, Pair, Reverse, Rule, Thunk, type_fn};
use crate::types::{Dots, Missing, TypesField};
use smallvec::SmallVec;
use std::fmt;
use std::marker::PhantomData;

/// How deeply calls may nest within rustc's default recursion limit.
pub type Fuel = typenum::U14;

/// The path on which a call from Rust starts.
pub type Start = Live<Fuel>;

/// A base function. The types in [`op`](crate::op) are all that there are.
pub trait Operation: Kernel + Copy {
    /// Calls it on a tuple with R's arguments in R's order, as the type's documentation lists them. [`Missing`] skips
    /// one, those at the end may be left out, and `...` is a tuple or a single operand.
    ///
    /// ```
    /// use rshape::{Operation, op};
    ///
    /// let total = op::Sum.call(([Some(1.0), None, Some(2.0)], true)); // sum(c(1, NA, 2), na.rm = TRUE)
    /// assert_eq!(total.scalar(), Some(3.0));
    /// ```
    ///
    /// # Panics
    /// If a rule that the types leave open fails at run time.
    #[track_caller]
    fn call<A: Operand>(self, arguments: A) -> Self::Output
    where
        Self: Infer<A::Key, Verdict: Holds>,
    {
        or_panic(self.try_call(arguments))
    }

    /// Like [`call`](Self::call), but gives the error.
    ///
    /// ```
    /// use rshape::{Operation, op};
    ///
    /// let error = op::Add.try_call((vec![1, 2, 3], [1, 2])).unwrap_err();
    /// assert_eq!(error.detail(), Some("lengths 3 and 2"));
    /// ```
    fn try_call<A: Operand>(self, arguments: A) -> Result<Self::Output>
    where
        Self: Infer<A::Key, Verdict: Holds>,
    {
        Self::adopt(arguments.with_view(|all| run_padded(Self::NODE.code.formals, Self::run, all)))
    }
}

impl<F: Kernel + Copy> Operation for F {}

/// The value, or a panic that blames the caller.
#[track_caller]
#[inline]
pub fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => raise(&error),
    }
}

#[cold]
#[track_caller]
fn raise(error: &Error) -> ! {
    panic!("{error}")
}

/// The run-time twin of `Padded`.
fn run_padded(formals: &[&str], run: fn(&[View<'_>]) -> Result<Dynamic>, all: View<'_>) -> Result<Dynamic> {
    let single = [Argument::positional(all)];
    let given = if let Cells::List(items) = all.cells { items } else { Arguments::Borrowed(&single) };
    let supported = formals.iter().filter(|formal| !formal.starts_with('!'));
    let dots = supported.clone().position(|&formal| formal == "...");
    let lone = dots.and_then(|index| given.iter().nth(index));
    let mut views: SmallVec<[View<'_>; 8]> = given.values().collect();
    views.resize(supported.count(), View::MISSING);
    if let Some(index) = dots {
        views[index].cells = match views[index].cells {
            Cells::List(items) => Cells::List(items),
            Cells::Missing if lone.is_none() => Cells::List(Arguments::NONE),
            _ => Cells::List(Arguments::Borrowed(lone.as_slice())),
        };
    }
    run(&views)
}

type_fn! {
    /// One operand for each supported formal, from those that a Rust caller gave.
    fn Padded(signature, given) {
        let operands = if given is Dots { given.types } else { [given] };
        let state = Fold(signature, Pair([], operands), |state, formal| match (formal, state.second) {
            (Refused, _) => state,
            (Rest, []) => Pair(Cons(Dots([]), state.first), []),
            (_, []) => Pair(Cons(Missing, state.first), []),
            (Rest, left) if !(left.head is Dots) => Pair(Cons(Dots([left.head]), state.first), left.tail),
            (_, left) => Pair(Cons(left.head, state.first), left.tail),
        });
        if state.second is [] { Reverse(state.first) } else { fail UnusedArgument(Length(operands), Length(state.first)) }
    }

    /// A base function's rule, on the operands that a Rust caller gave.
    fn FromRustCall(rule, signature) { |operands| { let padded = Padded(signature, operands.head)?; rule(padded) } }
}

/// The rule of `F` for Rust callers.
pub struct FromRust<F>(PhantomData<F>);

impl<F: Kernel> Rule for FromRust<F> {
    type Function = FromRustCall<F::Function, F::Signature>;
}

/// The result of the operation `Self` on operands of the types `Args`, whether or not it is at fault.
///
/// Bound generic code by [`Apply`], which adds that there is no fault.
#[diagnostic::on_unimplemented(
    message = "this operation needs a bound, because the type of an operand is generic",
    label = "R's rule cannot run on a type parameter",
    note = "write the function in `rshape::r_fn!`, which needs no bounds",
    note = "or add a bound such as `op::Add: Apply<(A, B), Output = C>`, for this operation and these types",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Infer<Args> {
    /// The result's type, which is a [`Value`].
    type Output: Operand<Key = Self::Output> + Key + Clone + fmt::Display + fmt::Debug;
    /// What is wrong, if anything.
    type Verdict;
    #[doc(hidden)]
    fn adopt(result: Result<Dynamic>) -> Result<Self::Output>;
    #[doc(hidden)]
    fn fuse<'a>(chain: impl Chain<'a>) -> Result<Done<Self::Output>>;
}

impl Thunk for Start {
    type Value = Self;
}

/// [`Start`], once the modes that the rule of `F` reads are known.
///
/// A rule cannot get past a generic mode. Without this wait rustc would run it up to there, in vain, for each signature
/// that has one, such as that of `base::sum`.
type Ready<F, Args> = <<F as Kernel>::ReadsAll as Fork>::Choose<<<Args as Key>::Then<Start> as Thunk>::Value, Start>;

/// The path and the operands of a call from Rust.
type Called<F, Args> = (Ready<F, Args>, <Args as Key>::Ty);

type Found<F, Args> = <Called<F, Args> as Step<FromRust<F>>>::Out;

#[diagnostic::do_not_recommend]
impl<F: Kernel, Args: Key> Infer<Args> for F
where
    Called<F, Args>: Step<FromRust<F>, Out: Stored>,
{
    type Output = Value<
        <Found<F, Args> as Stored>::Mode,
        <Found<F, Args> as Stored>::Shape,
        <Found<F, Args> as Stored>::Contents,
    >;
    type Verdict = <Called<F, Args> as Step<FromRust<F>>>::Verdict;

    fn adopt(result: Result<Dynamic>) -> Result<Self::Output> {
        Value::adopt(result)
    }

    #[inline]
    fn fuse<'a>(chain: impl Chain<'a>) -> Result<Done<Self::Output>> {
        fuse(chain)
    }
}

/// The proposition that the operation `Self` accepts operands of the types `Args`: the bound that generic code
/// needs for each operation and each tuple of operand types. Add `Output = T` to use the result as a `T`.
///
/// ```
/// use rshape::{Apply, Double, Extent, Output, VectorOf, base, op, vector};
///
/// type V<N> = VectorOf<Double, N>;
///
/// fn weighted<N: Extent, W: Extent>(x: &V<N>, weights: &V<W>) -> Output<op::Multiply, (V<N>, V<W>)>
/// where
///     op::Multiply: Apply<(V<N>, V<W>)>,
/// {
///     base::multiply(x, weights)
/// }
///
/// assert_eq!(weighted(&vector([1.0, 2.0, 3.0, 4.0]), &vector([0.0, 1.0])).as_slice(), [0.0, 2.0, 0.0, 4.0]);
/// ```
pub trait Apply<Args>: Infer<Args, Verdict: Holds> {}

impl<F: Infer<Args, Verdict: Holds>, Args> Apply<Args> for F {}

/// The result of the operation `F` on operands of the types `Args`.
pub type Output<F, Args> = <F as Infer<Args>>::Output;
