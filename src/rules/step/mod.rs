//! Running a rule: from an operation and its operands' types to a result type and a verdict.
//!
//! Rules are total, so they need no bounds. The three things that are not total happen here: waiting for inference
//! (`begin`), and spelling a fault and entering the body of an R function (`finish`).

mod begin;
mod body;
mod finish;
mod outcome;
mod request;

pub use begin::*;
pub use body::*;
pub use finish::*;
pub use outcome::*;
pub use request::*;
