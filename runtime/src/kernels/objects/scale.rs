//! `scale`: centring the columns of a matrix and giving them unit spread.

use super::frame::matrix::as_matrix;
use crate::faults::{Error, Result};
use crate::kernels::common::coerce::{doubles, wrong_mode};
use crate::kernels::common::extended;
use crate::kernels::common::results::named;
use crate::kernels::matrices::margins::col_means;
use crate::storage::{Cells, Class, Data, Dynamic, Text, View};

/// `scale(x, center, scale)`.
pub fn scale(x: View<'_>, center: View<'_>, scale: View<'_>) -> Result<Dynamic> {
    let matrix = as_matrix(x)?;
    let (view, rows) = (matrix.view(), matrix.dim[0]);
    let mut attributes = match view.class() {
        Class::Scaled(earlier) => earlier.to_vec(),
        Class::Plain => Vec::new(),
        _ => return Err(Error::unsupported("`scale` of a table")),
    };
    let means = col_means(view, View::plain(Cells::Logical(&[1])))?;
    let mut cells = doubles(view)?.into_buffer();
    for (name, given) in [("center", center), ("scale", scale)] {
        let amounts = match given.cells {
            Cells::Logical([0]) => continue,
            Cells::Missing | Cells::Logical([1]) if name == "center" => means.clone(),
            Cells::Missing | Cells::Logical([1]) => {
                let spreads = (0..matrix.dim[1]).map(|column| spread(&cells[column * rows..][..rows]));
                named(Data::Double(spreads.collect()), view.names_along(1).map(<[Text]>::to_vec))
            }
            Cells::Integer(_) | Cells::Double(_) if given.len() == matrix.dim[1] => given.to_dynamic(),
            _ => {
                let words = format!("length of '{name}' must equal the number of columns of 'x'");
                return Err(wrong_mode(&[given], Error::new(words)));
            }
        };
        for (column, amount) in cells.chunks_mut(rows.max(1)).zip(&*doubles(amounts.view())?) {
            column.iter_mut().for_each(|cell| *cell = if name == "center" { *cell - amount } else { *cell / amount });
        }
        match attributes.iter_mut().find(|(earlier, _)| *earlier == name) {
            Some(attribute) => attribute.1 = amounts.into(),
            None => attributes.push((name, amounts.into())),
        }
    }
    if attributes.is_empty() {
        return Ok(matrix);
    }
    Ok(Dynamic { data: Data::Double(cells), ..matrix }.with_class(Class::Scaled(attributes.into())))
}

/// The root of the mean square, over one cell less than there are.
fn spread(column: &[f64]) -> f64 {
    let squares: Vec<f64> = column.iter().filter(|cell| !cell.is_nan()).map(|cell| cell * cell).collect();
    (extended::sum(&squares) / (squares.len().max(2) - 1) as f64).sqrt()
}
