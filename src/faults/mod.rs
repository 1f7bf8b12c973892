//! What can go wrong, in R's words: at compile time as trait errors, at run time as [`Error`]s.

mod catalogue;
mod error;

pub use catalogue::*;
pub use error::{Error, ErrorKind, Result, Site, warn};
