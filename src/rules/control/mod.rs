//! Rules for branches and loops.

mod condition;
mod counter;
mod loops;
mod passes;
mod path;

pub use condition::*;
pub use counter::*;
pub use loops::*;
pub use passes::*;
pub use path::*;
