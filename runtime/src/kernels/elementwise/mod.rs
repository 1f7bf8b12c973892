//! Functions that work cell by cell.

pub mod arithmetic;
pub mod choose;
pub mod compare;
pub mod logic;
pub mod maths;
pub mod recycle;
mod special;
