//! The counter of a quick `for` loop.

use super::{Rank, Whole};
use crate::storage::MAX_LENGTH;

/// Integers that go up or down by 1.
#[derive(Clone, Copy)]
pub struct Steps {
    item: i64,
    step: i64,
    /// How many items come after this one; -1 once the end is passed.
    left: i64,
}

impl Steps {
    /// Just before the first of `length` items.
    #[inline(always)]
    pub(crate) fn new(first: i64, step: i64, length: usize) -> Self {
        Self { item: first - step, step, left: length as i64 }
    }

    /// Over `from:to`.
    #[inline(always)]
    pub fn colon(from: Whole, to: Whole) -> Option<Self> {
        let (distance, step) = (from.value.abs_diff(to.value) as usize, if from.value <= to.value { 1 } else { -1 });
        if distance < MAX_LENGTH { Some(Self::new(from.value, step, distance + 1)) } else { None }
    }

    /// The same, if that does not count down. The compiler then knows the step.
    #[inline(always)]
    pub fn rising(from: Whole, to: Whole) -> Option<Self> {
        let distance = usize::try_from(to.value - from.value).ok()?;
        if distance < MAX_LENGTH { Some(Self::new(from.value, 1, distance + 1)) } else { None }
    }

    /// Over `seq_len(length)`.
    #[inline(always)]
    pub fn seq_len(length: Whole) -> Option<Self> {
        if length.value >= 0 { Some(Self::new(1, 1, length.value as usize)) } else { None }
    }

    /// Moves to the next item, if there is one.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        self.item += self.step;
        self.left -= 1;
        self.left >= 0
    }

    /// The item that it has moved to.
    #[inline(always)]
    pub fn item(&self) -> Whole {
        Whole::new(self.item, Rank::INTEGER)
    }

    /// The item that it moves to next.
    #[inline(always)]
    pub fn upcoming(&self) -> i64 {
        self.item + self.step
    }

    /// How many items come after this one.
    #[inline(always)]
    pub(super) fn remaining(self) -> usize {
        self.left as usize
    }

    /// How many rounds there are from this one on.
    #[inline(always)]
    pub(crate) fn unfinished(self) -> usize {
        (self.left + 1) as usize
    }
}
