//! From subscripts to positions, for both reading and assignment.

mod lookup;
mod numbers;
mod one;

pub use lookup::{by_name, find};
pub use numbers::by_position;
pub use one::{invalid_negative, out_of_bounds, select_cell, select_one};

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{Cell, room};
use crate::kernels::common::labels::element_names;
use crate::storage::{Arguments, Buffer, Cells, Extents, Text, View};
use lookup::{by_coordinates, by_dimnames};
use smallvec::SmallVec;
use std::ops::Range;

/// The position that an `NA` subscript selects. It lies past the end of every value.
pub const NOWHERE: u32 = u32::MAX;

/// Positions along one dimension, from 0.
#[derive(Clone)]
pub enum Index {
    /// Neighbours, all within the extent.
    Run(Range<usize>),
    /// Any positions, [`NOWHERE`] among them.
    Listed(Buffer<u32>),
}

/// One index for each dimension.
pub type Indices = SmallVec<[Index; 4]>;

/// What a lone subscript selects from the cells of a value.
pub struct Selection {
    /// The positions.
    pub index: Index,
    /// The length that the value needs to hold them.
    pub reach: usize,
    /// The names that the value lacks, which take the positions after its end.
    pub new_names: Vec<Text>,
}

impl Index {
    /// How many positions there are.
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Self::Run(run) => run.len(),
            Self::Listed(positions) => positions.len(),
        }
    }

    /// Whether it selects nothing.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether a subscript was `NA`.
    pub fn has_na(&self) -> bool {
        matches!(self, Self::Listed(positions) if positions.contains(&NOWHERE))
    }

    /// The position at `at`, unless it is `NA`.
    #[inline]
    pub fn get(&self, at: usize) -> Option<usize> {
        match self {
            Self::Run(run) => Some(run.start + at),
            Self::Listed(positions) => (positions[at] != NOWHERE).then_some(positions[at] as usize),
        }
    }

    /// Appends the selected cells to `out`; `NA` for positions past the end.
    #[inline]
    pub fn append<T: Cell>(&self, out: &mut Buffer<T>, cells: &[T]) {
        match self {
            Self::Run(run) => T::append(out, &cells[run.clone()]),
            Self::Listed(positions) => out.extend(positions.iter().map(|&at| cell_at(cells, at as usize))),
        }
    }

    /// The selected cells.
    pub fn gather<T: Cell>(&self, cells: &[T]) -> Result<Buffer<T>> {
        let mut out = room(self.len())?;
        self.append(&mut out, cells);
        Ok(out)
    }

    /// The selected names.
    pub fn gather_names(&self, names: Option<&[Text]>) -> Result<Option<Vec<Text>>> {
        names.map(|names| self.gather(names).map(Buffer::into_vec)).transpose()
    }
}

/// The cell at `position`, or `NA` past the end.
#[inline]
pub fn cell_at<T: Cell>(cells: &[T], position: usize) -> T {
    cells.get(position).cloned().unwrap_or(T::NA)
}

/// The position of a subscript that is one number within `extent`: the case that loops meet.
#[inline]
pub fn single(subscript: View<'_>, extent: usize) -> Option<usize> {
    let position = match subscript.cells {
        Cells::Integer(&[number]) => number as usize,
        Cells::Double(&[number]) => number as usize,
        _ => return None,
    };
    (1..=extent).contains(&position).then(|| position - 1)
}

/// The offset of the one cell that these subscripts select, if each is one number within its extent.
#[inline]
pub fn single_cell(dim: &[usize], subscripts: Arguments<'_>) -> Option<usize> {
    if dim.is_empty() || dim.len() != subscripts.len() {
        return None;
    }
    let mut pairs = subscripts.values().zip(dim).rev();
    pairs.try_fold(0usize, |offset, (subscript, &extent)| {
        offset.checked_mul(extent)?.checked_add(single(subscript, extent)?)
    })
}

/// Whether `subscript` is a matrix that holds the coordinates of one cell of `x` in each row.
#[inline]
pub fn is_coordinates(x: View<'_>, subscript: View<'_>) -> bool {
    matches!(subscript.dim, &[_, columns] if columns == x.dim.len() && columns > 0)
        && !matches!(subscript.cells, Cells::Logical(_))
}

/// Resolves the subscript of `x[subscript]`.
pub fn select(x: View<'_>, subscript: View<'_>) -> Result<Selection> {
    let length = x.len();
    let mut new_names = Vec::new();
    let (index, reach) = match subscript.cells {
        _ if is_coordinates(x, subscript) => (Index::Listed(by_coordinates(x, subscript)?), length),
        Cells::Character(wanted) => {
            let positions = by_name(element_names(x).unwrap_or_default(), wanted, length, &mut new_names)?;
            (Index::Listed(positions), length + new_names.len())
        }
        _ => by_position(subscript, length, false)?,
    };
    Ok(Selection { index, reach: reach.max(length), new_names })
}

/// Resolves one subscript for each dimension of `x`.
pub fn select_each(x: View<'_>, subscripts: Arguments<'_>) -> Result<Indices> {
    let mut indices = Indices::new();
    for (dimension, subscript) in subscripts.values().enumerate() {
        indices.push(match subscript.cells {
            Cells::Character(wanted) => Index::Listed(by_dimnames(x, dimension, wanted)?),
            _ => by_position(subscript, x.dim[dimension], true)?.0,
        });
    }
    Ok(indices)
}

/// Calls `visit` with the offset of each selected column of an array, in order; `None` where a subscript was `NA`.
#[inline]
pub fn for_each_column(dim: &[usize], indices: &[Index], mut visit: impl FnMut(Option<usize>)) {
    if indices.iter().any(Index::is_empty) {
        return;
    }
    let mut counters: Extents = smallvec::smallvec![0; indices.len() - 1];
    let (outer, counters) = (&indices[1..], counters.as_mut_slice());
    loop {
        visit((0..outer.len()).rev().try_fold(0, |offset, k| Some((offset + outer[k].get(counters[k])?) * dim[k])));
        let Some(moving) = (0..outer.len()).find(|&k| counters[k] + 1 < outer[k].len()) else { return };
        counters[..moving].fill(0);
        counters[moving] += 1;
    }
}

#[cold]
fn invalid(subscript: View<'_>) -> Error {
    match subscript.cells {
        Cells::Failed(error) => error.clone(),
        _ => faults::InvalidSubscript::error(subscript.type_name()),
    }
}
