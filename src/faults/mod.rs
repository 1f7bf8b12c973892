//! What can go wrong, in R's words: at compile time as trait errors, at run time as [`Error`]s.

mod catalogue;
pub mod mode;
pub mod remarks;
mod report;
mod verdict;
mod wording;

pub use catalogue::*;
pub use remarks::{Faulted, Sound, Standing, Undecided};
pub use report::{Check, Holds, the_operation_at_fault};
pub use rshape_runtime::faults::{Error, ErrorKind, Result, Site, warn};
pub use verdict::{And, At, Both, Carries, D, Entry, Fine, Located, Millions, N, Spell, Thousands, Verdict};
pub(crate) use verdict::{faulty, verdict};
pub use wording::{Numbered, Quote, Quoted, Unquoted, Word};
