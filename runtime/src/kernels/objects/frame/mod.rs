//! Data frames: lists of columns that share their rows.

pub mod assign;
pub mod bind;
pub mod make;
pub mod mask;
pub mod matrix;
pub mod names;
pub mod subset;

use super::factor;
use crate::faults::{Error, Result};
use crate::kernels::common::labels::{blank, element_names};
use crate::kernels::common::results::list;
use crate::kernels::subscripts::select::Index;
use crate::kernels::subscripts::subset as plain;
use crate::storage::{Class, Dynamic, Item, Rows, Text, View};

/// A data frame, taken apart. The columns are shared with the value that they came from.
#[derive(Clone)]
pub struct Frame {
    /// The name of each column.
    pub names: Vec<Text>,
    /// The columns: vectors, factors, lists or matrices.
    pub columns: Vec<Item>,
    /// The rows.
    pub rows: Rows,
}

impl Frame {
    /// The parts of a data frame, or of a list whose items have the same length.
    pub fn of(x: View<'_>) -> Self {
        let columns = x.list().unwrap_or_default().to_vec();
        let names = element_names(x).map_or_else(|| vec![blank(); columns.len()], <[Text]>::to_vec);
        let rows = x
            .rows()
            .cloned()
            .unwrap_or_else(|| Rows::Automatic(columns.first().map_or(0, |first| first.view().height())));
        Self { names, columns, rows }
    }

    /// The columns in order.
    pub fn views(&self) -> impl Iterator<Item = View<'_>> + Clone {
        self.columns.iter().map(Item::view)
    }

    /// The name of a column, for a message.
    pub fn name(&self, column: usize) -> &str {
        self.names[column].as_deref().unwrap_or("NA")
    }

    /// The frame with what `change` makes of each column.
    pub fn map(&self, change: impl FnMut(View<'_>) -> Result<Dynamic>) -> Result<Self> {
        let columns = self.views().map(change).map(|column| column.map(Item::from)).collect::<Result<_>>()?;
        Ok(Self { names: self.names.clone(), columns, rows: self.rows.clone() })
    }
}

impl From<Frame> for Dynamic {
    fn from(frame: Frame) -> Self {
        list(frame.columns, Some(frame.names)).with_class(Class::Frame(frame.rows))
    }
}

/// The part of a column in these rows; `NA` for rows past the end.
fn column_rows(column: View<'_>, rows: &Index) -> Result<Dynamic> {
    match *column.dim {
        [] | [_] => Ok(factor::like(plain::positions(column, rows, true)?, column)),
        [height, width] if (0..rows.len()).all(|at| rows.get(at).is_none_or(|row| row < height)) => {
            plain::block(column, &[rows.clone(), Index::Run(0..width)])
        }
        _ => Err(Error::unsupported("these rows of a column that is an array")),
    }
}

/// A column, gone round until it has `count` rows.
fn recycled(column: View<'_>, count: usize) -> Result<Dynamic> {
    let height = column.height().max(1);
    column_rows(
        column,
        &Index::Listed(crate::kernels::common::buffer::collect((0..count).map(|row| (row % height) as u32))?),
    )
}

/// A vector or a factor without its names.
fn unnamed(column: View<'_>) -> Dynamic {
    factor::like(column.cells.to_data().into(), column)
}
