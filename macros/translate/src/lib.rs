//! R text to a core language to Rust tokens. Internal to rshape: nothing here is a stable interface.

pub mod base;
pub mod problem;
pub mod syntax;
