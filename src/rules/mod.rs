//! R's rules as functions on types, one rule a file. Start with `elementwise/recycle.rs`.
//!
//! A rule gives the type of its result, or fails with a fault from the catalogue. It fails only for what would fail
//! whenever it is reached; the kernel of the same name checks the rest at run time.

mod control;
mod draws;
mod elementwise;
mod functions;
mod matrices;
mod objects;
mod step;
mod subscripts;
pub mod table;
mod vectors;

pub use control::*;
pub use functions::*;
pub use step::{BaseBody, Begin, Body, Close, Code, Finish, Nth, Step};

/// All that a rule may name.
mod prelude {
    pub use super::{
        control::*, draws::*, elementwise::*, functions::*, matrices::*, objects::*, subscripts::*, vectors::*,
    };
    pub use crate::faults::*;
    pub(crate) use crate::typelevel::*;
    pub use crate::types::*;
}
