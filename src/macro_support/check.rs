//! The steps of a macro, and how rustc comes to report their faults.
//!
//! A step gives its first fault, and the macro reports that with `<<`: see `faults/report.rs`. A bound on the step would
//! do too, but rustc would then quote this file under every error.

use super::witness::{Out, VerdictOf, Witness, Witnesses, ty};
use crate::faults::{Check, Fine, NotProved, Spell, Standing, Verdict, Word};
use crate::rules::{Begin, Finish};
use crate::types::Dots;
use frunk_core::hlist::{HCons, HNil};

/// The operation `Op` on the witnesses `Self`. It gives the error for a rule that is stuck on a type parameter.
///
/// `Unnamed` is the type of [`step`]. Since that has no name, rustc does not suggest this trait as a bound.
#[diagnostic::on_unimplemented(
    message = "R code cannot do this with a variable of generic type",
    label = "R's rule cannot run on a type parameter",
    note = "write the function in `rshape::r_fn!`, which checks it for all sizes",
    note = "or forget the extents first, as in `let x = x.clone().erase();`",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Runs<Op, Unnamed> {
    /// The result's type.
    type Out;
    /// What is wrong, if anything.
    type Verdict: Verdict;
}

#[diagnostic::do_not_recommend]
impl<Op, W: Witnesses<Types: Begin<Op, Outcome: Finish>>, Unnamed> Runs<Op, Unnamed> for W {
    type Out = Out<Op, W>;
    type Verdict = VerdictOf<Op, W>;
}

/// Only its type is used, by [`Runs`].
pub fn step() {}

type Unproved<V> = <<V as Verdict>::Standing as Standing>::IfSound<Fine, NotProved>;

impl<Op> Witness<Op> {
    /// A step's result and its first fault.
    pub fn check<W, U>(self, _: W, _: U) -> (Witness<W::Out>, Witness<<W::Verdict as Verdict>::First>)
    where
        W: Runs<Op, U>,
    {
        (ty(), ty())
    }

    /// A step that must be decided: its result, a fault if it is the first that is open, and how the steps stand with it.
    #[allow(clippy::type_complexity, reason = "three witnesses")]
    pub fn prove<W, U, Earlier: Standing>(
        self,
        _: W,
        _: U,
        _: Witness<Earlier>,
    ) -> (
        Witness<W::Out>,
        Witness<Earlier::IfSound<Unproved<W::Verdict>, Fine>>,
        Witness<Earlier::Worse<<W::Verdict as Verdict>::Standing>>,
    )
    where
        W: Runs<Op, U>,
    {
        (ty(), ty(), ty())
    }
}

impl<Sizes> Witness<Sizes> {
    /// What a fault is reported to, with the sizes of its counterexample. `Line` names an R line where there are no spans.
    pub fn check_at<Line>(self) -> Check<Sizes, Line> {
        Check::default()
    }
}

impl<Fault: Verdict> Witness<Fault> {
    /// The fault itself, with the names that `Glossary` has.
    pub fn fault<Glossary>(self) -> Fault::Worded
    where
        Fault: Word<Glossary>,
    {
        unreachable!("faults are only reported in dead code")
    }
}

/// Where there is no counterexample.
pub const NO_SIZES: Witness<()> = ty();

/// A list of numbers, each with its name from the nested pairs `Names`.
pub trait Named<Names> {
    /// Both, in the form that [`Check`] takes.
    type Sizes;
}

impl<Names> Named<Names> for HNil {
    type Sizes = ();
}

impl<Size: Spell, Rest: Named<Others>, Name, Others> Named<(Name, Others)> for HCons<Size, Rest> {
    type Sizes = (Name, Size::Spelled, Rest::Sizes);
}

/// The sizes of a counterexample with their names.
pub const fn named<L: Named<Names>, Names>(_: Witness<Dots<L>>, _: Witness<Names>) -> Witness<L::Sizes> {
    ty()
}
