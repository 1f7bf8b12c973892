//! Cells that lie side by side, one for each round of an inner loop, as those of `out[i + j - 1]` do in a loop over `j`.
//!
//! Their bounds are checked once, before the loop. The compiler then drops the check in each round, and can vectorise.

use super::{Readable, Steps, Whole};
use std::ops::Range;

/// Where they lie in their vector.
#[derive(Clone, Copy)]
pub struct Lane {
    start: usize,
    end: usize,
}

impl Lane {
    /// From `x[first]` on, if all are inside `x`.
    #[inline(always)]
    pub fn of_vector(x: Readable<'_>, steps: Steps, first: Whole) -> Option<Self> {
        Self::from_offset(x, steps, first.offset())
    }

    /// From `x[row, column]` down, if all are inside that column.
    #[inline(always)]
    pub fn of_column(x: Readable<'_>, steps: Steps, row: Whole, column: Whole) -> Option<Self> {
        let start = x.offset(row, column)?;
        if row.offset() + steps.length() <= x.rows() { Self::from_offset(x, steps, start) } else { None }
    }

    #[inline(always)]
    fn from_offset(x: Readable<'_>, steps: Steps, start: usize) -> Option<Self> {
        let end = start.checked_add(steps.length())?;
        if end <= x.count() { Some(Self { start, end }) } else { None }
    }

    /// Their offsets.
    #[inline(always)]
    pub(super) fn range(self) -> Range<usize> {
        self.start..self.end
    }
}
