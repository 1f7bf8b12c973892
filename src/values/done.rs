//! A result that is cheap to move.

use crate::faults::Result;

/// A value that starts one word into its `Result`. The error would otherwise share a place with the first cell, and the
/// cells could not be moved as one piece.
#[repr(C)]
pub struct Done<T> {
    gap: usize,
    /// The value.
    pub value: T,
}

/// A success.
#[inline(always)]
pub fn done<T>(value: T) -> Result<Done<T>> {
    Ok(Done { gap: 0, value })
}
