//! Output, warnings and errors.

pub mod output;
pub mod signal;
