//! Sums and means of rows and columns.

use crate::faults::{self, Result};
use crate::kernels::common::buffer::{self, cell_count, collect, room, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::extended::{self, Extended};
use crate::kernels::common::labels;
use crate::storage::{Buffer, Cells, Data, Dynamic, Extents, View};

/// How the cells of a line become one number.
#[derive(Clone, Copy)]
struct Summary {
    is_mean: bool,
    skips_na: bool,
}

/// R's `rowSums`.
pub fn row_sums(x: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    of_rows(x, Summary::new(x, na_rm, false)?)
}

/// R's `rowMeans`.
pub fn row_means(x: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    of_rows(x, Summary::new(x, na_rm, true)?)
}

/// R's `colSums`.
pub fn col_sums(x: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    of_columns(x, Summary::new(x, na_rm, false)?)
}

/// R's `colMeans`.
pub fn col_means(x: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    of_columns(x, Summary::new(x, na_rm, true)?)
}

impl Summary {
    fn new(x: View<'_>, na_rm: View<'_>, is_mean: bool) -> Result<Self> {
        match x.cells {
            Cells::Missing | Cells::Failed(_) => Err(unusable(x)),
            _ if x.dim.len() < 2 => Err(faults::NeedsArray::error(buffer::rank(x))),
            Cells::Character(_) => Err(faults::NotNumeric::error(x.type_name())),
            _ => Ok(Self { is_mean, skips_na: coerce::flag(na_rm, "na.rm", false)? }),
        }
    }

    fn of(self, cells: &[f64]) -> f64 {
        if self.is_mean { extended::mean(cells) } else { extended::sum(cells) }
    }

    /// The summary of cells that lie apart or may need leaving out.
    fn of_gathered<'a>(self, cells: impl Iterator<Item = &'a f64>, scratch: &mut Buffer<f64>) -> f64 {
        scratch.clear();
        scratch.extend(cells.copied().filter(|cell| !(self.skips_na && cell.is_nan())));
        self.of(scratch)
    }
}

fn of_rows(x: View<'_>, summary: Summary) -> Result<Dynamic> {
    let (cells, rows) = (coerce::doubles(x)?, x.dim[0]);
    let mut totals = collect(std::iter::repeat_n(Extended::default(), rows))?;
    for column in cells.chunks_exact(rows.max(1)) {
        totals.iter_mut().zip(column).for_each(|(total, &cell)| *total = total.accumulate(cell));
    }
    let (columns, mut scratch) = (cells.len() / rows.max(1), Buffer::new());
    let values = collect(totals.iter().enumerate().map(|(row, total)| match total.value() {
        // Only a row with `NA` or an infinity needs a second look.
        sum if !sum.is_finite() => summary.of_gathered(cells[row..].iter().step_by(rows), &mut scratch),
        _ if summary.is_mean => total.over(columns as f64).value(),
        sum => sum,
    }))?;
    Ok(Dynamic { names: labels::along(x, 0), ..Data::Double(values).into() })
}

fn of_columns(x: View<'_>, summary: Summary) -> Result<Dynamic> {
    let (cells, rows, count) = (coerce::doubles(x)?, x.dim[0], cell_count(&x.dim[1..])?);
    let (mut values, mut scratch) = (room(count)?, Buffer::new());
    for column in (0..count).map(|column| &cells[column * rows..][..rows]) {
        values.push(if summary.skips_na {
            summary.of_gathered(column.iter(), &mut scratch)
        } else {
            summary.of(column)
        });
    }
    let (dim, names) = labels::frame(x, &(1..x.dim.len()).collect::<Extents>());
    Ok(Dynamic { data: Data::Double(values), dim, names })
}
