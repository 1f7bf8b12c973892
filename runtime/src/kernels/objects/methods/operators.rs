//! Operators and mathematical functions: column by column in a data frame, and not meaningful for a factor.

use super::{Call, default, keeping_class, stripped, without_class};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{item, part, rearranged, recycled};
use crate::kernels::common::coerce::mode_of;
use crate::kernels::objects::combine::unlist;
use crate::kernels::objects::factor;
use crate::kernels::objects::frame::{Frame, matrix};
use crate::storage::{Cells, Class, Dynamic, Item, View};

/// `+ - * / ^ %% %/%`.
pub fn arithmetic(call: Call<'_>) -> Result<Dynamic> {
    match call.values().find(|x| x.rows().is_some() || x.levels().is_some()) {
        // Whether R keeps the rows depends on how they are named.
        Some(x) if x.rows().is_some() && x.is_empty() && x.height() > 0 => {
            Err(Error::unsupported("arithmetic on a data frame that has rows but no columns"))
        }
        Some(x) if x.rows().is_some() => by_column(call, arithmetic).map(Dynamic::from),
        Some(_) => Err(faults::NotMeaningful::error(call.name)),
        None if call.values().any(|x| x.list().is_some()) => without_class(call),
        None => keeping_class(call),
    }
}

/// `& | !` and `xor`.
pub fn logic(call: Call<'_>) -> Result<Dynamic> {
    match call.values().find(|x| x.rows().is_some() || x.levels().is_some()) {
        Some(x) if x.rows().is_some() => matrix::joined(&by_column(call, logic)?),
        Some(_) => Err(faults::NotMeaningful::error(if call.name == "xor" { "|" } else { call.name })),
        None if call.values().any(|x| x.list().is_some_and(<[Item]>::is_empty)) => default(call),
        None => without_class(call),
    }
}

/// `== != < <= > >=`.
pub fn comparison(call: Call<'_>) -> Result<Dynamic> {
    if call.values().any(|x| x.rows().is_some()) {
        return matrix::joined(&by_column(call, comparison)?);
    }
    let factors: Vec<_> = call.values().filter_map(View::levels).collect();
    let is_equality = matches!(call.name, "==" | "!=");
    match factors[..] {
        [] => call.converted(|x| if x.list().is_some() { single_cells(call, x) } else { Ok(stripped(x)) }),
        _ if !is_equality && !factors.iter().all(|levels| levels.ordered) => {
            Err(faults::NotMeaningful::error(call.name))
        }
        [one, other]
            if one.names.len() != other.names.len()
                || one.names.iter().any(|name| !other.names.contains(name))
                || !is_equality && one != other =>
        {
            Err(Error::new("level sets of factors are different"))
        }
        _ if is_equality => call.converted(|x| {
            if x.list().is_some() {
                single_cells(call, x)
            } else {
                Ok(x.labels().map_or_else(|| stripped(x), |labels| crate::storage::Data::Character(labels).into()))
            }
        }),
        [levels, ..] => {
            let codes = |x: View<'_>| factor::codes(&crate::kernels::objects::strings::texts(x)?, &levels.names);
            (call.kernel)(&[
                View::plain(codes(call.arguments[0])?.cells()),
                View::plain(codes(call.arguments[1])?.cells()),
            ])
        }
    }
}

/// A list whose items are single cells of one mode, as a vector.
fn single_cells(call: Call<'_>, x: View<'_>) -> Result<Dynamic> {
    let items = x.list().unwrap_or_default();
    let is_single = |item: &Item| {
        item.view().len() == 1 && !item.view().is_object() && mode_of(item.view()) == mode_of(items[0].view())
    };
    // R compares in the mode of the other side where that is the lower one.
    let other = call.values().filter_map(mode_of).next();
    if !items.iter().all(is_single)
        || items
            .first()
            .is_some_and(|first| other.is_none() || mode_of(first.view()) > other || mode_of(first.view()).is_none())
    {
        return Err(call.refusal(x));
    }
    Ok(Dynamic { data: unlist(x, View::MISSING, View::MISSING)?.data, ..stripped(x) })
}

/// Runs an operator on each column. A list gives one item to each column, and a vector runs down them in turn.
fn by_column(call: Call<'_>, method: fn(Call<'_>) -> Result<Dynamic>) -> Result<Frame> {
    let frames: Vec<Frame> = call.values().filter(|x| x.rows().is_some()).map(Frame::of).collect();
    let (first, last) = (&frames[0], &frames[frames.len() - 1]);
    let (rows, columns) = (first.rows.count(), first.columns.len());
    if let Some((left, right)) =
        [(rows, last.rows.count()), (columns, last.columns.len())].into_iter().find(|(left, right)| left != right)
    {
        return Err(faults::FramesDiffer::error(call.name, left, right));
    }
    let spread = |x: View<'_>| match x.list() {
        Some(items) if items.len() != 1 && items.len() != columns => {
            Err(Error::new(format!("list of length {} not meaningful", items.len())))
        }
        None if x.levels().is_some() && x.len() > 1 || x.is_empty() && !x.is_missing() => {
            Err(call.refusal(call.values().find(|x| x.rows().is_some()).unwrap_or(x)))
        }
        None if x.len() > 1 => Ok(Some(Dynamic::from(rearranged!(x, |cells| recycled(cells, rows * columns)?)))),
        _ => Ok(None),
    };
    let spread = call.values().map(spread).collect::<Result<Vec<_>>>()?;
    let mut at = 0;
    first.map(|_| {
        let operands = call.values().zip(&spread).map(|(x, spread)| match (spread, x.list()) {
            (Some(all), _) => part(all.view(), at * rows..(at + 1) * rows),
            (_, Some(items)) => item(x, at % items.len()),
            _ if x.levels().is_some() => x,
            _ => View::plain(x.cells),
        });
        let operands: Vec<_> = operands.collect();
        at += 1;
        match method(Call { arguments: &operands, ..call })? {
            column if column.view().height() == rows => Ok(column),
            _ => Err(Error::unsupported("an item of a list that is longer than a column")),
        }
    })
}

/// `sqrt`, `round`, `cumsum` and their kin.
pub fn maths(call: Call<'_>) -> Result<Dynamic> {
    let x = call.first();
    match (x.class(), x.cells) {
        (Class::Factor(_), _) => Err(faults::NotMeaningful::error(call.name)),
        (Class::Frame(_), _) => {
            let frame = Frame::of(x);
            let others: Vec<&str> =
                (0..x.len()).filter(|&at| !matrix::is_numeric(item(x, at))).map(|at| frame.name(at)).collect();
            if !others.is_empty() {
                return Err(faults::NonNumericColumn::error(&others.join(", ")));
            }
            frame
                .map(|column| maths(Call { arguments: &[&[column], &call.arguments[1..]].concat(), ..call }))
                .map(Dynamic::from)
        }
        (_, Cells::Items(_)) if call.name.starts_with("cum") => super::convert::on_doubles(call),
        (_, Cells::Items(_)) => Err(faults::NonNumericMaths::error("list")),
        _ if call.name.starts_with("cum") => default(call),
        _ => keeping_class(call),
    }
}

/// `sweep`, which in a data frame is arithmetic with a matrix.
pub fn sweep(call: Call<'_>) -> Result<Dynamic> {
    use crate::kernels::functions::{apply::swept, callee::Callee};
    let [x, margin, stats, f, further] = *call.arguments else { return default(call) };
    let Some(rows) = x.rows() else { return keeping_class(call) };
    let (dim, stats) = ([rows.count(), x.len()], call.bare(stats)?);
    let shape = crate::kernels::common::buffer::filled(dim[0] * dim[1], 0)?;
    swept(View { cells: Cells::Logical(&shape), dim: &dim, names: None }, margin, stats.view(), &|_, stats| match f
        .is_missing()
    {
        true => {
            let kernel = |all: &[View<'_>]| crate::kernels::elementwise::arithmetic::subtract(all[0], all[1]);
            arithmetic(Call { name: "-", kernel, arguments: &[x, stats] })
        }
        false => Callee::new(f, further)?.call(&[x, stats]),
    })
}
