//! Running a rule: from an operation and its operands' types to a result type and a verdict.
//!
//! Rules are total, so they need no bounds. The three things that are not total happen here: waiting for inference,
//! spelling a fault, and entering the body of an R function.

use super::prelude::*;
use crate::faults::{Both, Fine, Spell, Verdict};
use crate::typelevel::prelude::Apply;
use frunk_core::HList;
use std::marker::PhantomData;

/// The operation `Op` on `Self`, a tuple of a path and the operands' types.
pub trait Step<Op> {
    /// The result's type.
    type Out;
    /// What is wrong, if anything.
    type Verdict: Verdict;
}

/// The body of an R function or loop, as a function from types to types. The translator writes these.
pub trait Body<Path, Arguments, Captured> {
    /// The result's type.
    type Out;
    /// The faults in the body.
    type Verdict: Verdict;
}

/// A body with the types of its free variables.
pub struct Code<F, Captured>(PhantomData<(F, Captured)>);
term!([F, Captured] Code<F, Captured>, tag tag!(Closure));

/// The rule that makes a function from the body `F` and `Dots` of its free variables' types.
pub struct Close<F, Signature>(PhantomData<(F, Signature)>);

impl<F, Signature: Term> Rule for Close<F, Signature> {
    type Function = Self;
}
term!([F, Signature: Term] Close<F, Signature>, |X, Y| Closed<X::Field0, Code<F, <X::Field0 as Term>::Field0>, Signature>);

/// The rule that picks one variable from a loop's invariant.
pub struct Nth<Index>(PhantomData<Index>);

impl<Index: Term> Rule for Nth<Index> {
    type Function = Variable<Index>;
}

/// The body of the base function `Op`.
pub struct BaseBody<Op>(PhantomData<Op>);

impl<Op: Rule, Path: Term, Arguments: Term> Body<Path, Arguments, Nil> for BaseBody<Op>
where
    Applied<Op::Function, Path, Arguments>: Finish,
{
    type Out = <Applied<Op::Function, Path, Arguments> as Finish>::Out;
    type Verdict = <Applied<Op::Function, Path, Arguments> as Finish>::Verdict;
}

type_fn! {
    /// A finished rule.
    struct Done(out);
    /// A rule that found a fault.
    struct Stopped(failure, out);
    /// A rule that waits for the result of a body.
    struct Suspended(code, inner, arguments, resume);

    /// A function's type, unless its free variables were too many to track.
    fn Closed(captured, code, signature) { if captured is Dots { Scalar(Function(code, signature)) } else { Unmodelled } }

    /// Runs a rule on a live path.
    fn Applied(rule, path, operands) { if path is Never { Done(Never) } else { Outcome(path, rule(operands)) } }

    /// Sorts what a rule gave into the three cases of `Finish`.
    fn Outcome(path, result) {
        match result {
            Ty if Overflows(LengthOf(result)) => Stopped(fail TooLarge(), Failed),
            Ty => Done(result),
            Onward => Done(path),
            Failure => Stopped(result, Failed),
            Refusal(failure) => Stopped(failure, Unmodelled),
            Invoke(_, _, then) if path.0 == 0 => Outcome(path, then(Unmodelled)),
            Invoke(code, arguments, then) => Suspended(code, Live(path.0 - 1, path.1), arguments, |out| Outcome(path, then(out))),
            _ => Done(result),
        }
    }
}

/// What is left to do once a rule has run.
pub trait Finish {
    /// The result's type.
    type Out;
    /// What is wrong, if anything.
    type Verdict: Verdict;
}

impl<T> Finish for Done<T> {
    type Out = T;
    type Verdict = Fine;
}

impl<Fault: Spell<Spelled: Verdict>, T> Finish for Stopped<Failure<Fault>, T> {
    type Out = T;
    type Verdict = Fault::Spelled;
}

impl<F, Captured, Path, Arguments, Then> Finish for Suspended<Code<F, Captured>, Path, Arguments, Then>
where
    F: Body<Path, Arguments, Captured, Out: Resume<Then>>,
{
    type Out = <F::Out as Resume<Then>>::Out;
    type Verdict = Both<F::Verdict, <F::Out as Resume<Then>>::Verdict>;
}

/// Goes on with a body's result, `Self`. The solver leaves a trait alone until its `Self` has been inferred.
pub trait Resume<Then> {
    /// The result's type.
    type Out;
    /// What is wrong, if anything.
    type Verdict: Verdict;
}

impl<T: Term, Then: Term> Resume<Then> for T
where
    Apply<Then, T>: Finish,
{
    type Out = <Apply<Then, T> as Finish>::Out;
    type Verdict = <Apply<Then, T> as Finish>::Verdict;
}

/// A rule and its operands, not yet applied. Applying it to types that are still being inferred would have the
/// solver explore every branch at once.
pub struct Pending<Op, Path, Operands>(PhantomData<(Op, Path, Operands)>);

impl<Op: Rule, Path: Term, Operands: Term> Thunk for Pending<Op, Path, Operands> {
    type Value = Applied<Op::Function, Path, Operands>;
}

/// The total part of a [`Step`]. It stands apart so that rustc, which proves a bound and computes a type in separate
/// queries, runs the rule only for the second.
pub trait Begin<Op> {
    /// What the rule gives, ready for [`Finish`].
    type Outcome;
}

/// `$then`, once all the types before it have been inferred.
macro_rules! once_inferred {
    ($then:ty;) => { $then };
    ($then:ty; $first:ident $($rest:ident)*) => { <$first as Term>::Then<once_inferred!($then; $($rest)*)> };
}

macro_rules! begin {
    (@one $($operand:ident)*) => {
        impl<Op: Rule, Path: Term, $($operand: Term),*> Begin<Op> for (Path, $($operand,)*) {
            type Outcome = <once_inferred!(Pending<Op, Path, HList![$($operand),*]>; Path $($operand)*) as Thunk>::Value;
        }
    };
    () => { begin!(@one); };
    ($first:ident $($rest:ident)*) => { begin!(@one $first $($rest)*); begin!($($rest)*); };
}
begin!(T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12);

impl<Op, Operands: Begin<Op, Outcome: Finish>> Step<Op> for Operands {
    type Out = <Operands::Outcome as Finish>::Out;
    type Verdict = <Operands::Outcome as Finish>::Verdict;
}
