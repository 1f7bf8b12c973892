//! Rust structs as R's lists, and slices of them as data frames.

use super::fit::{FromRows, IntoRows, IntoStruct};
use super::object::find;
use super::part::Part;
use crate::api::edge::Outward;
use crate::faults::Holds;
use crate::kernels::common::results::list;
use crate::kernels::objects::frame::Frame;
use crate::kernels::objects::list::element;
use crate::kernels::vectors::combine::concatenate;
use crate::rules::Step;
use crate::storage::{Argument, Arguments, Dynamic, Item, Rows, Text, View};
use crate::values::{Held, Holder, Start, or_panic};
use rshape_runtime::faults::{self, Error, Result};

/// A struct that R code sees as a list with the same fields. Derive it: `#[derive(Record)]`.
///
/// A field is `f64`, `i32`, `bool` or `String`, an `Option`, `Vec` or array of one, a [`Value`](crate::Value), or another
/// record. `#[record(name = "Sepal.Length")]` gives it another name in R. A field that the list surely lacks, or that has
/// another mode or shape there, is a compile error; what only a run can tell is an [`Error`].
///
/// ```
/// use rshape::{Record, r};
///
/// #[derive(Record, Debug, PartialEq)]
/// struct Town {
///     name: String,
///     people: f64,
/// }
///
/// let town = Town::from_r(&r! { list(name = "Aby", people = 410) })?;
/// assert_eq!(r! { town$people / 10 }.scalar(), Some(41.0));
///
/// let towns = Town::data_frame(&[town, Town { name: "Bay".into(), people: 1200.0 }]);
/// let large = Town::from_rows(&r! { subset(towns, people > 1000) })?;
/// assert_eq!(large, [Town { name: "Bay".into(), people: 1200.0 }]);
/// # Ok::<(), rshape::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no record",
    label = "give the struct `#[derive(Record)]`",
    note = "see `records` in rshape's error index"
)]
pub trait Record: Part {
    #[doc(hidden)]
    const NAMES: &[&str];
    /// Empty vectors in the fields' modes.
    #[doc(hidden)]
    fn no_columns() -> Vec<Dynamic>;

    /// Reads a list or a data frame by the names of the fields. It may have others besides.
    fn from_r<X: Held + ?Sized, Verdict: Holds>(x: &X) -> Result<Self>
    where
        (Start, X::Ty, Self::Stated): Step<IntoStruct, Verdict = Verdict>,
    {
        Self::read(x.hold().view())
    }

    /// Reads each row of a data frame.
    fn from_rows<X: Held + ?Sized, Verdict: Holds>(x: &X) -> Result<Vec<Self>>
    where
        (Start, X::Ty, Self::Stated): Step<IntoRows, Verdict = Verdict>,
    {
        rows_in(x.hold().view())
    }

    /// A data frame with one row for each struct, whose fields must each be one cell.
    #[track_caller]
    fn data_frame<Verdict: Holds>(rows: &[Self]) -> <<(Start, Self::Stated) as Step<FromRows>>::Out as Outward>::Value
    where
        (Start, Self::Stated): Step<FromRows, Verdict = Verdict, Out: Outward>,
    {
        or_panic(<(Start, Self::Stated) as Step<FromRows>>::Out::adopt(frame_of(rows)))
    }
}

/// Each row of a data frame as a struct.
pub fn rows_in<P: Record>(frame: View<'_>) -> Result<Vec<P>> {
    let rows =
        frame.rows().ok_or_else(|| Error::new(format!("rows need a data frame, not a {}", frame.mode_name())))?;
    let column = |name: &&str| match find(frame, name) {
        Some(column) if column.dim.len() > 1 => Err(faults::FieldRank::error(column.dim.len(), 1)),
        found => found.ok_or_else(|| faults::MissingField::error(name)),
    };
    let columns = P::NAMES.iter().map(column).collect::<Result<Vec<_>>>()?;
    let mut row = list(Vec::new(), Some(names(P::NAMES)));
    let read = |at: usize| {
        row.data =
            crate::storage::Data::Items(columns.iter().map(|&column| element(column, at).view().into()).collect());
        P::read(row.view()).map_err(|error| error.within(format_args!("row {}", at + 1)))
    };
    (0..rows.count()).map(read).collect()
}

/// Structs as the rows of a data frame.
pub fn frame_of<P: Record>(rows: &[P]) -> Result<Dynamic> {
    let held: Vec<_> = rows.iter().map(Held::hold).collect();
    stacked(&held.iter().map(Holder::view).collect::<Vec<_>>(), P::NAMES, &P::no_columns())
}

fn names(names: &[&str]) -> Vec<Text> {
    names.iter().map(|&name| Some(name.into())).collect()
}

/// Lists of single cells as the rows of a data frame.
fn stacked(rows: &[View<'_>], titles: &[&str], no_cells: &[Dynamic]) -> Result<Dynamic> {
    let column = |(at, empty): (usize, &Dynamic)| {
        let cells = rows.iter().map(|&row| crate::kernels::common::buffer::item(row, at));
        if let Some(cell) = cells.clone().find(|cell| cell.len() != 1) {
            return Err(faults::FieldLength::error(cell.len(), 1).within(format_args!("field `{}`", titles[at])));
        }
        let cells: Vec<_> = cells.chain([empty.view()]).map(Argument::positional).collect();
        Ok(Item::from(Dynamic::from(concatenate(Arguments::Borrowed(&cells))?)))
    };
    let columns = no_cells.iter().enumerate().map(column).collect::<Result<_>>()?;
    Ok(Frame { names: names(titles), columns, rows: Rows::Automatic(rows.len()) }.into())
}

/// A struct's fields as a list.
pub fn held(titles: &[&str], fields: &[&dyn Holder]) -> Dynamic {
    list(fields.iter().map(|field| field.view().into()).collect(), Some(names(titles)))
}

/// The field of this name.
pub fn part_of<P: Part>(x: View<'_>, name: &str) -> Result<P> {
    let part = find(x, name).ok_or_else(|| faults::MissingField::error(name))?;
    P::read(part).map_err(|error| error.within(format_args!("field `{name}`")))
}
