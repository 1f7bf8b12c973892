//! From R's arguments to [`Options`]. There are more than a rule can take, so most arrive in `...` and are matched here.

use super::{ColumnClass, ColumnClasses, Options, RowNames, Table};
use crate::faults::{Error, Result};
use crate::kernels::common::coerce::{self, flag, invalid};
use crate::storage::{Cells, Text, View};

/// The arguments of `read.table`.
const FORMALS: &str = "file header sep quote dec numerals row.names col.names as.is na.strings colClasses nrows skip \
    check.names fill strip.white blank.lines.skip comment.char allowEscapes flush stringsAsFactors fileEncoding \
    encoding text skipNul";

/// The arguments that a call gave, under their full names.
pub struct Given<'a>(Vec<(&'a str, View<'a>)>);

impl<'a> Given<'a> {
    /// Matches those in `rest` as R does: by the whole name, or else by the start of just one.
    pub fn new(named: &[(&'a str, View<'a>)], rest: View<'a>) -> Result<Self> {
        let mut given: Vec<_> = named.iter().copied().filter(|(_, value)| !value.is_missing()).collect();
        for argument in rest.items().iter() {
            let name =
                argument.name.ok_or_else(|| Error::unsupported("this argument of `read.table` without its name"))?;
            let is_free = |formal: &&str| *formal != "file" && given.iter().all(|(taken, _)| taken != formal);
            let candidates: Vec<_> = FORMALS.split(' ').filter(is_free).filter(|it| it.starts_with(name)).collect();
            let formal = match candidates[..] {
                [only] => only,
                _ if candidates.contains(&name) => name,
                [] => return Err(Error::new(format!("unused argument ({name})"))),
                _ => return Err(Error::new(format!("argument '{name}' matches multiple formal arguments"))),
            };
            given.push((formal, argument.value));
        }
        Ok(Self(given))
    }

    fn get(&self, formal: &str) -> Option<View<'a>> {
        self.0.iter().find(|(name, _)| *name == formal).map(|(_, value)| *value)
    }

    /// Reads the file, or without one, the argument `text`.
    pub fn read(&self, file: View<'_>, mut options: Options) -> Result<Table> {
        // Where two arguments set one option, the later one here wins.
        if !flag(self.get("blank.lines.skip").unwrap_or(View::MISSING), "blank.lines.skip", true)? {
            (options.blank_lines_skip, options.fill) = (false, options.fill.map(|_| true));
        }
        if flag(self.get("stringsAsFactors").unwrap_or(View::MISSING), "stringsAsFactors", false)? {
            options.as_is = vec![false];
        }
        if self.get("encoding").map(|value| string(value, "encoding")).transpose()? == Some("latin1") {
            // R shows strings that are marked as Latin-1 with the characters of this code page.
            options.file_encoding = "CP1252".to_owned();
        }
        for &(name, value) in &self.0 {
            set(&mut options, name, value)?;
        }
        match (file.cells, self.get("text")) {
            (Cells::Missing, Some(text)) => Table::of_text(&strings(text)?.join("\n"), options),
            (Cells::Character([Some(path)]), _) => Table::of_file(path, options),
            _ => Err(coerce::wrong_mode(&[file], Error::new("'file' must be a character string or connection"))),
        }
    }
}

fn set(options: &mut Options, name: &str, value: View<'_>) -> Result<()> {
    let truth = || flag(value, name, false);
    match name {
        "header" => options.header = Some(truth()?),
        "fill" => options.fill = Some(truth()?),
        "strip.white" => options.strip_white = truth()?,
        "check.names" => options.check_names = truth()?,
        "sep" => options.sep = byte(value, name)?,
        "comment.char" => options.comment_char = byte(value, name)?,
        "dec" => options.dec = byte(value, name)?.ok_or_else(|| Error::new("invalid decimal separator"))?.into(),
        "quote" => match strings(value)?.concat() {
            quotes if quotes.is_ascii() => options.quote = quotes.into_bytes(),
            _ => return Err(Error::new("invalid quote symbol set")),
        },
        "skip" => options.skip = coerce::number(value, name)?.unwrap_or_default() as usize,
        "nrows" => {
            options.nrows = coerce::number(value, name)?.filter(|&most| most >= 1.0).map_or(usize::MAX, |n| n as usize);
        }
        "na.strings" => options.na_strings = strings(value)?,
        "col.names" => options.col_names = Some(coerce::texts(value)?.into_owned()),
        "row.names" => options.row_names = row_names(value)?,
        "colClasses" => options.col_classes = col_classes(value)?,
        "as.is" => match value.cells {
            Cells::Logical(cells @ [_, ..]) => options.as_is = cells.iter().map(|&cell| cell != 0).collect(),
            _ => return Err(Error::unsupported("an `as.is` that is not logical")),
        },
        "fileEncoding" if !string(value, name)?.is_empty() => options.file_encoding = string(value, name)?.to_owned(),
        "allowEscapes" | "flush" | "skipNul" if truth()? => {
            return Err(Error::unsupported(format_args!("`{name} = TRUE` in `read.table`")));
        }
        "numerals" if string(value, name)? != "allow.loss" => {
            return Err(Error::unsupported("a `numerals` other than \"allow.loss\""));
        }
        _ => {}
    }
    Ok(())
}

fn string<'a>(value: View<'a>, name: &str) -> Result<&'a str> {
    match value.cells {
        Cells::Character([Some(text)]) => Ok(text),
        _ => Err(coerce::wrong_mode(&[value], invalid(name))),
    }
}

fn strings(value: View<'_>) -> Result<Vec<String>> {
    Ok(coerce::texts(value)?.iter().map(|text| text.as_deref().unwrap_or("NA").to_owned()).collect())
}

/// The one character of a string; `None` if it is empty.
fn byte(value: View<'_>, name: &str) -> Result<Option<u8>> {
    match string(value, name)?.as_bytes() {
        [] => Ok(None),
        &[byte] => Ok(Some(byte)),
        _ => Err(Error::new(format!("invalid '{name}' value: must be one byte"))),
    }
}

fn row_names(value: View<'_>) -> Result<RowNames> {
    Ok(match value.cells {
        Cells::Null => RowNames::Automatic,
        Cells::Character([Some(name)]) => RowNames::Named(name.to_string()),
        Cells::Character(names) => RowNames::Given(names.to_vec()),
        Cells::Integer(&[position]) if position >= 1 => RowNames::At(position as usize - 1),
        Cells::Double(&[position]) if position >= 1.0 => RowNames::At(position as usize - 1),
        _ => return Err(Error::new("invalid 'row.names' specification")),
    })
}

fn col_classes(value: View<'_>) -> Result<ColumnClasses> {
    let class = |name: &Text| name.as_deref().map(ColumnClass::named).transpose();
    let classes = coerce::texts(value)?.iter().map(class).collect::<Result<Vec<_>>>()?;
    Ok(match value.names_along(0) {
        Some(names) => ColumnClasses::ByName(names.iter().cloned().zip(classes).collect()),
        None => ColumnClasses::InOrder(classes),
    })
}
