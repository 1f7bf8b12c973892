//! Rules for operations that work cell by cell.

mod arithmetic;
mod choose;
mod compare;
mod conform;
mod logic;
mod maths;
mod pointwise;
mod recycle;

pub use arithmetic::*;
pub use choose::*;
pub use compare::*;
pub use conform::*;
pub use logic::*;
pub use maths::*;
pub use pointwise::*;
pub use recycle::*;
