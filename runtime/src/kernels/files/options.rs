//! How a table is to be read.

use super::ColumnClass;
use crate::storage::Text;

/// The arguments of `read.table`, under R's names. The default is R's.
#[derive(Clone, Debug)]
pub struct Options {
    /// Whether the first line holds names. With `None` it does if it is one field short.
    pub header: Option<bool>,
    /// What stands between fields; `None` for any white space.
    pub sep: Option<u8>,
    /// The characters that quote.
    pub quote: Vec<u8>,
    /// The decimal mark.
    pub dec: char,
    /// Whether short lines are padded. With `None`, only those that are all white space are.
    pub fill: Option<bool>,
    /// What starts a comment.
    pub comment_char: Option<u8>,
    /// Whether fields lose the white space around them.
    pub strip_white: bool,
    /// Whether empty lines are passed over.
    pub blank_lines_skip: bool,
    /// The lines to pass over at the start.
    pub skip: usize,
    /// The most rows to read.
    pub nrows: usize,
    /// The fields that mean `NA`.
    pub na_strings: Vec<String>,
    /// Whether names are made valid and unique.
    pub check_names: bool,
    /// Names in place of the header's.
    pub col_names: Option<Vec<Text>>,
    /// Where the rows get their names.
    pub row_names: RowNames,
    /// The classes that columns must have.
    pub col_classes: ColumnClasses,
    /// Whether each column of strings stays one, or becomes a factor. It recycles, and is not empty.
    pub as_is: Vec<bool>,
    /// The file's encoding; empty for UTF-8.
    pub file_encoding: String,
}

/// The argument `row.names`.
#[derive(Clone, Debug)]
pub enum RowNames {
    /// The first column, if the header has no name for it.
    Unheaded,
    /// None.
    Automatic,
    /// The column at this position, from 0.
    At(usize),
    /// The column of this name.
    Named(String),
    /// These.
    Given(Vec<Text>),
}

/// The argument `colClasses`. `None` leaves a column's class to its fields.
#[derive(Clone, Debug)]
pub enum ColumnClasses {
    /// One for each column, recycled.
    InOrder(Vec<Option<ColumnClass>>),
    /// For some columns, by name.
    ByName(Vec<(Text, Option<ColumnClass>)>),
}

impl Default for Options {
    fn default() -> Self {
        Self {
            header: None,
            sep: None,
            quote: b"\"'".to_vec(),
            dec: '.',
            fill: Some(false),
            comment_char: Some(b'#'),
            strip_white: false,
            blank_lines_skip: true,
            skip: 0,
            nrows: usize::MAX,
            na_strings: vec!["NA".to_owned()],
            check_names: true,
            col_names: None,
            row_names: RowNames::Unheaded,
            col_classes: ColumnClasses::InOrder(Vec::new()),
            as_is: vec![true],
            file_encoding: String::new(),
        }
    }
}

impl Options {
    /// The defaults of `read.csv` and its kin.
    pub fn delimited(sep: u8, dec: char) -> Self {
        let quote = vec![b'"'];
        Self { header: Some(true), sep: Some(sep), quote, dec, fill: None, comment_char: None, ..Self::default() }
    }
}
