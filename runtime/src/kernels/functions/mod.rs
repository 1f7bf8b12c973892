//! Functions that call a function.

pub mod apply;
pub mod callee;
pub mod gather;
pub mod outer;
pub mod reduce;
pub mod sapply;
