//! The position of a `for` loop. A range of integers is counted through, never made.

use crate::faults::{self, Result, Site};
use crate::kernels::sequence;
use crate::storage::{Cells, Dynamic, MAX_LENGTH, View};

/// Steps through a sequence. After [`advance`](Self::advance), the item is at [`index`](Self::index) of
/// [`view`](Self::view).
pub struct Cursor<'a> {
    source: Source<'a>,
    passed: usize,
    length: usize,
}

enum Source<'a> {
    Count { current: i32, step: i32 },
    Borrowed(View<'a>),
    Owned(Box<Dynamic>),
}

/// The number in `x`, if it is a single integer that can be stepped past.
#[inline]
fn whole(x: View<'_>) -> Option<i32> {
    let number = match x.cells {
        Cells::Integer(&[cell]) => cell,
        Cells::Double(&[cell]) if f64::from(cell as i32) == cell => cell as i32,
        _ => return None,
    };
    (number.unsigned_abs() < i32::MAX.unsigned_abs()).then_some(number)
}

impl<'a> Cursor<'a> {
    /// Over any vector.
    #[inline]
    pub fn over(sequence: View<'a>, site: &'static Site) -> Result<Self> {
        match sequence.cells {
            Cells::Function(_) => Err(faults::InvalidSequence::error().at(site)),
            _ => Ok(Self { source: Source::Borrowed(sequence), passed: 0, length: sequence.len() }),
        }
    }

    /// Over `from:to`.
    #[inline]
    pub fn colon(from: View<'_>, to: View<'_>, site: &'static Site) -> Result<Self> {
        match (whole(from), whole(to)) {
            (Some(from), Some(to)) if (from.abs_diff(to) as usize) < MAX_LENGTH => {
                Ok(Self::count(from, if from <= to { 1 } else { -1 }, from.abs_diff(to) as usize + 1))
            }
            _ => Self::owned(sequence::colon(from, to), site),
        }
    }

    /// Over `seq_len(length)`.
    #[inline]
    pub fn seq_len(length: View<'_>, site: &'static Site) -> Result<Self> {
        match whole(length).map(usize::try_from) {
            Some(Ok(length)) => Ok(Self::count(1, 1, length)),
            _ => Self::owned(sequence::seq_len(length), site),
        }
    }

    /// Over `seq_along(along)`.
    #[inline]
    pub fn seq_along(along: View<'_>, _: &'static Site) -> Result<Self> {
        Ok(Self::count(1, 1, along.len()))
    }

    #[inline]
    fn count(from: i32, step: i32, length: usize) -> Self {
        Self { source: Source::Count { current: from - step, step }, passed: 0, length }
    }

    fn owned(sequence: Result<Dynamic>, site: &'static Site) -> Result<Self> {
        let sequence = sequence.map_err(|error| error.at(site))?;
        Ok(Self { passed: 0, length: sequence.view().len(), source: Source::Owned(Box::new(sequence)) })
    }

    /// Moves to the next item, if there is one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance(&mut self) -> bool {
        if self.passed == self.length {
            return false;
        }
        self.passed += 1;
        if let Source::Count { current, step } = &mut self.source {
            *current += *step;
        }
        true
    }

    /// A vector that holds the item.
    #[inline]
    pub fn view(&self) -> View<'_> {
        match &self.source {
            Source::Count { current, .. } => View::plain(Cells::Integer(std::slice::from_ref(current))),
            Source::Borrowed(view) => *view,
            Source::Owned(sequence) => sequence.view(),
        }
    }

    /// Where that vector holds it.
    #[inline]
    pub fn index(&self) -> usize {
        if matches!(self.source, Source::Count { .. }) { 0 } else { self.passed - 1 }
    }
}
