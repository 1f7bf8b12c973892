//! The counter of a quick `for` loop.

use super::{Rank, Whole};
use crate::storage::MAX_LENGTH;

/// Integers that go up or down by 1.
#[derive(Clone, Copy)]
pub struct Steps {
    first: i64,
    step: i64,
    /// The position of the item that it has moved to, from 0. Before the first it is `usize::MAX`.
    index: usize,
    length: usize,
}

impl Steps {
    /// Just before the first of `length` items.
    #[inline(always)]
    pub(crate) fn new(first: i64, step: i64, length: usize) -> Self {
        Self { first, step, index: usize::MAX, length }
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
        self.index = self.index.wrapping_add(1);
        self.index < self.length
    }

    /// The item that it has moved to.
    #[inline(always)]
    pub fn item(&self) -> Whole {
        Whole::new(self.first + self.step * self.index as i64, Rank::INTEGER)
    }

    /// The position of that item, from 0.
    #[inline(always)]
    pub fn index(&self) -> usize {
        self.index
    }

    /// How many items there are in all.
    #[inline(always)]
    pub(super) fn length(self) -> usize {
        self.length
    }

    /// The value of `times * item + constant` in the first round, if an integer holds it in every round.
    #[inline(always)]
    pub fn sum(self, times: i64, constant: i64) -> Option<Whole> {
        let at = |item: i64| Whole::checked(times * item + constant, Rank::INTEGER);
        // It is linear in the item, so it is furthest from 0 at one end.
        at(self.first + self.step * (self.length as i64 - 1))?;
        at(self.first)
    }

    /// How many rounds there are from this one on.
    #[inline(always)]
    pub(crate) fn unfinished(self) -> usize {
        self.length - self.index
    }
}
