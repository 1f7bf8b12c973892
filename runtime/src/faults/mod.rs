//! What can go wrong when R code runs, in R's words.

mod catalogue;
mod error;

pub use catalogue::*;
pub use error::{Error, ErrorKind, Result, Site, warn};
