//! Data files: `read.table` and its kin.
//!
//! Bytes become text (`decode`), records (`records`), columns of fields (`layout`), vectors (`column`), a named `table`,
//! and last a data `frame`.

mod arguments;
mod column;
mod decode;
mod frame;
mod layout;
mod options;
mod records;
mod scan;
mod table;

pub use column::ColumnClass;
pub use options::{ColumnClasses, Options, RowNames};
pub use table::Table;

use crate::faults::Result;
use crate::storage::{Dynamic, View};
use arguments::Given;

macro_rules! presets {
    ($($(#[$doc:meta])* $name:ident: $preset:expr;)*) => {$(
        $(#[$doc])*
        #[allow(clippy::too_many_arguments, reason = "they are R's")]
        pub fn $name(
            file: View<'_>,
            header: View<'_>,
            sep: View<'_>,
            quote: View<'_>,
            dec: View<'_>,
            fill: View<'_>,
            comment_char: View<'_>,
            rest: View<'_>,
        ) -> Result<Dynamic> {
            let named =
                [("header", header), ("sep", sep), ("quote", quote), ("dec", dec), ("fill", fill), ("comment.char", comment_char)];
            Given::new(&named, rest)?.read(file, $preset)?.into_frame()
        }
    )*};
}

presets! {
    /// R's `read.csv`.
    read_csv: Options::delimited(b',', '.');
    /// R's `read.csv2`.
    read_csv2: Options::delimited(b';', ',');
    /// R's `read.delim`.
    read_delim: Options::delimited(b'\t', '.');
    /// R's `read.delim2`.
    read_delim2: Options::delimited(b'\t', ',');
}

/// R's `read.table`.
pub fn read_table(
    file: View<'_>,
    header: View<'_>,
    sep: View<'_>,
    quote: View<'_>,
    dec: View<'_>,
    rest: View<'_>,
) -> Result<Dynamic> {
    let named = [("header", header), ("sep", sep), ("quote", quote), ("dec", dec)];
    Given::new(&named, rest)?.read(file, Options::default())?.into_frame()
}
