//! Lists, data frames and factors in Rust: as values with typed fields, and as structs.

mod admit;
mod fit;
mod object;
mod part;
mod record;

pub use object::Object;
pub use record::Record;

/// What `#[derive(Record)]` and `r_fn!` call.
pub mod derived {
    pub use super::admit::{admit_rows, admit_struct};
    pub use super::fit::{AtLeastFields, ListType, StatedPart, StatedRows};
    pub use super::part::Part;
    pub use super::record::{frame_of, held, part_of, rows_in};
    pub use crate::values::{Held, Operand as RustOperand, Sealed};
}
