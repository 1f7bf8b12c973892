//! The typed API: base functions, operators and methods, each of which binds a rule to a kernel.

pub mod base;
mod call;
mod cellwise;
pub mod edge;
mod literals;
mod methods;
pub mod op;
mod operators;
mod update;

pub use literals::{int, na, null};
