//! Diagonals, triangles, and the row and column numbers of a matrix.

use super::matrix::matrix_extent;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, Cell, cell_count, collect, filled, rearranged, room, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels;
use crate::kernels::subscripts::assign;
use crate::storage::{Argument, Arguments, Buffer, Cells, Data, Dynamic, Extents, View};

/// R's `diag`.
pub fn diag(x: View<'_>, nrow: View<'_>, ncol: View<'_>) -> Result<Dynamic> {
    const ONE: View<'static> = View::plain(Cells::Double(&[1.0]));
    let alone = nrow.is_missing() && ncol.is_missing();
    let (values, rows) = match *x.dim {
        [rows, columns] if alone => return extract(x, rows, columns),
        [_, _] => return Err(Error::new("'nrow' or 'ncol' cannot be specified when 'x' is a matrix")),
        [_, _, ..] => return Err(Error::new("'x' is an array, but not one-dimensional.")),
        _ if x.is_missing() => (ONE, matrix_extent(nrow, "nrow")?.ok_or_else(|| unusable(nrow))?),
        _ if alone && x.len() == 1 => {
            (ONE, matrix_extent(View::plain(Cells::Double(&coerce::doubles(x)?)), "nrow")?.unwrap_or(0))
        }
        _ => (x, matrix_extent(nrow, "nrow")?.unwrap_or(x.len())),
    };
    let columns = matrix_extent(ncol, "ncol")?.unwrap_or(rows);
    if values.is_empty() && rows.min(columns) > 0 {
        return Err(Error::new("'x' must have positive length"));
    }
    let data = match values.cells {
        Cells::Logical(cells) => Data::Logical(spread(cells, rows, columns)?),
        Cells::Integer(cells) => Data::Integer(spread(cells, rows, columns)?),
        _ => Data::Double(spread(&coerce::doubles(values)?, rows, columns)?),
    };
    Ok(Dynamic { data, dim: Extents::from_slice(&[rows, columns]), names: None })
}

fn spread<T: Cell>(values: &[T], rows: usize, columns: usize) -> Result<Buffer<T>> {
    let mut out = filled(cell_count(&[rows, columns])?, T::default())?;
    for (cell, value) in out.iter_mut().step_by(rows + 1).take(rows.min(columns)).zip(values.iter().cycle()) {
        *cell = value.clone();
    }
    Ok(out)
}

fn extract(x: View<'_>, rows: usize, columns: usize) -> Result<Dynamic> {
    let length = rows.min(columns);
    let data = rearranged!(x, |cells| collect(cells.iter().step_by(rows + 1).take(length).cloned())?);
    let names = x.names_along(0).zip(x.names_along(1)).filter(|(left, right)| left[..length] == right[..length]);
    Ok(Dynamic { names: labels::of_vector(names.map(|(names, _)| names[..length].to_vec())), ..data.into() })
}

/// `diag(x) <- value`.
pub fn set_diag(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    let [rows, columns] = *x.dim else { return Err(faults::NeedsDiagonal::error(buffer::rank(x))) };
    let length = rows.min(columns);
    if value.len() != 1 && value.len() != length {
        return Err(faults::UnevenDiagonal::error(length, value.len()));
    }
    if length == 0 {
        return Ok(x.to_dynamic());
    }
    let positions = collect((0..length).map(|k| (k * (rows + 1) + 1) as i32))?;
    let subscript = [Argument::positional(View::plain(Cells::Integer(&positions)))];
    assign::subset_in_place(x.to_dynamic(), Arguments::Borrowed(&subscript), value)
}

/// R's `row`.
pub fn row(x: View<'_>) -> Result<Dynamic> {
    grid(matrix_like(x, faults::NeedsRows::error)?, Data::Integer, |row, _| row + 1)
}

/// R's `col`.
pub fn col(x: View<'_>) -> Result<Dynamic> {
    grid(matrix_like(x, faults::NeedsColumns::error)?, Data::Integer, |_, column| column + 1)
}

/// R's `upper.tri`.
pub fn upper_tri(x: View<'_>, diag: View<'_>) -> Result<Dynamic> {
    let with_diagonal = coerce::flag(diag, "diag", false)?;
    grid(as_matrix(x)?, Data::Logical, |row, column| i32::from(row < column + i32::from(with_diagonal)))
}

/// R's `lower.tri`.
pub fn lower_tri(x: View<'_>, diag: View<'_>) -> Result<Dynamic> {
    let with_diagonal = coerce::flag(diag, "diag", false)?;
    grid(as_matrix(x)?, Data::Logical, |row, column| i32::from(column < row + i32::from(with_diagonal)))
}

fn matrix_like(x: View<'_>, complain: fn(usize) -> Error) -> Result<[usize; 2]> {
    x.dim.try_into().map_err(|_| complain(buffer::rank(x)))
}

fn as_matrix(x: View<'_>) -> Result<[usize; 2]> {
    match x.cells {
        Cells::Null | Cells::Function(_) => Err(faults::NotVector::error(x.type_name())),
        Cells::Missing | Cells::Failed(_) => Err(buffer::unusable(x)),
        _ => Ok(x.dim.try_into().unwrap_or([x.len(), 1])),
    }
}

fn grid(dim: [usize; 2], mode: fn(Buffer<i32>) -> Data, cell: impl Fn(i32, i32) -> i32) -> Result<Dynamic> {
    let mut cells = room(cell_count(&dim)?)?;
    for column in (0..dim[1] as i32).take_while(|_| dim[0] > 0) {
        cells.extend((0..dim[0] as i32).map(|row| cell(row, column)));
    }
    Ok(Dynamic { data: mode(cells), dim: Extents::from_slice(&dim), names: None })
}
