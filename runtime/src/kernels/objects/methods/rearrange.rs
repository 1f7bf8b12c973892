//! Methods that select or reorder elements, and so keep a factor's levels.

use super::{Call, default, stripped};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{collect, filled};
use crate::kernels::common::coerce::{logicals, texts};
use crate::kernels::common::results::{cells_at, from_one, shaped_like};
use crate::kernels::objects::frame::{Frame, subset};
use crate::kernels::objects::{factor, subscript};
use crate::kernels::vectors::inspect::same;
use crate::kernels::vectors::search::match_in;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Item, View};
use std::collections::{HashMap, HashSet};

/// `rep`, `rep_len` and `length<-`, to which a data frame is a list.
pub fn resized(call: Call<'_>) -> Result<Dynamic> {
    match call.first() {
        x if *x.class() == Class::Table && call.name == "rep"
            || x.rows().is_some() && (call.name == "length<-" || x.is_empty()) =>
        {
            Err(call.refusal(x))
        }
        x => Ok(factor::like(call.on(stripped(x).view())?, x)),
    }
}

/// `rev`, which reverses the columns of a data frame.
pub fn reversed(call: Call<'_>) -> Result<Dynamic> {
    let x = call.first();
    subscript::elements(x, View::plain(Cells::Integer(&collect((1..x.len() as i32 + 1).rev())?)))
}

/// `head` and `tail`, which take rows of a data frame.
pub fn part(call: Call<'_>) -> Result<Dynamic> {
    let x = call.first();
    let Some(rows) = x.rows() else {
        return Ok(subscript::table_like(factor::like(call.on(stripped(x).view())?, x), x));
    };
    let along = |extent: usize, n: View<'_>| {
        let positions = collect(1..extent as i32 + 1)?;
        (call.kernel)(&[View::plain(Cells::Integer(&positions)), n])
    };
    let n = call.arguments[1];
    let (down, across) = match n.len() {
        2 => (
            along(rows.count(), crate::kernels::common::buffer::part(n, 0..1))?,
            along(x.len(), crate::kernels::common::buffer::part(n, 1..2))?,
        ),
        _ => (along(rows.count(), n)?, Data::Missing.into()),
    };
    subset::with_rows(subset::with_columns(x, across.view())?, down.view()).map(Dynamic::from)
}

/// `sort`.
pub fn sorted(call: Call<'_>) -> Result<Dynamic> {
    match call.first() {
        x if x.rows().is_some() => Err(call.refusal(x)),
        x if x.list().is_some() => Err(faults::NotAtomic::error()),
        x => Ok(subscript::table_like(factor::like(call.on(stripped(x).view())?, x), x)),
    }
}

/// `order`, in which a factor counts as its integers.
pub fn order(call: Call<'_>) -> Result<Dynamic> {
    call.converted(|x| match x.list() {
        Some(items) if x.rows().is_some() || items.len() < 2 || call.first().len() > 1 => Err(call.refusal(x)),
        Some(_) => Err(Error::new("unimplemented type 'list' in 'orderVector1'")),
        None => Ok(stripped(x)),
    })
}

/// `unique` and `duplicated`: of a list its items, and of a data frame its rows.
pub fn distinct(call: Call<'_>) -> Result<Dynamic> {
    let (x, is_unique) = (call.first(), call.name == "unique");
    let repeats = match (x.class(), x.list()) {
        (Class::Factor(_), _) if is_unique => return Ok(factor::like(call.on(stripped(x).view())?, x)),
        (Class::Factor(_), _) => return call.on(stripped(x).view()),
        (Class::Table, _) => return Err(call.refusal(x)),
        (Class::Frame(_), _) => repeated_rows(&Frame::of(x)).ok_or_else(|| call.refusal(x))?,
        (_, Some(items)) if x.dim.is_empty() => repeated_items(items)?,
        _ => return default(call),
    };
    let firsts: Vec<usize> = (0..repeats.len()).filter(|&at| !repeats[at]).collect();
    match x.rows() {
        _ if !is_unique => Ok(Data::Logical(collect(repeats.into_iter().map(i32::from))?).into()),
        Some(_) => subset::rows(x, View::plain(from_one(&firsts).cells())),
        None => Ok(cells_at(x, &firsts).into()),
    }
}

fn repeated_rows(frame: &Frame) -> Option<Vec<bool>> {
    let mut keys = vec![Vec::new(); frame.rows.count()];
    for column in frame.views() {
        let cells = View::plain(column.cells);
        let Data::Integer(firsts) = match_in(cells, cells, View::MISSING).ok()?.data else { return None };
        firsts.iter().zip((0..keys.len()).cycle()).for_each(|(&first, row)| keys[row].push(first));
    }
    let mut seen = HashSet::new();
    Some(keys.into_iter().map(|key| !seen.insert(key)).collect())
}

fn repeated_items(items: &[Item]) -> Result<Vec<bool>> {
    // Only items that read the same as strings need to be compared.
    let mut earlier: HashMap<_, Vec<View<'_>>> = HashMap::new();
    let is_repeat = |item| {
        let item = Item::view(item);
        let alike = earlier.entry(texts(item).ok()).or_default();
        let found = alike.iter().try_fold(false, |found, &other| Ok::<_, Error>(found || same(item, other)?))?;
        alike.extend((!found).then_some(item));
        Ok(found)
    };
    items.iter().map(is_repeat).collect()
}

/// `ifelse`, which takes a factor's integers, and makes a list if it takes an item of one.
pub fn ifelse(call: Call<'_>) -> Result<Dynamic> {
    let [test, yes, no] = *call.arguments else { return default(call) };
    if test.list().is_some() || test.levels().is_some() || yes.is_empty() || no.is_empty() {
        return default(call);
    } else if yes.list().is_none() && no.list().is_none() {
        return Ok(super::without_class(call)?.with_class(test.class().clone()));
    }
    let mask = logicals(test)?;
    let mut chosen = shaped_like(Data::Logical(filled(test.len(), crate::storage::NA_INTEGER)?), test);
    for (truth, side) in [(1, yes), (0, no)] {
        let places: Vec<usize> = (0..mask.len()).filter(|&at| mask[at] == truth).collect();
        if !places.is_empty() {
            let values = cells_at(side, &places.iter().filter_map(|at| at.checked_rem(side.len())).collect::<Vec<_>>());
            let places = from_one(&places);
            let subscripts = [Argument::positional(View::plain(places.cells()))];
            chosen = crate::kernels::subscripts::assign::subset_in_place(
                chosen,
                Arguments::Borrowed(&subscripts),
                View::plain(values.cells()),
            )?;
        }
    }
    Ok(chosen)
}

/// `matrix`, `array` and `dim<-`, which take lists as they are. `matrix` makes strings of a factor.
pub fn shaped(call: Call<'_>) -> Result<Dynamic> {
    match call.first() {
        x if call.name == "dim<-" && *x.class() != Class::Plain => Err(call.refusal(x)),
        _ if call.arguments[1].levels().is_some() => default(call),
        _ => call.converted(|x| Ok(super::unfactored(x))),
    }
}

/// `seq`, which counts along a list as along a vector.
pub fn along(call: Call<'_>) -> Result<Dynamic> {
    let given: Vec<View<'_>> = call.values().filter(|x| !x.is_missing()).collect();
    match given[..] {
        [x] if x.len() != 1 || x.list().is_some() => crate::kernels::vectors::seq::seq_along(x),
        _ => default(call),
    }
}
