//! Vectors and matrices of doubles without names, and linear algebra on those of up to 16 cells.
//!
//! A grid keeps its extents apart from its cells. Where the extents come from a type, the compiler therefore follows them
//! through a whole formula, unrolls each loop, and keeps the cells in registers.

use crate::kernels::matrices::{lu::inverse_of_two, solve::solve};
use crate::storage::{Cells, View};

/// Room for the cells of one result.
pub type Scratch = [f64; 16];

/// The extents of a grid, none of which is 0. A vector counts as one column.
#[derive(Clone, Copy)]
pub struct Outline {
    extents: [usize; 2],
    is_matrix: bool,
}

impl Outline {
    /// That of one number.
    pub const NUMBER: Self = Self { extents: [1, 1], is_matrix: false };

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn matrix(rows: usize, columns: usize) -> Self {
        Self { extents: [rows, columns], is_matrix: true }
    }

    /// R's `dim`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn dim(&self) -> &[usize] {
        if self.is_matrix { &self.extents } else { &[] }
    }

    /// R's `length`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn length(self) -> usize {
        self.extents[0] * self.extents[1]
    }

    /// That of `x + y`, if nothing is recycled.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with(self, other: Self) -> Option<Self> {
        let rows_differ = self.is_matrix && other.is_matrix && self.extents[0] != other.extents[0];
        (self.length() == other.length() && !rows_differ).then_some(if self.is_matrix { self } else { other })
    }
}

/// Doubles, column by column. Each operation gives R's result or `None`, and never warns.
#[derive(Clone, Copy)]
pub struct Grid<'a> {
    cells: &'a [f64],
    /// The extents.
    pub outline: Outline,
}

impl<'a> Grid<'a> {
    /// The grid that `x` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(x: View<'a>) -> Option<Self> {
        let (Cells::Double(cells @ [_, ..]), None) = (x.cells, x.names) else { return None };
        let outline = match *x.dim {
            [] => Outline { extents: [cells.len(), 1], is_matrix: false },
            [rows, columns] => Outline::matrix(rows, columns),
            _ => return None,
        };
        Some(Self { cells, outline })
    }

    /// The grid whose cells `cell` gives, if there is room for them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn computed(outline: Outline, room: &'a mut Scratch, cell: impl Fn(usize) -> f64) -> Option<Self> {
        let cells = room.get_mut(..outline.length())?;
        for (index, slot) in cells.iter_mut().enumerate() {
            *slot = cell(index);
        }
        Some(Self { cells, outline })
    }

    /// The cells, cut to the length of `outline` so that a loop over that has no bounds check.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn cells(self, outline: Outline) -> &'a [f64] {
        &self.cells[..outline.length()]
    }

    /// Whether it has at most 16 cells.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_small(self) -> bool {
        self.cells.len() <= Scratch::default().len()
    }

    /// `x %*% y`, where `x` is a matrix.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn matmul<'r>(self, y: Grid<'_>, room: &'r mut Scratch) -> Option<Grid<'r>> {
        let ([rows, inner], [height, columns]) = (self.outline.extents, y.outline.extents);
        if !self.outline.is_matrix || inner != height || !self.is_small() || !y.is_small() {
            return None;
        }
        let cells = room.get_mut(..rows * columns)?;
        cells.fill(0.0);
        for column in 0..columns {
            for k in 0..inner {
                for row in 0..rows {
                    cells[row + column * rows] += self.cells[row + k * rows] * y.cells[k + column * inner];
                }
            }
        }
        Some(Grid { cells, outline: Outline::matrix(rows, columns) })
    }

    /// `t(x)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn t<'r>(self, room: &'r mut Scratch) -> Option<Grid<'r>> {
        let ([rows, columns], cells) = (self.outline.extents, room.get_mut(..self.cells.len())?);
        for column in 0..columns {
            for row in 0..rows {
                cells[column + row * columns] = self.cells[row + column * rows];
            }
        }
        Some(Grid { cells, outline: Outline::matrix(columns, rows) })
    }

    /// `drop(x)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn drop_extents(self) -> Self {
        let [rows, columns] = self.outline.extents;
        let outline = Outline { extents: [rows * columns, 1], is_matrix: false };
        if rows == 1 || columns == 1 { Self { outline, ..self } } else { self }
    }

    /// `diag(order)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn diag(order: f64, room: &'a mut Scratch) -> Option<Self> {
        let order = (1.0..=4.0).contains(&order).then_some(order as usize)?;
        Self::computed(Outline::matrix(order, order), room, |cell| f64::from(cell % (order + 1) == 0))
    }

    /// `solve(a)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn solve<'r>(self, room: &'r mut Scratch) -> Option<Grid<'r>> {
        let cells = room.get_mut(..self.cells.len())?;
        match self.outline.extents {
            [2, 2] => cells.copy_from_slice(&inverse_of_two(self.cells.try_into().ok()?)?),
            [rows, _] if self.outline.is_matrix => invert(self.cells, rows, cells)?,
            _ => return None,
        }
        Some(Grid { cells, outline: self.outline })
    }
}

fn invert(cells: &[f64], rows: usize, inverse: &mut [f64]) -> Option<()> {
    let matrix = View { cells: Cells::Double(cells), dim: &[rows, cells.len() / rows], names: None };
    let found = solve(matrix, View::MISSING).ok()?;
    inverse.copy_from_slice(Grid::of(found.view())?.cells);
    Some(())
}
