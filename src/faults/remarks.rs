//! What a verdict can say besides faults: whether a rule was decided, and how a fault came about. Remarks always hold.
//! The command reads them for its summary, and a proof needs every rule to have been decided.

use super::{Fine, Verdict, verdict};
use std::marker::PhantomData;

/// The kind of [`Sound`], [`Undecided`] and [`Faulted`], from best to worst.
pub trait Standing {
    /// The worse of this and `S`.
    type Worse<S: Standing>: Standing;
    /// This, or `Undecided` if that is worse.
    type AtBestUndecided: Standing;
    /// `Then` if this is `Faulted`, otherwise `Else`.
    type IfFaulted<Then: Verdict, Else: Verdict>: Verdict;
    /// `Then` if this is `Sound`, otherwise `Else`.
    type IfSound<Then: Verdict, Else: Verdict>: Verdict;
}

/// No rule can fail.
pub struct Sound;

/// No rule is known to fail, but one may.
pub struct Undecided;

/// A rule fails.
pub struct Faulted;

impl Standing for Sound {
    type Worse<S: Standing> = S;
    type AtBestUndecided = Undecided;
    type IfFaulted<Then: Verdict, Else: Verdict> = Else;
    type IfSound<Then: Verdict, Else: Verdict> = Then;
}

impl Standing for Undecided {
    type Worse<S: Standing> = S::AtBestUndecided;
    type AtBestUndecided = Undecided;
    type IfFaulted<Then: Verdict, Else: Verdict> = Else;
    type IfSound<Then: Verdict, Else: Verdict> = Else;
}

impl Standing for Faulted {
    type Worse<S: Standing> = Faulted;
    type AtBestUndecided = Faulted;
    type IfFaulted<Then: Verdict, Else: Verdict> = Then;
    type IfSound<Then: Verdict, Else: Verdict> = Else;
}

/// The types showed that the rule holds.
pub struct Decided;

/// The types left the rule to run time, for the reason `Why`.
pub struct Open<Why>(PhantomData<Why>);

/// The reasons for which a rule is left [`Open`].
pub mod why {
    /// An operand comes from code that is not modelled.
    pub struct UnmodelledOperand;
    /// An operand comes from a fault.
    pub struct EarlierFault;
    /// The operands' types say too little.
    pub struct VagueOperand;
    /// It would fail, but under a condition that may exclude these operands.
    pub struct MayBeExcluded;
}

/// Says `What` to the command, such as the type of a statement.
pub struct Shown<What>(PhantomData<What>);

/// The verdict `V`, with a `Note` on how it came about.
pub struct Noted<Note, V>(PhantomData<(Note, V)>);

/// The verdict `V`, whose faults are no errors: they were found with variables, and so far lack a counterexample.
pub struct Hushed<V>(PhantomData<V>);

verdict!([] Decided: Sound, Fine);
verdict!([Why] Open<Why>: Undecided, Fine);
verdict!([What] Shown<What>: Sound, Fine);
verdict!([Note, V: Verdict] Noted<Note, V>: V::Standing, V::First);
verdict!([V] Hushed<V>: Sound, Fine);
