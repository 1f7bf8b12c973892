//! Functions that call a function.

pub mod apply;
mod callee;
mod gather;
pub mod outer;
pub mod reduce;
pub mod sapply;
