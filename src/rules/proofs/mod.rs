//! Proof obligations: when a rule is known to hold.
//!
//! A rule fails only for what surely fails, so its silence proves nothing: `x + y` is accepted for two unknown lengths.
//! An obligation asks the opposite, whether the operation surely succeeds. It is asked only of a rule that found no
//! fault, and the translator's `obligations.txt` says which function has which. What cannot be shown is open.
//!
//! Faults of value, such as `NA` in a condition or a singular matrix, are no part of any rule.

mod audit;
mod elementwise;
mod functions;
mod matrices;
mod objects;
mod operands;
mod subscripts;
mod vectors;

pub use audit::*;
pub use elementwise::*;
pub use functions::*;
pub use matrices::*;
pub use objects::*;
pub use operands::*;
pub use subscripts::*;
pub use vectors::*;
