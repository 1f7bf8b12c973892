//! The cells of a vector or a matrix without names, as slices.
//!
//! The slice of the other mode is empty, so that one bounds check also tests the mode.

use super::{Lane, Rank, Real, Whole};
use crate::storage::{Cells, MAX_LENGTH, View};
use crate::values::{Mode, Shape, Value};

/// Cells to read.
#[derive(Clone, Copy)]
pub struct Readable<'a> {
    doubles: &'a [f64],
    integers: &'a [i32],
    layout: Layout,
}

/// Cells to read and to overwrite.
pub struct Writable<'a> {
    pub(super) doubles: &'a mut [f64],
    pub(super) integers: &'a mut [i32],
    layout: Layout,
}

/// The mode, and the extents of a matrix. Both are 0 for anything else.
#[derive(Clone, Copy)]
struct Layout {
    rank: Rank,
    rows: usize,
    columns: usize,
}

#[inline(always)]
fn count(number: usize) -> Option<Whole> {
    Whole::checked(number as i64, Rank::INTEGER)
}

impl<'a> Readable<'a> {
    /// The cells of `x`, if they are numbers.
    #[inline]
    pub fn of(x: View<'a>) -> Option<Self> {
        let (rank, doubles, integers): (_, &[f64], &[i32]) = match x.cells {
            _ if x.names.is_some() => return None,
            Cells::Double(cells) => (Rank::DOUBLE, cells, &[]),
            Cells::Integer(cells) => (Rank::INTEGER, &[], cells),
            Cells::Logical(cells) => (Rank::LOGICAL, &[], cells),
            _ => return None,
        };
        let [rows, columns] = x.dim.try_into().unwrap_or_default();
        Some(Self { doubles, integers, layout: Layout { rank, rows, columns } })
    }

    /// Whether they are doubles. The bound on their number tells the compiler that `i + 1` cannot overflow after `x[i]`.
    #[inline(always)]
    pub fn are_doubles(self) -> bool {
        self.layout.rank.is_double() && self.doubles.len() < MAX_LENGTH / 2
    }

    /// The same doubles, for which the compiler can drop every test of the mode.
    #[inline(always)]
    pub fn as_doubles(self) -> Self {
        Self { integers: &[], ..self }
    }

    /// Where `x[i, j]` lies.
    #[inline(always)]
    pub fn offset(self, row: Whole, column: Whole) -> Option<usize> {
        let (row, column, Layout { rows, columns, .. }) = (row.offset(), column.offset(), self.layout);
        if row < rows && column < columns { Some(row + column * rows) } else { None }
    }

    /// Only the cells of a lane.
    #[inline(always)]
    pub fn within(self, lane: Lane) -> Self {
        let (doubles, integers) = (self.doubles.get(lane.range()), self.integers.get(lane.range()));
        Self { doubles: doubles.unwrap_or_default(), integers: integers.unwrap_or_default(), ..self }
    }

    /// How many cells there are.
    #[inline(always)]
    pub(super) fn count(self) -> usize {
        self.doubles.len() + self.integers.len()
    }

    /// How many rows there are, or 0 if this is no matrix.
    #[inline(always)]
    pub(super) fn rows(self) -> usize {
        self.layout.rows
    }

    /// One cell.
    #[inline(always)]
    pub fn get(self, offset: usize) -> Option<Real> {
        if offset < self.doubles.len() {
            return Some(Real::new(self.doubles[offset], Rank::DOUBLE));
        }
        if offset < self.integers.len() { Real::from_cell(self.integers[offset], self.layout.rank) } else { None }
    }

    /// `length(x)`.
    #[inline(always)]
    pub fn length(self) -> Option<Whole> {
        count(self.count())
    }

    /// `nrow(x)`.
    #[inline(always)]
    pub fn nrow(self) -> Option<Whole> {
        if self.layout.rows == 0 { None } else { count(self.layout.rows) }
    }

    /// `ncol(x)`.
    #[inline(always)]
    pub fn ncol(self) -> Option<Whole> {
        if self.layout.columns == 0 { None } else { count(self.layout.columns) }
    }
}

impl<'a> Writable<'a> {
    /// The cells of `x`, if they are numbers.
    #[inline]
    pub fn of<M: Mode, S: Shape>(x: &'a mut Value<M, S>) -> Option<Self> {
        let layout = Readable::of(x.view())?.layout;
        let (doubles, integers) = x.numbers_mut()?;
        Some(Self { doubles, integers, layout })
    }

    /// The same cells, to read.
    #[inline(always)]
    pub fn read(&self) -> Readable<'_> {
        Readable { doubles: self.doubles, integers: self.integers, layout: self.layout }
    }

    /// As [`Readable::are_doubles`].
    #[inline(always)]
    pub fn are_doubles(&self) -> bool {
        self.read().are_doubles()
    }

    /// As [`Readable::as_doubles`].
    #[inline(always)]
    pub fn as_doubles(&mut self) -> Writable<'_> {
        Writable { doubles: self.doubles, integers: &mut [], layout: self.layout }
    }

    /// As [`Readable::within`].
    #[inline(always)]
    pub fn within(&mut self, lane: Lane) -> Writable<'_> {
        let (doubles, integers) = (self.doubles.get_mut(lane.range()), self.integers.get_mut(lane.range()));
        Writable { doubles: doubles.unwrap_or_default(), integers: integers.unwrap_or_default(), layout: self.layout }
    }

    /// Overwrites one cell, if that changes neither mode nor length, and gives the bits that it had.
    #[inline(always)]
    pub fn replace(&mut self, offset: usize, number: Real) -> Option<u64> {
        if offset < self.doubles.len() {
            return Some(std::mem::replace(&mut self.doubles[offset], number.value).to_bits());
        }
        let fits = offset < self.integers.len() && number.rank.or(self.layout.rank).is(self.layout.rank);
        if fits { Some(std::mem::replace(&mut self.integers[offset], number.value as i32) as u64) } else { None }
    }
}
