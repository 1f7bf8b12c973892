//! What the quick version of a loop or a function is made of: plain numbers in registers, and slices.
//!
//! Every operation here gives R's result or `None`. On `None` the quick version takes back what it wrote in that round,
//! and the general version runs the round instead. So nothing here raises an error or warns, and whatever is rare
//! (names, an integer `NA`, overflow, a subscript outside the vector) is simply `None`.

mod cells;
mod journal;
mod lane;
mod real;
mod steps;
mod tries;
mod whole;

pub use cells::{Readable, Writable};
pub use journal::Journal;
pub use lane::Lane;
pub use real::{Rank, Real};
pub use steps::Steps;
pub use tries::Tries;
pub use whole::Whole;

use crate::storage::{Cells, Closure, View};

/// The most quick calls that nest. They take little stack, but nothing watches it.
const MOST_CALLS: usize = if cfg!(debug_assertions) { 32 } else { 256 };

/// How deeply quick calls may nest from here.
pub fn calls_left() -> usize {
    crate::storage::calls_left().min(MOST_CALLS)
}

/// The function that `x` is.
#[inline]
pub fn function(x: View<'_>) -> Option<Closure<'_>> {
    if let Cells::Function(closure) = x.cells { Some(closure) } else { None }
}

/// Whether `x` passes every guard that stands before a use of data.
#[inline]
pub fn is_data(x: View<'_>) -> bool {
    !matches!(x.cells, Cells::Missing | Cells::Failed(_) | Cells::Function(_) | Cells::List(_))
}
