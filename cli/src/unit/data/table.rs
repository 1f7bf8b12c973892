//! The names, modes and row count of a data file, in the words of a signature file.

use rshape_runtime::kernels::files::{ColumnClass, Options, Table};
use std::collections::HashSet;
use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

/// The size in bytes of the largest file that is read whole.
const LARGEST: u64 = 8 << 20;

/// How many bytes of a larger file are searched for its header.
const START: u64 = 256 << 10;

/// R takes the number of columns from this many lines.
const FIRST_LINES: usize = 5;

/// How many columns the types keep, and how many bytes of a name.
const MOST_COLUMNS: usize = 32;
const LONGEST_NAME: usize = 48;

/// Such as `data.frame(age: integer)[20]`. Of a large file only the names are known, and of one that R might not read
/// in the same way, nothing.
pub fn form(path: &Path, options: Options) -> Option<String> {
    let is_whole = path.metadata().ok()?.len() <= LARGEST;
    let table = if is_whole { Table::of_file(path.to_str()?, options).ok()? } else { start(path, options)? };
    // The list ends before a name that is too long, cannot be quoted, or stands twice.
    let mut seen = HashSet::new();
    let is_plain = |name: &str| {
        (1..=LONGEST_NAME).contains(&name.len())
            && !name.contains(|next: char| next.is_control() || "`\\".contains(next))
    };
    let columns = table.columns().take(MOST_COLUMNS).take_while(|&(name, _)| is_plain(name) && seen.insert(name));
    let mut columns: Vec<String> =
        columns.map(|(name, class)| format!("`{name}`: {}", if is_whole { mode(class) } else { "unknown" })).collect();
    columns.extend((columns.len() < table.columns().count()).then(|| "..".to_owned()));
    let rows = if is_whole { table.rows().to_string() } else { "?".to_owned() };
    Some(format!("data.frame({})[{rows}]", columns.join(", ")))
}

/// The table in the first lines of a file.
fn start(path: &Path, options: Options) -> Option<Table> {
    let mut bytes = Vec::new();
    File::open(path).ok()?.take(START).read_to_end(&mut bytes).ok()?;
    let mut copy = tempfile::NamedTempFile::new().ok()?;
    copy.write_all(&bytes[..=bytes.iter().rposition(|byte| b"\n\r".contains(byte))?]).ok()?;
    Table::of_file(copy.path().to_str()?, Options { nrows: options.nrows.min(FIRST_LINES), ..options }).ok()
}

fn mode(class: ColumnClass) -> &'static str {
    match class {
        ColumnClass::Logical => "logical",
        ColumnClass::Integer => "integer",
        ColumnClass::Double => "double",
        ColumnClass::Character => "character",
        ColumnClass::Factor => "factor",
        ColumnClass::Null => "unknown",
    }
}
