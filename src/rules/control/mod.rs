//! Rules for branches and loops.

mod condition;
mod loops;
mod path;

pub use condition::*;
pub use loops::*;
pub use path::*;
