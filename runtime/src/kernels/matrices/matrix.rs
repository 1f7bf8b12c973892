//! `matrix`.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{cell_count, rearranged, recycled, transposed};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self};
use crate::storage::{Cells, Dynamic, Extents, MAX_LENGTH, NA_INTEGER, View};

/// R's `matrix`.
pub fn matrix(data: View<'_>, nrow: View<'_>, ncol: View<'_>, byrow: View<'_>, dimnames: View<'_>) -> Result<Dynamic> {
    let data = filling(data)?;
    let by_row = coerce::flag(byrow, "byrow", false)?;
    let length = data.len();
    let other = |extent: usize| match extent {
        0 if length > 0 => Err(faults::DataTooLong::error(length)),
        _ => Ok(length.div_ceil(extent.max(1))),
    };
    let (rows, columns) = match (matrix_extent(nrow, "nrow")?, matrix_extent(ncol, "ncol")?) {
        (Some(rows), Some(columns)) => (rows, columns),
        (Some(rows), None) => (rows, other(rows)?),
        (None, Some(columns)) => (other(columns)?, columns),
        (None, None) => (length, 1),
    };
    check_filling(length, rows, columns)?;
    let count = cell_count(&[rows, columns])?;
    let data = rearranged!(data, |cells| match by_row {
        true if length == count => transposed(cells, columns, rows)?,
        true if length > 1 => transposed(&recycled(cells, count)?, columns, rows)?,
        _ => recycled(cells, count)?,
    });
    let dim = Extents::from_slice(&[rows, columns]);
    Ok(Dynamic { data, names: labels::from_list(dimnames, &dim)?, dim })
}

/// The `data` argument of `matrix` and `array`.
pub fn filling(data: View<'_>) -> Result<View<'_>> {
    match data.cells {
        Cells::Missing => Ok(View::plain(Cells::Logical(&[NA_INTEGER]))),
        Cells::Null | Cells::Function(_) => Err(faults::NotVector::error(data.type_name())),
        _ => Ok(data),
    }
}

/// An `nrow` or `ncol` argument; `None` if it was left out.
pub fn matrix_extent(extent: View<'_>, name: &str) -> Result<Option<usize>> {
    match extent.cells {
        Cells::Missing => return Ok(None),
        Cells::Null | Cells::Character(_) | Cells::Function(_) => return Err(faults::EmptyExtent::error()),
        _ if extent.len() > 2 => return Err(faults::MatrixRank::error(extent.len())),
        _ => {}
    }
    match coerce::doubles(extent)?.first().map(|number| number.trunc()) {
        Some(number) if number < 0.0 && name == "nrow" => Err(faults::NegativeRows::error()),
        Some(number) if number < 0.0 => Err(faults::NegativeColumns::error()),
        Some(number) if number <= MAX_LENGTH as f64 => Ok(Some(number as usize)),
        _ => Err(Error::new(format!("invalid '{name}' value (too large or NA)"))),
    }
}

/// Stops unless `length` cells of data fill the matrix evenly.
pub fn check_filling(length: usize, rows: usize, columns: usize) -> Result<()> {
    let count = rows.saturating_mul(columns);
    let fits = |extent: usize| length.is_multiple_of(extent) || extent.is_multiple_of(length);
    match length {
        0 if count > 0 => Err(faults::EmptyData::error(count)),
        0 | 1 => Ok(()),
        _ if count == 0 => Err(faults::DataForNothing::error(length)),
        _ if count.is_multiple_of(length) => Ok(()),
        _ if !fits(rows) => Err(faults::UnevenRows::error(length, rows)),
        _ if !fits(columns) => Err(faults::UnevenColumns::error(length, columns)),
        _ => Err(faults::DataDiffers::error(length, rows, columns)),
    }
}
