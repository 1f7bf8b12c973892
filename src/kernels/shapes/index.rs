//! From subscripts to positions, for both reading and assignment.

use super::buffer::{self, Cell, allowed, collect, filled, room};
use super::labels::element_names;
use crate::faults::{self, Error, Result};
use crate::kernels::coerce;
use crate::storage::{Arguments, Buffer, Cells, Extents, NA_INTEGER, Text, View};
use smallvec::SmallVec;
use std::collections::HashMap;
use std::ops::Range;

/// The position that an `NA` subscript selects. It lies past the end of every value.
pub const NOWHERE: u32 = u32::MAX;

/// Positions along one dimension, from 0.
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

    /// Whether a subscript was `NA`.
    pub fn has_na(&self) -> bool {
        matches!(self, Self::Listed(positions) if positions.contains(&NOWHERE))
    }

    /// The position at `at`, unless it is `NA`.
    #[inline]
    fn get(&self, at: usize) -> Option<usize> {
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
    if indices.iter().any(|index| index.len() == 0) {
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

/// The position that a subscript of `[[` names. It is `None` for `NA` and unknown names, and may be past the end.
pub fn select_one(subscript: View<'_>, extent: usize, names: Option<&[Text]>) -> Result<Option<usize>> {
    match subscript.cells {
        Cells::Missing => return Ok(None),
        Cells::Function(_) | Cells::List(_) | Cells::Failed(_) => return Err(invalid(subscript)),
        _ if subscript.is_empty() => return Err(faults::NoElement::error()),
        _ if subscript.len() > 1 => return Err(faults::ManyElements::error(subscript.len())),
        Cells::Character([name]) => return Ok(find(names.unwrap_or_default(), name)),
        _ => {}
    }
    match coerce::doubles(subscript)?[0].trunc() {
        number if !number.is_finite() => Ok(None),
        number if number > 0.0 => Ok(Some(number as usize - 1)),
        number if number == 0.0 || extent < 2 => Err(faults::NoElement::error()),
        number if extent == 2 && number >= -2.0 => Ok(Some((2.0 + number) as usize)),
        number => Err(faults::ManyElements::error(extent - usize::from(-number <= extent as f64))),
    }
}

/// The error for a position that `[[` cannot reach.
#[cold]
pub fn out_of_bounds(position: Option<usize>, extent: usize) -> Error {
    match position {
        Some(position) => faults::OutOfBounds::error(position.saturating_add(1), extent),
        None => Error::new("subscript out of bounds"),
    }
}

/// The offset of the cell that `x[[i, j, ..]]` names.
pub fn select_cell(x: View<'_>, subscripts: Arguments<'_>) -> Result<usize> {
    let (mut offset, mut stride) = (0usize, 1usize);
    for (dimension, (subscript, &extent)) in subscripts.values().zip(x.dim).enumerate() {
        match select_one(subscript, extent, x.names_along(dimension))? {
            // Only an array without cells can saturate, and one of its subscripts is out of bounds.
            Some(position) if position < extent => offset = offset.saturating_add(position.saturating_mul(stride)),
            position => return Err(out_of_bounds(position, extent)),
        }
        stride = stride.saturating_mul(extent);
    }
    Ok(offset)
}

#[cold]
fn invalid(subscript: View<'_>) -> Error {
    match subscript.cells {
        Cells::Failed(error) => error.clone(),
        _ => faults::InvalidSubscript::error(subscript.type_name()),
    }
}

/// Resolves a numeric, logical or empty subscript, and gives its reach. If `bounded`, that must be within `extent`.
fn by_position(subscript: View<'_>, extent: usize, bounded: bool) -> Result<(Index, usize)> {
    if let Some(position) = single(subscript, extent) {
        return Ok((Index::Run(position..position + 1), extent));
    }
    match subscript.cells {
        Cells::Missing => Ok((Index::Run(0..extent), extent)),
        Cells::Null => Ok((Index::Run(0..0), extent)),
        Cells::Logical(mask) if bounded && mask.len() > extent => Err(faults::LongMask::error(mask.len(), extent)),
        Cells::Logical(mask) => Ok((Index::Listed(by_mask(mask, extent.max(mask.len()))?), mask.len())),
        Cells::Integer(numbers) => by_number(numbers, |n| (n != NA_INTEGER).then_some(n.into()), extent, bounded),
        Cells::Double(numbers) => by_number(numbers, |n| n.is_finite().then_some(n as i64), extent, bounded),
        _ => Err(invalid(subscript)),
    }
}

fn by_mask(mask: &[i32], length: usize) -> Result<Buffer<u32>> {
    if mask.is_empty() {
        return Ok(Buffer::new());
    }
    let kept = |mask: &[i32]| mask.iter().filter(|&&keep| keep != 0).count();
    let count = kept(mask) * (length / mask.len()) + kept(&mask[..length % mask.len()]);
    let mut positions = collect(std::iter::repeat_n(0, count))?;
    let (slots, mut next) = (positions.as_mut_slice(), 0);
    for (position, &keep) in (0..length as u32).zip(mask.iter().cycle()) {
        // Writing every position and advancing only past the kept ones leaves no branch to mispredict.
        let Some(slot) = slots.get_mut(next) else { break };
        *slot = if keep == NA_INTEGER { NOWHERE } else { position };
        next += usize::from(keep != 0);
    }
    Ok(positions)
}

fn by_number<N: Copy>(
    numbers: &[N],
    whole: impl Fn(N) -> Option<i64>,
    extent: usize,
    bounded: bool,
) -> Result<(Index, usize)> {
    let (mut least, mut greatest, mut has_na, mut zeros) = (0, 0, false, 0);
    for number in numbers.iter().map(|&number| whole(number)) {
        least = least.min(number.unwrap_or(0));
        greatest = greatest.max(number.unwrap_or(0));
        has_na |= number.is_none();
        zeros += usize::from(number == Some(0));
    }
    let reach = usize::try_from(greatest).unwrap_or(usize::MAX);
    if bounded && reach > extent {
        return Err(faults::OutOfBounds::error(reach, extent));
    }
    if least == 0 {
        let position = |number: Option<i64>| number.map_or(NOWHERE, |n| (n.min(NOWHERE.into()) - 1) as u32);
        let mut positions = room(numbers.len() - zeros)?;
        positions.extend(numbers.iter().map(|&number| whole(number)).filter(|&n| n != Some(0)).map(position));
        return Ok((Index::Listed(positions), reach));
    }
    if greatest > 0 || has_na {
        return Err(faults::MixedSubscripts::error());
    }
    let index = match numbers.len() {
        1 if least == -1 && extent > 0 => Index::Run(1..extent),
        1 if least.unsigned_abs() == extent as u64 => Index::Run(0..extent - 1),
        _ => {
            let mut mask = filled(extent, 1)?;
            for number in numbers.iter().filter_map(|&number| whole(number)).map(i64::unsigned_abs) {
                if (1..=extent as u64).contains(&number) {
                    mask[number as usize - 1] = 0;
                }
            }
            Index::Listed(by_mask(&mask, extent)?)
        }
    };
    Ok((index, extent))
}

/// The first position of `name`. Neither `NA` nor the empty string matches anything.
fn find(names: &[Text], name: &Text) -> Option<usize> {
    name.as_deref().filter(|name| !name.is_empty())?;
    names.iter().position(|other| other == name)
}

/// The positions of `wanted` among `names`. Those not found join `new_names`, whose positions start at `length`.
fn by_name(names: &[Text], wanted: &[Text], length: usize, new_names: &mut Vec<Text>) -> Result<Buffer<u32>> {
    let mut table: Option<HashMap<&Text, usize>> =
        (wanted.len() > buffer::INLINE).then(|| names.iter().zip(0..names.len()).rev().collect());
    let mut positions = room(wanted.len())?;
    for name in wanted {
        let next = length + new_names.len();
        let position = match &mut table {
            _ if name.as_deref().is_none_or(str::is_empty) => next,
            Some(table) => *table.entry(name).or_insert(next),
            None => find(names, name).or_else(|| Some(length + find(new_names, name)?)).unwrap_or(next),
        };
        if position == next {
            new_names.push(name.clone());
        }
        positions.push(allowed(position)? as u32);
    }
    Ok(positions)
}

fn by_dimnames(x: View<'_>, dimension: usize, wanted: &[Text]) -> Result<Buffer<u32>> {
    if x.names.is_none() {
        return Err(Error::new("no 'dimnames' attribute for array"));
    }
    let mut unknown = Vec::new();
    let positions = by_name(x.names_along(dimension).unwrap_or_default(), wanted, x.dim[dimension], &mut unknown)?;
    match unknown.first() {
        None => Ok(positions),
        Some(name) => {
            let name = name.as_deref().unwrap_or("NA");
            Err(Error::new(format!("subscript out of bounds: dimension {} has no name {name:?}", dimension + 1)))
        }
    }
}

fn by_coordinates(x: View<'_>, subscript: View<'_>) -> Result<Buffer<u32>> {
    let rows = subscript.dim[0];
    let coordinates = match subscript.cells {
        Cells::Character(names) => {
            let mut numbers = room(names.len())?;
            for dimension in 0..x.dim.len() {
                let column = &names[dimension * rows..][..rows];
                let given: Vec<Text> = column.iter().filter(|name| name.is_some()).cloned().collect();
                let mut found = by_dimnames(x, dimension, &given)?.into_iter().map(|at| at as i32 + 1);
                numbers
                    .extend(column.iter().map(|name| name.as_ref().and_then(|_| found.next()).unwrap_or(NA_INTEGER)));
            }
            coerce::Coerced::Converted(numbers)
        }
        _ => coerce::integers(subscript)?,
    };
    let mut positions = room(rows)?;
    'rows: for row in 0..rows {
        let (mut offset, mut stride) = (0usize, 1usize);
        for (dimension, &extent) in x.dim.iter().enumerate() {
            match coordinates[row + dimension * rows] {
                NA_INTEGER => {
                    positions.push(NOWHERE);
                    continue 'rows;
                }
                0 => continue 'rows,
                ..0 => return Err(Error::new("negative values are not allowed in a matrix subscript")),
                at if at as usize > extent => return Err(faults::OutOfBounds::error(at as usize, extent)),
                at => offset = offset.saturating_add((at as usize - 1).saturating_mul(stride)),
            }
            stride = stride.saturating_mul(extent);
        }
        positions.push(offset as u32);
    }
    Ok(positions)
}
