//! What is left to do once a rule has run.

use crate::faults::remarks::{self, Decided, Hushed, Noted, Open, why};
use crate::rules::prelude::*;
use crate::typelevel::prelude::Apply;
use std::marker::PhantomData;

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

impl<F, Captured, Path, Arguments, Then, T, V> Finish for Suspended<Code<F, Captured>, Path, Arguments, Then>
where
    F: Body<Path, Arguments, Captured, Ending = (T, V)>,
    T: Resume<Then>,
    V: Verdict,
{
    type Out = T::Out;
    type Verdict = Both<V, T::Verdict>;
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

impl<Report: Finish, Next: Finish> Finish for Told<Report, Next> {
    type Out = Next::Out;
    type Verdict = Both<Report::Verdict, Next::Verdict>;
}

impl<Inner: Finish> Finish for Pardoned<Inner> {
    type Out = Inner::Out;
    type Verdict =
        <<Inner::Verdict as Verdict>::Standing as Standing>::IfFaulted<Open<why::MayBeExcluded>, Inner::Verdict>;
}

impl<F, Captured, Path, Arguments, Then, T, V> Finish for Listening<Code<F, Captured>, Path, Arguments, Then>
where
    F: Body<Path, Arguments, Captured, Ending = (T, V)>,
    V: Hear<T, Then>,
{
    type Out = V::Out;
    type Verdict = V::Verdict;
}

/// Goes on with a body's verdict, `Self`, and its result.
pub trait Hear<Result, Then> {
    /// The result's type.
    type Out;
    /// What is wrong, if anything.
    type Verdict: Verdict;
}

/// `then(result, heard)`, once both have been inferred.
pub struct Continued<Then, Result, H>(PhantomData<(Then, Result, H)>);

impl<Then: Term, Result: Term, H: Term> Thunk for Continued<Then, Result, H> {
    type Value = Apply<Then, Result, H>;
}

type Waited<V, Result, Then> = <<<V as Verdict>::Standing as Term>::Then<
    <Result as Term>::Then<Continued<Then, Result, Heard<<V as Verdict>::Standing, V>>>,
> as Thunk>::Value;

impl<V: Verdict<Standing: Term>, Result: Term, Then: Term> Hear<Result, Then> for V
where
    Waited<V, Result, Then>: Finish,
{
    type Out = <Waited<V, Result, Then> as Finish>::Out;
    type Verdict = <Waited<V, Result, Then> as Finish>::Verdict;
}

/// A report: the verdict `V` as a term, whose one field is its standing.
pub struct Heard<S, V>(PhantomData<(S, V)>);

term!([S: Term, V] Heard<S, V>, tag tag!(Heard), fields [S]);
term!([] Sound, tag tag!(Sound));
term!([] Undecided, tag tag!(Undecided));
term!([] Faulted, tag tag!(Faulted));

/// Reads `heard.standing`.
pub type StandingField<T> = <T as Term>::Field0;

/// A report: the rule holds.
pub type FoundToHold = Heard<Sound, Decided>;
/// A report: the operands' types say too little.
pub type LeftOpen = Heard<Undecided, Open<why::VagueOperand>>;
/// A report: an operand is not modelled.
pub type LeftUnmodelled = Heard<Undecided, Open<why::UnmodelledOperand>>;
/// A report: an operand comes from a fault.
pub type LeftAfterFault = Heard<Undecided, Open<why::EarlierFault>>;

impl<S, V: Verdict> Finish for Heard<S, V> {
    type Out = Nil;
    type Verdict = V;
}

impl<Note, Inner: Finish> Finish for Noting<Note, Inner> {
    type Out = Nil;
    type Verdict = Noted<Note, Inner::Verdict>;
}

impl<Inner: Finish> Finish for Hushing<Inner> {
    type Out = Nil;
    type Verdict = Hushed<Inner::Verdict>;
}

impl<What> Finish for Showing<What> {
    type Out = Nil;
    type Verdict = remarks::Shown<What>;
}
