//! Making and moving cells of any mode. Every size is checked here, so that no kernel aborts for lack of memory.

use super::coerce::{self, Coerced};
use crate::faults::{self, Error, Result};
use crate::storage::{Buffer, Cells, Item, MAX_LENGTH, NA_DOUBLE, NA_INTEGER, Text, View};
use std::borrow::Cow;
use std::ops::Range;

/// The cells that a [`Buffer`] holds without allocating.
pub const INLINE: usize = 16;

/// A cell of some mode, or an item of a list. Logical and integer cells are both `i32`.
pub trait Cell: Clone + Default {
    /// `NA`, or in a list `NULL`.
    const NA: Self;

    /// The cells of `x`, coerced to this mode.
    fn read(x: View<'_>) -> Result<Coerced<'_, Self>>;

    /// Copies `cells` to the end of `out`.
    fn append(out: &mut Buffer<Self>, cells: &[Self]);
}

macro_rules! number_cell {
    ($type:ty, $na:expr, $read:path) => {
        impl Cell for $type {
            const NA: Self = $na;

            #[inline]
            fn read(x: View<'_>) -> Result<Coerced<'_, Self>> {
                $read(x)
            }

            #[inline]
            fn append(out: &mut Buffer<Self>, cells: &[Self]) {
                match cells {
                    [cell] => out.push(*cell),
                    _ => out.extend_from_slice(cells),
                }
            }
        }
    };
}

number_cell!(i32, NA_INTEGER, coerce::integers);
number_cell!(f64, NA_DOUBLE, coerce::doubles);

impl Cell for Text {
    const NA: Self = None;

    fn read(x: View<'_>) -> Result<Coerced<'_, Self>> {
        Ok(match coerce::texts(x)? {
            Cow::Borrowed(cells) => Coerced::Borrowed(cells),
            Cow::Owned(cells) => Coerced::Converted(Buffer::from_vec(cells)),
        })
    }

    fn append(out: &mut Buffer<Self>, cells: &[Self]) {
        out.extend(cells.iter().cloned());
    }
}

impl Cell for Item {
    const NA: Self = Self::NULL;

    fn read(x: View<'_>) -> Result<Coerced<'_, Self>> {
        match x.cells {
            Cells::Items(items) => Ok(Coerced::Borrowed(items)),
            Cells::Missing | Cells::Failed(_) => Err(unusable(x)),
            _ => collect((0..x.len()).map(|position| item(x, position).into())).map(Coerced::Converted),
        }
    }

    fn append(out: &mut Buffer<Self>, cells: &[Self]) {
        out.extend(cells.iter().cloned());
    }
}

/// The `Data` that `$body`, a `Buffer`, makes from the cells of the view `$x`, in the same mode.
macro_rules! rearranged {
    ($x:expr, |$cells:ident| $body:expr) => {{
        use $crate::storage::{Cells, Data};
        match $x.cells {
            Cells::Null => Data::Null,
            Cells::Logical($cells) => Data::Logical($body),
            Cells::Integer($cells) => Data::Integer($body),
            Cells::Double($cells) => Data::Double($body),
            Cells::Character($cells) => Data::Character($body.into_vec()),
            Cells::Items($cells) => Data::Items($body.into_vec()),
            _ => return Err($crate::kernels::common::buffer::unusable($x)),
        }
    }};
}

/// The `Data` of `$mode` that `$body`, a `Buffer` of any [`Cell`], makes.
macro_rules! in_mode {
    ($mode:expr, $body:expr) => {{
        use $crate::kernels::common::coerce::Mode;
        use $crate::storage::{Buffer, Data};
        match $mode {
            Mode::Null => Data::Null,
            Mode::Logical => Data::Logical($body),
            Mode::Integer => Data::Integer($body),
            Mode::Double => Data::Double($body),
            Mode::Character => Data::Character(Buffer::into_vec($body)),
        }
    }};
}

pub(crate) use {in_mode, rearranged};

/// The error for rearranging something that has no cells.
#[cold]
pub fn unusable(x: View<'_>) -> Error {
    match x.cells {
        Cells::Function(_) => faults::NotSubsettable::error(),
        _ => coerce::not_a_vector(x, "any"),
    }
}

/// Whether `x` is `NULL`, an atomic vector or a list.
#[inline]
pub fn is_vector(x: View<'_>) -> bool {
    coerce::mode_of(x).is_some() || x.list().is_some()
}

/// Whether `x` fits only in a list.
#[inline]
pub fn needs_list(x: View<'_>) -> bool {
    matches!(x.cells, Cells::Items(_) | Cells::Function(_))
}

/// The rank that messages give: a plain vector counts as 1.
pub fn rank(x: View<'_>) -> usize {
    x.dim.len().max(1)
}

/// `length`, if a value may be that long.
#[inline]
pub fn allowed(length: usize) -> Result<usize> {
    if length <= MAX_LENGTH { Ok(length) } else { Err(faults::TooLarge::error()) }
}

/// The number of cells in an array of these extents.
#[inline]
pub fn cell_count(extents: &[usize]) -> Result<usize> {
    extents.iter().try_fold(1, |count: usize, &extent| Ok(count.saturating_mul(allowed(extent)?))).and_then(allowed)
}

/// An empty `Vec` with room for `length` cells.
pub fn heap<T>(length: usize) -> Result<Vec<T>> {
    let mut cells = Vec::new();
    cells.try_reserve_exact(allowed(length)?).map_err(|_| faults::TooLarge::error())?;
    Ok(cells)
}

/// An empty buffer with room for `length` cells.
#[inline]
pub fn room<T>(length: usize) -> Result<Buffer<T>> {
    if length <= INLINE { Ok(Buffer::new()) } else { heap(length).map(Buffer::from_vec) }
}

/// Collects cells. Long runs go through `Vec`, whose `extend` vectorises.
#[inline]
pub fn collect<T>(cells: impl ExactSizeIterator<Item = T>) -> Result<Buffer<T>> {
    if cells.len() <= INLINE {
        return Ok(cells.collect());
    }
    let mut out = heap(cells.len())?;
    out.extend(cells);
    Ok(Buffer::from_vec(out))
}

/// `length` copies of `cell`.
pub fn filled<T: Cell>(length: usize, cell: T) -> Result<Buffer<T>> {
    collect(std::iter::repeat_n(cell, length))
}

/// Appends `length` cells to `out`, going round `cells`; `NA` if there are none.
pub fn append_recycled<T: Cell>(out: &mut Buffer<T>, cells: &[T], length: usize) {
    if cells.len() <= 1 {
        return out.extend(std::iter::repeat_n(cells.first().cloned().unwrap_or(T::NA), length));
    }
    if cells.len() < INLINE {
        // A call to copy so few cells costs more than the copy.
        return out.extend(cells.iter().cycle().take(length).cloned());
    }
    for _ in 0..length / cells.len() {
        T::append(out, cells);
    }
    T::append(out, &cells[..length % cells.len()]);
}

/// `cells` recycled or cut to `length`; `NA` if there are none.
pub fn recycled<T: Cell>(cells: &[T], length: usize) -> Result<Buffer<T>> {
    if let [cell] = cells {
        return filled(length, cell.clone());
    }
    if length > INLINE && (1..length).contains(&cells.len()) {
        let mut out = heap(length)?;
        out.extend_from_slice(cells);
        while out.len() < length {
            out.extend_from_within(..out.len().min(length - out.len()));
        }
        return Ok(Buffer::from_vec(out));
    }
    let mut out = room(length)?;
    append_recycled(&mut out, cells, length);
    Ok(out)
}

/// The transpose of a `rows` x `columns` matrix.
pub fn transposed<T: Cell>(cells: &[T], rows: usize, columns: usize) -> Result<Buffer<T>> {
    // Bands of columns keep the lines that are read in cache.
    const BAND: usize = 32;
    if rows <= 1 || columns <= 1 {
        return recycled(cells, cells.len());
    }
    let mut out = filled(cells.len(), T::default())?;
    for (band, source) in cells.chunks(rows * BAND).enumerate() {
        for (row, target) in out.chunks_exact_mut(columns).enumerate() {
            for (cell, column) in target[band * BAND..].iter_mut().zip(source.chunks_exact(rows)) {
                *cell = column[row].clone();
            }
        }
    }
    Ok(out)
}

/// Some neighbouring cells of `x` as a plain vector, without a copy. Anything without cells is returned whole.
#[inline]
pub fn part(x: View<'_>, range: Range<usize>) -> View<'_> {
    View::plain(match x.cells {
        Cells::Logical(cells) => Cells::Logical(&cells[range]),
        Cells::Integer(cells) => Cells::Integer(&cells[range]),
        Cells::Double(cells) => Cells::Double(&cells[range]),
        Cells::Character(cells) => Cells::Character(&cells[range]),
        Cells::Items(items) => Cells::Items(&items[range]),
        other => other,
    })
}

/// `x[[position + 1]]`, without a copy.
#[inline]
pub fn item(x: View<'_>, position: usize) -> View<'_> {
    match x.cells {
        Cells::Items(items) => items[position].view(),
        _ => part(x, position..position + 1),
    }
}
