//! The position of a `for` loop. A range is counted through, never made.

use super::quick::Steps;
use crate::kernels::vectors::seq;
use crate::storage::{Cells, Dynamic, MAX_LENGTH, View};
use crate::values::{Mode, Shape, Value};
use rshape_runtime::faults::{self, Result, Site};

/// Steps through a sequence.
pub struct Cursor<Source> {
    source: Source,
    passed: usize,
    length: usize,
}

/// Where a loop's items come from.
pub trait Items {
    /// The one at `index`, which has this mode and shape.
    fn item<M: Mode, S: Shape>(&self, index: usize) -> Value<M, S>;
}

impl Items for View<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item<M: Mode, S: Shape>(&self, index: usize) -> Value<M, S> {
        Value::item_of(*self, index)
    }
}

/// Numbers that go up or down by 1. It holds no pointer, so that it can stay in registers.
pub struct Count {
    first: f64,
    step: i32,
    is_integer: bool,
}

impl Items for Count {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item<M: Mode, S: Shape>(&self, index: usize) -> Value<M, S> {
        let offset = self.step * index as i32;
        match self.is_integer {
            true => Value::number(Cells::Integer(&[self.first as i32 + offset])),
            false => Value::number(Cells::Double(&[self.first + f64::from(offset)])),
        }
    }
}

/// The number in `x`, if it is one that an integer holds.
#[cfg_attr(not(debug_assertions), inline(always))]
fn whole(x: View<'_>) -> Option<i32> {
    let number = match x.cells {
        Cells::Integer(&[cell]) => cell,
        Cells::Double(&[cell]) if f64::from(cell as i32) == cell => cell as i32,
        _ => return None,
    };
    (number != i32::MIN).then_some(number)
}

impl<'a> Cursor<View<'a>> {
    /// Over any vector.
    #[inline]
    pub fn over(sequence: View<'a>, site: &'static Site) -> Result<Self> {
        match sequence.cells {
            Cells::Function(_) => Err(faults::InvalidSequence::error().at(site)),
            _ => Ok(Self { source: sequence, passed: 0, length: sequence.len() }),
        }
    }

    /// The positions of the items that are left.
    #[inline]
    pub fn steps(&self) -> Option<Steps> {
        Some(Steps::new(1 + self.passed as i64, 1, self.length - self.passed))
    }
}

impl Cursor<Count> {
    /// Over `from:to`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn colon(from: View<'_>, to: View<'_>, site: &'static Site) -> Result<Self> {
        match (whole(from), whole(to)) {
            (Some(from), Some(to)) if (from.abs_diff(to) as usize) < MAX_LENGTH => {
                Ok(Self::count(from, if from <= to { 1 } else { -1 }, from.abs_diff(to) as usize + 1))
            }
            _ => Self::like(seq::colon(from, to), site),
        }
    }

    /// Over `seq_len(length)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seq_len(length: View<'_>, site: &'static Site) -> Result<Self> {
        match whole(length).map(usize::try_from) {
            Some(Ok(length)) => Ok(Self::count(1, 1, length)),
            _ => Self::like(seq::seq_len(length), site),
        }
    }

    /// Over `seq_along(along)`.
    #[inline]
    pub fn seq_along(along: View<'_>, _: &'static Site) -> Result<Self> {
        Ok(Self::count(1, 1, along.len()))
    }

    /// The items that are left, if they are integers.
    #[inline]
    pub fn steps(&self) -> Option<Steps> {
        let Count { first, step, is_integer } = self.source;
        let next = first as i64 + i64::from(step) * self.passed as i64;
        is_integer.then(|| Steps::new(next, step.into(), self.length - self.passed))
    }

    #[inline]
    fn count(first: i32, step: i32, length: usize) -> Self {
        Self { source: Count { first: first.into(), step, is_integer: true }, passed: 0, length }
    }

    /// Over the range that a kernel has made from odd ends, such as `0.5:3`.
    #[cold]
    fn like(range: Result<Dynamic>, site: &'static Site) -> Result<Self> {
        let range = range.map_err(|error| error.at(site))?;
        let cells = crate::kernels::common::coerce::doubles(range.view())?;
        let source = Count {
            first: cells.first().copied().unwrap_or_default(),
            step: if cells.last() < cells.first() { -1 } else { 1 },
            is_integer: matches!(range.view().cells, Cells::Integer(_)),
        };
        Ok(Self { source, passed: 0, length: cells.len() })
    }
}

impl<Source: Items> Cursor<Source> {
    /// Moves to the next item, if there is one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance(&mut self) -> bool {
        self.passed += 1;
        self.passed <= self.length
    }

    /// Goes to just before the round at which a quick loop has stopped.
    #[inline]
    pub fn resume(&mut self, steps: Steps) {
        self.passed = self.length - steps.unfinished();
    }

    /// The item that it has moved to.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn item<M: Mode, S: Shape>(&self) -> Value<M, S> {
        self.source.item(self.passed - 1)
    }
}
