//! Cells that are formatted together: a whole vector, or one column of a matrix.

use super::number::{Notation, PRINT_DIGITS, integer_text, logical_text};
use super::string::{escaped, label, width};
use crate::storage::Cells;
use std::ops::Range;

/// The options of `print` and `format`.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// The significant digits of doubles.
    pub digits: usize,
    /// The fewest decimals of doubles in fixed notation.
    pub least_decimals: usize,
    /// The exact decimals of doubles, in place of the two above, as Rust's `{:.2}` asks.
    pub decimals: Option<usize>,
    /// Whether strings stand in quotes.
    pub quote: bool,
    /// Whether the strings of a matrix stand at the right of their columns.
    pub right: bool,
    /// Whether a data frame shows the names of its rows.
    pub row_names: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self { digits: PRINT_DIGITS, least_decimals: 0, decimals: None, quote: true, right: false, row_names: true }
    }
}

/// Formatted cells.
#[derive(Debug)]
pub struct Column {
    /// Each cell, without padding.
    pub texts: Vec<String>,
    /// The width that they share.
    pub width: usize,
}

impl Column {
    /// Formats the cells in `range`, which must lie within them.
    pub fn new(cells: Cells<'_>, range: Range<usize>, style: Style) -> Self {
        Self::of(match cells {
            Cells::Logical(_) | Cells::Integer(_) if range.is_empty() => return Self { texts: Vec::new(), width: 1 },
            Cells::Logical(cells) => cells[range].iter().map(|&x| logical_text(x).to_owned()).collect(),
            Cells::Integer(cells) => cells[range].iter().map(|&x| integer_text(x)).collect(),
            Cells::Double(cells) if let Some(decimals) = style.decimals => {
                cells[range].iter().map(|&x| Notation { width: 0, decimals, scientific: false }.text(x)).collect()
            }
            Cells::Double(cells) => {
                let notation = Notation::fitting(&cells[range.clone()], style.digits, style.least_decimals);
                return Self { texts: cells[range].iter().map(|&x| notation.text(x)).collect(), width: notation.width };
            }
            Cells::Character(cells) => cells[range]
                .iter()
                .map(|text| match text.as_deref() {
                    Some(text) if style.quote => escaped(text, true),
                    None if style.quote => "NA".to_owned(),
                    text => label(text),
                })
                .collect(),
            Cells::Items(items) => items[range].iter().map(|item| super::list::summary(item.view(), style)).collect(),
            _ => Vec::new(),
        })
    }

    /// Measures texts that are ready.
    pub fn of(texts: Vec<String>) -> Self {
        Self { width: texts.iter().map(|text| width(text)).max().unwrap_or(0), texts }
    }
}
