//! `rbind` and `cbind` with a data frame among the arguments.

use super::{Frame, make, recycled};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::item;
use crate::kernels::common::labels::element_names;
use crate::kernels::objects::strings::texts;
use crate::kernels::objects::unique_names::made_unique;
use crate::kernels::objects::{combine, factor};
use crate::kernels::subscripts::select;
use crate::kernels::vectors::combine::concatenate;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Item, Levels, Rows, Text, View};

/// The arguments that are options of R's methods for data frames, not data.
const OPTIONS: [&str; 4] = ["stringsAsFactors", "make.row.names", "row.names", "check.names"];

fn option<'a>(arguments: Arguments<'a>, name: &str) -> View<'a> {
    arguments.iter().find(|given| given.name == Some(name)).map_or(View::MISSING, |given| given.value)
}

fn data(arguments: Arguments<'_>) -> impl Iterator<Item = Argument<'_>> + Clone {
    arguments.iter().filter(|given| given.name.is_none_or(|name| !OPTIONS.contains(&name)))
}

/// `cbind(...)`.
pub fn cbind(arguments: Arguments<'_>) -> Result<Dynamic> {
    let parts: Vec<_> = data(arguments).collect();
    let (row_names, unchecked) = (option(arguments, "row.names"), View::plain(Cells::Logical(&[0])));
    make::data_frame(Arguments::Borrowed(&parts).view(), row_names, unchecked, option(arguments, "stringsAsFactors"))
}

/// `rbind(...)`.
pub fn rbind(arguments: Arguments<'_>) -> Result<Dynamic> {
    let given = data(arguments).filter(|given| !given.value.is_empty());
    let has_rows = |given: &Argument<'_>| given.value.list().is_none() || Frame::of(given.value).rows.count() > 0;
    let parts: Vec<Argument<'_>> = given.clone().filter(has_rows).collect();
    let first = match parts.iter().find(|part| part.value.rows().is_some()) {
        Some(first) => Frame::of(first.value),
        None if parts.is_empty() => {
            return Ok(given
                .map(|empty| Frame::of(empty.value))
                .next()
                .unwrap_or_else(|| Frame::of(View::NULL))
                .into());
        }
        // A frame without rows has no say in the names, so R would make them from the text of the values.
        None if parts[0].value.list().is_none() || element_names(parts[0].value).is_none() => {
            return Err(Error::unsupported("binding values without names to a data frame without rows"));
        }
        None => Frame::of(parts[0].value),
    };
    let mut blocks = Vec::new();
    for part in &parts {
        blocks.push((part.name, block(part.value, &first)?));
    }
    let stacked = |at: usize| {
        stacked(
            first.columns[at].view(),
            &blocks.iter().map(|(_, block)| block.columns[at].view()).collect::<Vec<_>>(),
            &parts,
        )
    };
    let columns = (0..first.columns.len()).map(stacked).collect::<Result<_>>()?;
    let rows = match crate::kernels::common::coerce::flag(option(arguments, "make.row.names"), "make.row.names", true)?
    {
        true => stacked_rows(&blocks),
        false => Rows::Automatic(blocks.iter().map(|(_, block)| block.rows.count()).sum()),
    };
    Ok(Frame { names: first.names.clone(), columns, rows }.into())
}

/// One argument as rows with the columns of `first`, in its order. Those of a vector are left without names.
fn block(x: View<'_>, first: &Frame) -> Result<Frame> {
    let width = first.columns.len();
    let mut block = match (x.list(), x.dim) {
        (_, [_, _]) => {
            Frame::of(make::as_data_frame(x, View::MISSING, View::NULL, View::MISSING, View::MISSING)?.view())
        }
        (Some(items), _) if items.len() > width && element_names(x).is_none() => {
            return Err(Error::unsupported("a row with more items than there are columns"));
        }
        (Some(_), _) => Frame::of(x),
        _ if x.levels().is_some() => return Err(Error::unsupported("a factor as a row")),
        _ if x.len() > width || !width.is_multiple_of(x.len()) => {
            return Err(faults::UnevenBoundColumns::error(width, x.len()));
        }
        _ => {
            let cells = recycled(View::plain(x.cells), width)?;
            let columns = (0..width).map(|at| item(cells.view(), at).into()).collect();
            return Ok(Frame { names: Vec::new(), columns, rows: Rows::Automatic(1) });
        }
    };
    if block.columns.len() != width {
        return Err(faults::ColumnsDiffer::error(width, block.columns.len()));
    } else if block.views().any(|column| column.height() != block.rows.count()) {
        return Err(Error::new("invalid list argument: all variables should have the same length"));
    }
    if block.names != first.names && (x.dim.len() == 2 || element_names(x).is_some()) {
        let unknown =
            |names: &[Text], among: &[Text]| names.iter().find(|name| select::find(among, name).is_none()).cloned();
        if let Some(name) = unknown(&block.names, &first.names).or_else(|| unknown(&first.names, &block.names)) {
            return Err(faults::NamesDiffer::error(name.as_deref().unwrap_or("NA")));
        }
        let order = first.names.iter().filter_map(|name| select::find(&block.names, name));
        block.columns = order.map(|at| block.columns[at].clone()).collect();
    }
    Ok(block)
}

/// The parts of one column, joined. A factor gains the levels and strings of other frames, but not those of lists.
fn stacked(first: View<'_>, columns: &[View<'_>], parts: &[Argument<'_>]) -> Result<Item> {
    if columns.iter().any(|column| column.dim.len() > 1) {
        return Err(Error::unsupported("binding columns that are matrices"));
    }
    let labels: Vec<_> = columns.iter().map(|column| column.labels()).collect();
    let plain = columns
        .iter()
        .zip(&labels)
        .map(|(column, labels)| View::plain(labels.as_deref().map_or(column.cells, Cells::Character)));
    let cells = Dynamic::from(concatenate(Arguments::Borrowed(&plain.map(Argument::positional).collect::<Vec<_>>()))?);
    let Some(own) = first.levels() else { return Ok(cells.into()) };
    let mut sources = Vec::new();
    for (&column, _) in
        columns.iter().zip(parts).filter(|(_, part)| part.value.rows().is_some() || part.value.dim.len() == 2)
    {
        match column.cells {
            _ if column.levels().is_some() => sources.push(column.to_dynamic()),
            Cells::Character(_) => sources.push(factor::factor(
                column,
                crate::kernels::vectors::search::unique(column)?.view(),
                View::MISSING,
                View::MISSING,
            )?),
            _ => {}
        }
    }
    let sources: Vec<_> = sources.iter().map(|source| Argument::positional(source.view())).collect();
    let all = combine::of_factors(Arguments::Borrowed(&sources))?;
    let names = all.as_ref().and_then(|all| all.view().levels()).unwrap_or(own).names.clone();
    let levels =
        Levels { names, ordered: columns.iter().filter_map(|column| column.levels()).all(|levels| levels.ordered) };
    let codes = factor::known_codes(View::plain(Data::Character(texts(cells.view())?).cells()), &levels)?;
    Ok(Dynamic::from(codes).with_class(Class::Factor(levels)).into())
}

/// Rows that count from 1 go on counting. Others keep their names, after that of their argument if it has one.
fn stacked_rows(blocks: &[(Option<&str>, Frame)]) -> Rows {
    let (mut names, mut is_counting) = (Vec::<Text>::new(), true);
    for (title, block) in blocks {
        let (own, count, so_far) = (block.rows.names(), block.rows.count(), names.len());
        let counts = !matches!(block.rows, Rows::Named(_)) && own == Rows::Automatic(count).names();
        match title {
            Some(title) if count == 1 => names.push(Some((*title).into())),
            Some(title) => names.extend(own.iter().flatten().map(|name| Some(format!("{title}.{name}").into()))),
            None if counts && (is_counting || block.names.is_empty()) => {
                names.extend((so_far + 1..=so_far + count).map(|number| Some(number.to_string().into())))
            }
            None => names.extend(own),
        }
        is_counting &= title.is_none()
            && names[so_far..]
                .iter()
                .zip(so_far + 1..)
                .all(|(name, number)| name.as_deref() == Some(&number.to_string()));
    }
    if is_counting { Rows::Automatic(names.len()) } else { Rows::Named(made_unique(&names, "").into()) }
}
