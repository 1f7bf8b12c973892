//! What can go wrong, in R's words: at compile time as trait errors, at run time as [`Error`]s.

mod catalogue;
mod error;
pub mod mode;
mod verdict;

pub use catalogue::*;
pub use error::{Error, ErrorKind, Result, Site, warn};
pub(crate) use verdict::faulty;
pub use verdict::{
    And, At, Blame, Both, D, Entry, Fine, Holds, Located, Millions, N, Proved, Spell, Thousands, Verdict,
};
