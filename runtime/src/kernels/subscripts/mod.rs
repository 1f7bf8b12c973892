//! `[`, `[[` and their assignments.

pub mod assign;
pub mod drop;
pub mod select;
pub mod subset;
