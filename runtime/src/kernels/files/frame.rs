//! From a table to a data frame.

use super::table::Column;
use super::{ColumnClass, Table};
use crate::faults::{Error, Result};
use crate::kernels::common::coerce;
use crate::kernels::objects::factor::as_factor;
use crate::kernels::objects::frame::Frame;
use crate::kernels::objects::unique_names::repeated;
use crate::storage::{Cells, Dynamic, Item, Rows, View};

impl Table {
    /// The data frame.
    pub(super) fn into_frame(self) -> Result<Dynamic> {
        let rows = match &self.row_names {
            Some(names) => rows(View::plain(names.cells()), self.rows())?,
            None => Rows::Automatic(self.rows()),
        };
        let names = self.columns.iter().map(|column| column.name.clone()).collect();
        let item = |Column { class, cells, .. }| match (class, Dynamic::from(cells)) {
            (ColumnClass::Factor, strings) => as_factor(strings.view()).map(Item::from),
            (_, vector) => Ok(Item::from(vector)),
        };
        Ok(Frame { names, columns: self.columns.into_iter().map(item).collect::<Result<_>>()?, rows }.into())
    }
}

fn rows(names: View<'_>, count: usize) -> Result<Rows> {
    let texts = coerce::texts(names)?;
    if texts.len() != count {
        return Err(Error::new(format!("invalid 'row.names' length: {} names for {count} rows", texts.len())));
    }
    if let Some(Some(name)) = repeated(&texts) {
        return Err(Error::new(format!("duplicate 'row.names' are not allowed: '{name}' stands twice")));
    }
    if let Some(row) = texts.iter().position(Option::is_none) {
        return Err(Error::new(format!("missing values in 'row.names' are not allowed: row {} has one", row + 1)));
    }
    Ok(match names.cells {
        Cells::Integer(numbers) => Rows::Numbered(numbers.into()),
        _ => Rows::Named(texts.into_owned().into()),
    })
}
