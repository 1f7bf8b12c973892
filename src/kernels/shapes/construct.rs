//! `c`, blank vectors, `matrix` and `array`.

use super::buffer::{Cell, cell_count, filled, heap, in_mode, rearranged, recycled, room, transposed};
use super::labels::{self, blank, element_names};
use crate::faults::{self, Error, Result};
use crate::kernels::coerce;
use crate::storage::{Arguments, Buffer, Cells, Data, Dynamic, Extents, MAX_LENGTH, NA_INTEGER, Text, View};

/// R's `c`.
pub fn c(parts: View<'_>) -> Result<Dynamic> {
    let parts = parts.items();
    let data = concatenate(parts)?;
    let length = View::plain(data.cells()).len();

    // R overlooks the name of a `NULL` unless it comes first.
    let mut counted = parts.iter().take(1).chain(parts.iter().filter(|part| !matches!(part.value.cells, Cells::Null)));
    if length == 0 || !counted.any(|part| part.name.is_some() || element_names(part.value).is_some()) {
        return Ok(data.into());
    }
    let mut names = heap(length)?;
    for part in parts.iter() {
        let (inner, length) = (element_names(part.value), part.value.len());
        names.extend((0..length).map(|at| joined_name(part.name, inner.map(|inner| &inner[at]), at, length)));
    }
    Ok(Dynamic { names: labels::of_vector(Some(names)), ..data.into() })
}

/// The cells of all `parts` in their highest mode.
pub(super) fn concatenate(parts: Arguments<'_>) -> Result<Data> {
    fn join<T: Cell>(parts: Arguments<'_>) -> Result<Buffer<T>> {
        let mut out = room(parts.values().fold(0, |length: usize, part| length.saturating_add(part.len())))?;
        for part in parts.values() {
            T::append(&mut out, &T::read(part)?);
        }
        Ok(out)
    }
    Ok(in_mode!(coerce::highest_mode(parts.values())?, join(parts)?))
}

/// The name that `c` gives the cell `at` of an argument called `outer` with `length` cells.
pub(super) fn joined_name(outer: Option<&str>, inner: Option<&Text>, at: usize, length: usize) -> Text {
    let Some(outer) = outer.filter(|outer| !outer.is_empty()) else { return inner.cloned().unwrap_or_else(blank) };
    Some(match inner.map(|inner| inner.as_deref().unwrap_or("NA")) {
        None | Some("") if length == 1 => outer.into(),
        None | Some("") => format!("{outer}{}", at + 1).into(),
        Some(inner) => format!("{outer}.{inner}").into(),
    })
}

/// R's `numeric` and `double`.
pub fn numeric(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Double(filled(blank_length(length)?, 0.0)?).into())
}

/// R's `integer`.
pub fn integer(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Integer(filled(blank_length(length)?, 0)?).into())
}

/// R's `logical`.
pub fn logical(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Logical(filled(blank_length(length)?, 0)?).into())
}

/// R's `character`.
pub fn character(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Character(filled(blank_length(length)?, blank())?.into_vec()).into())
}

/// R's `vector`.
pub fn vector(mode: View<'_>, length: View<'_>) -> Result<Dynamic> {
    if mode.is_missing() {
        return logical(length);
    }
    let modes = coerce::texts(mode)?;
    let [mode] = &*modes else { return Err(coerce::invalid("mode")) };
    match mode.as_deref().unwrap_or("NA") {
        "logical" => logical(length),
        "integer" => integer(length),
        "numeric" | "double" => numeric(length),
        "character" => character(length),
        "list" | "pairlist" | "expression" => Err(faults::ListResult::error()),
        mode @ ("complex" | "raw") => Err(Error::unsupported(format_args!("{mode} vectors"))),
        mode => Err(Error::new(format!("vector: cannot make a vector of mode '{mode}'."))),
    }
}

fn blank_length(length: View<'_>) -> Result<usize> {
    match length.cells {
        Cells::Missing => Ok(0),
        Cells::Failed(error) => Err(error.clone()),
        Cells::Integer([_]) | Cells::Double([_]) | Cells::Character([_]) => match coerce::doubles(length)?[0] {
            number if number.is_nan() => Err(Error::new("vector size cannot be NA/NaN")),
            number if number > -1.0 => Ok(number as usize),
            _ => Err(faults::InvalidLength::error()),
        },
        _ => Err(faults::InvalidLength::error()),
    }
}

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
fn filling(data: View<'_>) -> Result<View<'_>> {
    match data.cells {
        Cells::Missing => Ok(View::plain(Cells::Logical(&[NA_INTEGER]))),
        Cells::Null | Cells::Function(_) => Err(faults::NotVector::error(data.type_name())),
        _ => Ok(data),
    }
}

/// An `nrow` or `ncol` argument; `None` if it was left out.
pub(super) fn matrix_extent(extent: View<'_>, name: &str) -> Result<Option<usize>> {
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

fn check_filling(length: usize, rows: usize, columns: usize) -> Result<()> {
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

/// R's `array`.
pub fn array(data: View<'_>, dim: View<'_>, dimnames: View<'_>) -> Result<Dynamic> {
    let data = filling(data)?;
    let dim = if dim.is_missing() { Extents::from_slice(&[data.len()]) } else { array_extents(dim)? };
    let count = cell_count(&dim)?;
    if data.is_empty() && count > 0 {
        return Err(faults::EmptyData::error(count));
    }
    let data = rearranged!(data, |cells| recycled(cells, count)?);
    // Unlike `matrix`, `array` ignores any empty `dimnames`.
    let dimnames = if coerce::mode_of(dimnames).is_some() && dimnames.is_empty() { View::NULL } else { dimnames };
    Ok(Dynamic { data, names: labels::from_list(dimnames, &dim)?, dim })
}

fn array_extents(dim: View<'_>) -> Result<Extents> {
    let extents = coerce::doubles(dim)?;
    if extents.is_empty() {
        return Err(faults::EmptyDim::error());
    }
    let negative = match extents.iter().map(|number| number.trunc()).product::<f64>() >= 0.0 {
        true => faults::NegativeDims::error,
        false => faults::NegativeLength::error,
    };
    let extent = |&number: &f64| if number > -1.0 { Ok(number as usize) } else { Err(negative()) };
    extents.iter().map(extent).collect()
}
