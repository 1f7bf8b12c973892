//! The bodies of functions and loops, and the rules that translated code makes of them.

use super::{Applied, Finish};
use crate::rules::prelude::*;
use std::marker::PhantomData;

/// The body of an R function or loop, as a function from types to types. The translator writes these.
pub trait Body<Path, Arguments, Captured> {
    /// The result's type and the verdict, as a pair. rustc goes through all the steps again for each associated type, so
    /// there is only one.
    type Ending;
}

/// A body with the types of its free variables.
pub struct Code<F, Captured>(PhantomData<(F, Captured)>);
term!([F, Captured] Code<F, Captured>, tag tag!(Closure));

/// The rule that makes a function from the body `F` and `Dots` of its free variables' types.
pub struct Close<F, Signature>(PhantomData<(F, Signature)>);

impl<F, Signature: Term> Rule for Close<F, Signature> {
    type Function = Lambda<Self>;
}

impl<F, Signature: Term> Function3 for Close<F, Signature> {
    type Call<Me: Term, Operands: Term, Path: Term> =
        Closed<Operands::Field0, Code<F, <Operands::Field0 as Term>::Field0>, Signature>;
    type Else = Self;
}

/// The rule that picks one variable from a loop's invariant.
pub struct Nth<Index>(PhantomData<Index>);

impl<Index: Term> Rule for Nth<Index> {
    type Function = ItemAt<Index>;
}

/// The body of the base function `Op`.
pub struct BaseBody<Op>(PhantomData<Op>);

impl<Op: Rule, Path: Term, Arguments: Term> Body<Path, Arguments, Nil> for BaseBody<Op>
where
    Applied<Op::Function, Path, Arguments>: Finish,
{
    type Ending = (
        <Applied<Op::Function, Path, Arguments> as Finish>::Out,
        <Applied<Op::Function, Path, Arguments> as Finish>::Verdict,
    );
}

type_fn! {
    /// A function's type, unless its free variables were too many to track.
    fn Closed(captured, code, signature) { if captured is Dots { Scalar(Function(code, signature)) } else { Unmodelled } }
}

/// The rule `Op`, on operands that a condition on the way may exclude. On a path in doubt its faults are left open.
pub struct Excusable<Op>(PhantomData<Op>);

impl<Op: Rule> Rule for Excusable<Op> {
    type Function = Excusing<Op::Function>;
}

type_fn! {
    /// The function of `Excusable`.
    fn Excusing(rule) { |operands, path| if path.certainty is Doubt { Excused(rule(operands, path)) } else { rule(operands, path) } }
}
