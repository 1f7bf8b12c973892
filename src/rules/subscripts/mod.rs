//! Rules for `[` and `[[`, and for assigning through them.

mod assign;
mod bounds;
mod coordinates;
mod drop;
mod element;
mod select;
mod subset;

pub use assign::*;
pub use bounds::*;
pub use coordinates::*;
pub use drop::*;
pub use element::*;
pub use select::*;
pub use subset::*;
