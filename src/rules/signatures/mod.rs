//! Signatures: what a function takes and gives, for all sizes.
//!
//! `statement` is the language. `verify` checks a body against it, once: with the `variables` for a proof, and with
//! small numbers for a counterexample. `call` checks each call against it, and both use `conform`.

mod call;
mod conform;
mod from_rust;
mod replay;
mod statement;
mod variables;
mod verify;

pub use call::*;
pub use conform::*;
pub use from_rust::*;
pub use replay::*;
pub use statement::*;
pub use variables::*;
pub use verify::*;
