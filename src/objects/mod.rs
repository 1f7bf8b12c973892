//! Lists, data frames and factors in Rust: as values with typed fields, and as structs.

mod fit;
mod object;
mod part;
mod record;

pub use object::Object;
pub use record::Record;

/// What `#[derive(Record)]` calls.
pub mod derived {
    pub use super::fit::{ListType, StatedPart};
    pub use super::part::Part;
    pub use super::record::{held, part_of};
    pub use crate::values::{Held, Operand as RustOperand, Sealed};
}
