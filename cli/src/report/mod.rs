//! Printing what was found.

pub mod github;
pub mod json;
mod summary;
pub mod text;

use crate::outcome::Failure;
use crate::progress;
use std::io::{ErrorKind, Write};
pub use summary::Summary;

/// Writes to standard output, in colour only on a terminal. A reader that has gone, as `head` does, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    match progress::suspend(|| anstream::stdout().write_all(text.as_bytes())) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::cannot("write to standard output")(error)),
        _ => Ok(()),
    }
}

/// Writes to standard error, if it is open.
pub fn remark(text: &str) {
    let _ = progress::suspend(|| anstream::stderr().write_all(text.as_bytes()));
}

/// Text from a script, made safe for one line of a terminal.
pub fn one_line(text: &str) -> String {
    text.chars().map(|next| if next.is_control() { ' ' } else { next }).collect()
}
