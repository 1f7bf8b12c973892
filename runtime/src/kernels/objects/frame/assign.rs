//! `[<-`, `[[<-` and `$<-` on a data frame.

use super::{Frame, column_rows, recycled, unnamed};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{allowed, collect, part};
use crate::kernels::common::coerce;
use crate::kernels::common::results::{cells_at, from_one};
use crate::kernels::matrices::matrix::check_filling;
use crate::kernels::objects::factor;
use crate::kernels::objects::list::present;
use crate::kernels::objects::unique_names::{made_unique, repeated};
use crate::kernels::subscripts::assign::{element_in_place, place, subset_in_place};
use crate::kernels::subscripts::select::{self, Index};
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, Item, NA_INTEGER, Rows, Text, View};

/// Takes the frame apart, so that a column which nothing else shares can change in place.
fn opened(x: Dynamic) -> Frame {
    Frame::of(x.view())
}

/// `x[[...]] <- value`.
pub fn element(x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    let mut frame = opened(x);
    if let [i, j] = subscripts.values().collect::<Vec<_>>()[..] {
        let at = select::select_one(j, frame.names.len(), Some(&frame.names))?.filter(|&at| at < frame.names.len());
        let at = at.ok_or_else(|| Error::new("replacing element in non-existent column"))?;
        let rows = frame.reach_rows(i)?;
        frame.change(at, |column| {
            element_in_place(column, Arguments::Borrowed(&[Argument::positional(View::plain(rows.cells()))]), value)
        })?;
        return Ok(frame.into());
    }
    let (at, name) = place(subscripts, frame.columns.len(), Some(&frame.names))?;
    if let Cells::Null = value.cells {
        frame.remove(&[at]);
    } else if at > frame.columns.len() {
        return Err(Error::unsupported("a gap among the columns, of which R makes a corrupt data frame"));
    } else {
        frame.reach_columns(at + 1, name.as_slice(), &[at])?;
        frame.columns[at] = fitted(value, frame.rows.count())?;
    }
    Ok(frame.into())
}

/// A value as a whole column of so many rows.
pub fn fitted(value: View<'_>, rows: usize) -> Result<Item> {
    match present(value)?.height() {
        _ if value.rows().is_some() || value.dim.len() > 2 => {
            Err(Error::unsupported("a data frame or an array as one column"))
        }
        _ if matches!(value.cells, Cells::Function(_)) => Err(faults::NotRepeatable::error()),
        given if given == rows && (value.dim.len() == 2 || value.list().is_some()) => Ok(value.into()),
        given if given == rows => Ok(unnamed(value).into()),
        given if given < rows && rows.is_multiple_of(given) && value.dim.len() < 2 => {
            Ok(recycled(unnamed(value).view(), rows)?.into())
        }
        given => Err(faults::ReplacementRows::error(given, rows)),
    }
}

/// `x[...] <- value`.
pub fn subset(x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    let (i, j) = match subscripts.values().collect::<Vec<_>>()[..] {
        [] => (View::MISSING, View::MISSING),
        [mask] if mask.dim.len() == 2 => return masked(opened(x), mask, value),
        [j] => (View::MISSING, j),
        [i, j] => (i, j),
        _ => return Err(Error::new("need 0, 1, or 2 subscripts")),
    };
    let selection = select::select(x.view(), View::plain(j.cells))?;
    let columns: Vec<usize> =
        (0..selection.index.len()).map(|at| selection.index.get(at)).collect::<Option<_>>().ok_or_else(has_na)?;
    let mut frame = opened(x);
    // In `x[c(0, 1)] <- value` R does not pass over the 0, as it does for a vector. What it does depends on the value.
    let is_numbered = matches!(j.cells, Cells::Integer(_) | Cells::Double(_)) && !j.is_empty();
    let has_zero = |all: &[f64]| all.iter().any(|at| at.trunc() == 0.0) && !all.iter().any(|&at| at <= -1.0);
    if is_numbered && (columns.is_empty() || has_zero(&coerce::doubles(j)?)) {
        return Err(Error::unsupported("these columns in an assignment"));
    } else if columns.is_empty() && !j.is_missing() {
        return Ok(frame.into());
    } else if matches!(j.cells, Cells::Logical(_)) && columns.iter().any(|&at| at >= frame.columns.len()) {
        return Err(faults::LongMask::error(j.len(), frame.columns.len()));
    }
    let known = frame.columns.len();
    frame.reach_columns(columns.iter().max().map_or(0, |last| last + 1), &selection.new_names, &columns)?;
    if (1..columns.len()).any(|at| columns[..at].contains(&columns[at])) {
        return Err(Error::new("duplicate subscripts for columns"));
    } else if i.is_missing()
        && (matches!(present(value)?.cells, Cells::Null) || value.list().is_some_and(<[Item]>::is_empty))
    {
        frame.remove(&columns);
        return Ok(frame.into());
    }
    if let (Some(names), Some(_), true) = (value.names_along(0), value.list(), selection.new_names.is_empty()) {
        let new = columns.iter().zip(names.iter().cycle()).filter(|&(&at, _)| at >= known);
        new.for_each(|(&at, name)| frame.names[at] = name.clone());
    }
    let rows = (!i.is_missing()).then(|| frame.reach_rows(i)).transpose()?;
    let count = rows.as_ref().map_or(frame.rows.count(), |rows| View::plain(rows.cells()).len());
    if count == 0 && rows.is_some() {
        // No cell changes, but a new column is made all the same, of `NA` in the value's mode.
        if frame.columns.len() > known && (value.len() != 1 || value.list().is_some()) {
            return Err(Error::unsupported("this value for no rows of a new column"));
        }
        let blank = missing_rows(unnamed(value).view(), frame.rows.count())?;
        frame.columns[known..].fill(blank);
        return Ok(frame.into());
    }
    let mut removed = Vec::new();
    for (&at, new) in columns.iter().zip(shares(value, count, columns.len(), rows.is_none())?) {
        match &rows {
            None if matches!(new.view().cells, Cells::Null) => removed.push(at),
            None => frame.columns[at] = new,
            Some(rows) => {
                let rows = Argument::positional(View::plain(rows.cells()));
                if at >= known {
                    frame.columns[at] = missing_rows(new.view(), frame.rows.count())?;
                }
                frame.change(at, |column| {
                    let subscripts = [rows, Argument::positional(View::MISSING)];
                    let subscripts = &subscripts[..column.dim.len().max(1)];
                    subset_in_place(column, Arguments::Borrowed(subscripts), new.view())
                })?;
            }
        }
    }
    frame.remove(&removed);
    if repeated(&frame.names).is_some() && frame.columns.len() > known {
        frame.names = made_unique(&frame.names, ".");
    }
    Ok(frame.into())
}

/// A column like `sample`, of so many `NA`.
fn missing_rows(sample: View<'_>, count: usize) -> Result<Item> {
    column_rows(sample, &Index::Listed(collect(std::iter::repeat_n(select::NOWHERE, count))?)).map(Item::from)
}

fn has_na() -> Error {
    Error::new("missing values are not allowed in subscripted assignments of data frames")
}

/// What each of `columns` columns gets, in `rows` rows. A list gives one item to each, and a vector fills them in turn. If
/// those are `all_rows`, an empty value fills its column with `NA`.
fn shares(value: View<'_>, rows: usize, columns: usize, all_rows: bool) -> Result<Vec<Item>> {
    let cells = rows * columns;
    let share = |value: View<'_>| match value.cells {
        Cells::Null => Ok(Item::NULL),
        _ if value.is_empty() && all_rows && rows > 0 => missing_rows(View { dim: &[], ..unnamed(value).view() }, rows),
        _ => fitted(value, rows),
    };
    match (value.list(), value.dim) {
        (Some(items), _) if items.len() > columns => {
            Err(Error::new(format!("provided {} variables to replace {columns} variables", items.len())))
        }
        (Some(items @ [_, ..]), _) => items.iter().cycle().take(columns).map(|item| share(item.view())).collect(),
        _ if columns == 1 && value.is_empty() && !all_rows => Err(faults::EmptyReplacement::error()),
        _ if columns == 1 => Ok(vec![share(value)?]),
        _ if value.len() < cells && !cells.is_multiple_of(value.len()) => {
            Err(faults::ReplacementItems::error(value.len(), cells))
        }
        _ => {
            // R lays the values out with `matrix`, and leaves it to that to complain of too many.
            if cells > 0 {
                check_filling(value.len(), rows, columns)?;
            }
            let labels = value.labels();
            let value = labels.as_deref().map_or(value, |labels| View::plain(Cells::Character(labels)));
            let all = recycled(View::plain(value.cells), cells)?;
            Ok((0..columns).map(|at| part(all.view(), at * rows..(at + 1) * rows).into()).collect())
        }
    }
}

/// `x[mask] <- value` for a logical matrix such as `is.na(x)`.
fn masked(mut frame: Frame, mask: View<'_>, value: View<'_>) -> Result<Dynamic> {
    let rows = frame.rows.count();
    let (Cells::Logical(cells), true) = (mask.cells, *mask.dim == [rows, frame.columns.len()]) else {
        return Err(Error::unsupported("this matrix as the subscript of a data frame"));
    };
    let count = cells.iter().filter(|&&cell| cell == 1).count();
    if value.len() > 1 && count > 0 && !count.is_multiple_of(value.len()) {
        return Err(Error::new("'value' is the wrong length"));
    }
    let mut used = 0;
    for (at, cells) in cells.chunks(rows.max(1)).enumerate() {
        let chosen: Vec<usize> = (0..rows).filter(|&row| cells[row] == 1).collect();
        let taken: Vec<usize> = (used..used + chosen.len()).filter_map(|next| next.checked_rem(value.len())).collect();
        let (new, subscript) = (factor::like(cells_at(value, &taken).into(), value), from_one(&chosen));
        used += chosen.len();
        if !chosen.is_empty() {
            let subscripts = [Argument::positional(View::plain(subscript.cells()))];
            frame.change(at, |column| subset_in_place(column, Arguments::Borrowed(&subscripts), new.view()))?;
        }
    }
    Ok(frame.into())
}

impl Frame {
    fn change(&mut self, at: usize, change: impl FnOnce(Dynamic) -> Result<Dynamic>) -> Result<()> {
        self.columns[at] = change(std::mem::take(&mut self.columns[at]).into_dynamic())?.into();
        Ok(())
    }

    fn remove(&mut self, columns: &[usize]) {
        for at in (0..self.columns.len()).rev().filter(|at| columns.contains(at)) {
            self.columns.remove(at);
            self.names.remove(at);
        }
    }

    /// Adds columns until there are `reach`, all of which must be among those `assigned`.
    fn reach_columns(&mut self, reach: usize, new_names: &[Text], assigned: &[usize]) -> Result<()> {
        let known = self.columns.len();
        if reach.saturating_sub(known) > assigned.iter().filter(|&&at| at >= known).count() {
            return Err(faults::ColumnHoles::error(reach, known));
        }
        for at in known..reach {
            self.names.push(new_names.get(at - known).cloned().unwrap_or_else(|| Some(format!("V{}", at + 1).into())));
            self.columns.push(Item::NULL);
        }
        Ok(())
    }

    /// The positions that `i` selects, from 1. Rows that do not exist yet are added, full of `NA`.
    fn reach_rows(&mut self, i: View<'_>) -> Result<Data> {
        let (known, mut new_names) = (self.rows.count(), Vec::new());
        let index = match i.cells {
            Cells::Character(wanted) => {
                Index::Listed(select::by_name(&self.rows.names(), wanted, known, &mut new_names)?)
            }
            Cells::Logical(mask) if mask.iter().skip(known).any(|&cell| cell == 1) && !mask.contains(&NA_INTEGER) => {
                return Err(Error::new("non-existent rows not allowed"));
            }
            _ => select::by_position(i, known, false)?.0,
        };
        let positions: Vec<usize> =
            (0..index.len()).map(|at| index.get(at)).collect::<Option<_>>().ok_or_else(has_na)?;
        let reach = allowed(positions.iter().max().map_or(0, |last| last + 1))?;
        if reach > known {
            let all = Index::Listed(collect(0..reach as u32)?);
            self.columns = self.map(|column| column_rows(column, &all))?.columns;
            self.rows = match (&self.rows, new_names.is_empty()) {
                (Rows::Automatic(_), true) => Rows::Numbered((1..=reach as i32).collect()),
                (Rows::Numbered(numbers), true) if numbers.iter().all(|&number| number as usize <= known) => {
                    Rows::Numbered(numbers.iter().copied().chain(known as i32 + 1..=reach as i32).collect())
                }
                _ => {
                    let numbers = (known + new_names.len() + 1..=reach).map(|number| Some(number.to_string().into()));
                    let names: Vec<Text> = self.rows.names().into_iter().chain(new_names).chain(numbers).collect();
                    Rows::Named(made_unique(&names, ".").into())
                }
            };
        }
        Ok(from_one(&positions))
    }
}
