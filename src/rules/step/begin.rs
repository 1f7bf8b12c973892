//! Starting a rule, once its operands' types have been inferred.

use super::{Applied, Finish};
use crate::faults::Verdict;
use crate::typelevel::{Rule, Term, Thunk};
use frunk_core::HList;
use std::marker::PhantomData;

/// The operation `Op` on `Self`, a tuple of a path and the operands' types.
pub trait Step<Op> {
    /// The result's type.
    type Out;
    /// What is wrong, if anything.
    type Verdict: Verdict;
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
