//! R's rules as functions on types, one rule a file. Start with `elementwise/recycle.rs`.
//!
//! A rule gives the type of its result, or fails with a fault from the catalogue. It fails only for what would fail
//! whenever it is reached; the kernel of the same name checks the rest at run time.

mod control;
mod described;
mod draws;
mod elementwise;
mod functions;
mod matrices;
mod objects;
mod proofs;
mod sharp;
mod signatures;
mod step;
mod subscripts;
pub mod table;
mod vectors;

pub use control::*;
pub use functions::*;
pub use objects::FieldsOf;
pub use step::*;

/// The rules that translated code names, and the constants that it gives them.
pub mod exported {
    pub use super::described::*;
    pub use super::proofs::*;
    pub use super::sharp::*;
    pub use super::signatures::*;
    pub use super::{
        After, AfterPasses, Assumed, Begin, Blur, Body, Call, CallMatched, Close, Condition, Counter, Doubt, Either,
        EndCalls, Entered, EqualTo, Excusable, Finish, FirstPass, Fixpoint, Force, Formal, Fresh, Guard, IsMissing,
        Item, Label, Merge, Narrow, NotAbove, NotBelow, Nth, Operand, Pack, Passes, Pick, Rejoin, Rest, Reveal,
        Selector, Skipped, Splice, Step, UnequalTo, WhenFalse, WhenNamed, WhenTrue,
    };
}

/// All that a rule may name.
mod prelude {
    pub use super::{
        control::*, described::*, draws::*, elementwise::*, functions::*, matrices::*, objects::*, proofs::*, sharp::*,
        signatures::*, step::*, subscripts::*, vectors::*,
    };
    pub use crate::faults::*;
    pub(crate) use crate::typelevel::*;
    pub use crate::types::*;
}
