//! A table that has been read: its names, classes and rows. No data frame is needed to ask for these.

use super::column::Fields;
use super::layout::{Layout, Source};
use super::{ColumnClass, ColumnClasses, Options, RowNames, decode};
use crate::faults::{self, Error, Result};
use crate::kernels::objects::unique_names;
use crate::storage::{Data, Text};

/// The columns of a data file.
#[derive(Debug)]
pub struct Table {
    pub(super) columns: Vec<Column>,
    /// The names of the rows.
    pub(super) row_names: Option<Data>,
    rows: usize,
}

/// One column. A factor's cells are still strings.
#[derive(Debug)]
pub(super) struct Column {
    pub name: Text,
    pub class: ColumnClass,
    pub cells: Data,
}

impl Table {
    /// Reads the file at `path`.
    pub fn of_file(path: &str, options: Options) -> Result<Self> {
        let text = decode::text_of(path, &options.file_encoding)?;
        Self::read(&Source { text: &text, name: &format!("'{path}'") }, &options)
    }

    /// Reads a text.
    pub fn of_text(text: &str, options: Options) -> Result<Self> {
        Self::read(&Source { text: &decode::tidied(text.to_owned()), name: "the text" }, &options)
    }

    /// The name and the class of each column.
    pub fn columns(&self) -> impl Iterator<Item = (&str, ColumnClass)> {
        self.columns.iter().map(|column| (column.name.as_deref().unwrap_or("NA"), column.class))
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    fn read(source: &Source<'_>, options: &Options) -> Result<Self> {
        let layout = source.layout(options)?;
        let names = names(&layout, options);
        let classes = classes(&names, &options.col_classes);
        let mut columns = Vec::new();
        for (at, ((name, class), fields)) in names.into_iter().zip(classes).zip(&layout.columns).enumerate() {
            let column = Fields { fields, options };
            let unreadable = |(row, wanted): (usize, &str)| {
                let words = |line: &str| format!("scan() expected '{wanted}', got '{}', in {line}", &fields[row]);
                source.error(layout.starts[row], words)
            };
            let (class, cells) = match class {
                Some(class) => (class, column.declared(class).map_err(unreadable)?),
                None if at == 0 && layout.is_unheaded => (ColumnClass::Character, column.strings()),
                None => match column.guessed()? {
                    (ColumnClass::Character, cells) if !options.as_is[at % options.as_is.len()] => {
                        (ColumnClass::Factor, cells)
                    }
                    guessed => guessed,
                },
            };
            columns.push(Column { name, class, cells });
        }
        let row_names = take_row_names(&mut columns, &options.row_names, layout.is_unheaded)?;
        columns.retain(|column| column.class != ColumnClass::Null);
        Ok(Self { columns, row_names, rows: layout.starts.len() })
    }
}

fn names(layout: &Layout, options: &Options) -> Vec<Text> {
    let mut names: Vec<Text> = match (options.col_names.as_ref().filter(|names| !names.is_empty()), &layout.header) {
        (Some(names), header) => {
            if header.as_ref().is_some_and(|header| header.len() != names.len()) {
                faults::warn("header and 'col.names' are of different lengths");
            }
            names.clone()
        }
        (None, Some(header)) => header.iter().map(|name| Some(name.into())).collect(),
        (None, None) => (1..=layout.columns.len()).map(|number| Some(format!("V{number}").into())).collect(),
    };
    if options.check_names {
        names = unique_names::checked(&names);
    }
    if layout.is_unheaded {
        names.insert(0, Some("row.names".into()));
    }
    names
}

fn classes(names: &[Text], given: &ColumnClasses) -> Vec<Option<ColumnClass>> {
    match given {
        ColumnClasses::InOrder(classes) if classes.is_empty() => vec![None; names.len()],
        ColumnClasses::InOrder(classes) => classes.iter().copied().cycle().take(names.len()).collect(),
        ColumnClasses::ByName(classes) => {
            if classes.iter().any(|(name, _)| !names.contains(name)) {
                faults::warn("not all columns named in 'colClasses' exist");
            }
            names.iter().map(|name| classes.iter().rfind(|(given, _)| given == name)?.1).collect()
        }
    }
}

/// The names of the rows. A column that holds them leaves the table.
fn take_row_names(columns: &mut Vec<Column>, given: &RowNames, is_unheaded: bool) -> Result<Option<Data>> {
    let (position, shown) = match given {
        RowNames::Unheaded if is_unheaded => (Some(0), "1".to_owned()),
        RowNames::Unheaded | RowNames::Automatic => return Ok(None),
        RowNames::Given(names) => return Ok(Some(Data::Character(names.clone()))),
        RowNames::At(position) => (Some(*position), (position + 1).to_string()),
        RowNames::Named(name) => {
            (columns.iter().position(|column| column.name.as_deref() == Some(name)), format!("'{name}'"))
        }
    };
    match position.filter(|&at| columns.get(at).is_some_and(|column| column.class != ColumnClass::Null)) {
        Some(at) => Ok(Some(columns.remove(at).cells)),
        None => Err(Error::new(format!("invalid 'row.names' specification: there is no column {shown}"))),
    }
}
