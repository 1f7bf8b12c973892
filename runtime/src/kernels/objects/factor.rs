//! Factors: integers that stand for levels.

use super::list::present;
use super::strings::texts;
use super::unique_names::repeated;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{self, flag};
use crate::kernels::common::labels::element_names;
use crate::kernels::common::results::{cells_at, integer, named};
use crate::kernels::vectors::search::{match_in, unique};
use crate::kernels::vectors::sort::ascending;
use crate::storage::{Cells, Class, Data, Dynamic, Item, Levels, NA_INTEGER, Text, View};
use std::collections::HashSet;

/// Integers taken from `source`, which are a factor with the same levels if it is one.
pub fn like(codes: Dynamic, source: View<'_>) -> Dynamic {
    if source.levels().is_some() { codes.with_class(source.class().clone()) } else { codes }
}

/// The position of each label among `levels`, from 1.
pub fn codes(labels: &[Text], levels: &[Text]) -> Result<Data> {
    Ok(match_in(View::plain(Cells::Character(labels)), View::plain(Cells::Character(levels)), View::MISSING)?.data)
}

/// The same for values that are put into a factor, each of which must be a level or `NA`.
pub fn known_codes(values: View<'_>, levels: &Levels) -> Result<Data> {
    let labels = texts(values)?;
    let codes = codes(&labels, &levels.names)?;
    let found = coerce::integers(View::plain(codes.cells()))?;
    match labels.iter().zip(&*found).find_map(|(label, &code)| label.as_ref().filter(|_| code == NA_INTEGER)) {
        Some(label) => Err(faults::InvalidLevel::error(label)),
        None => Ok(codes.clone()),
    }
}

/// The factor that has these `labels` and the names of `x`.
fn labelled(labels: &[Text], levels: Levels, x: View<'_>) -> Result<Dynamic> {
    let names = element_names(x).map(<[Text]>::to_vec);
    Ok(named(codes(labels, &levels.names)?, names).with_class(Class::Factor(levels)))
}

fn distinct(names: impl IntoIterator<Item = Text>) -> Vec<Text> {
    let mut seen = HashSet::new();
    names.into_iter().filter(|name| name.is_some() && seen.insert(name.clone())).collect()
}

/// The values that `x` holds, in order.
fn sorted_levels(x: View<'_>) -> Result<Vec<Text>> {
    if x.list().is_some() {
        return Err(Error::unsupported("a factor made from a list"));
    }
    let values = unique(View::plain(x.cells))?;
    let sorted = like(cells_at(values.view(), &ascending(values.view())).into(), x);
    // NaN is a level of its own, after the numbers.
    let nan = texts(values.view())?
        .into_iter()
        .filter(|name| matches!(x.cells, Cells::Double(_)) && name.as_deref() == Some("NaN"));
    Ok(distinct(texts(sorted.view())?.into_iter().chain(nan)))
}

/// `factor(x, levels, labels, ordered)`.
pub fn factor(x: View<'_>, levels: View<'_>, labels: View<'_>, ordered: View<'_>) -> Result<Dynamic> {
    let x = if x.is_missing() { View::NULL } else { x };
    let ordered = flag(ordered, "ordered", x.levels().is_some_and(|levels| levels.ordered))?;
    let names = if levels.is_missing() {
        sorted_levels(x)?
    } else {
        texts(levels)?.into_iter().filter(Option::is_some).collect()
    };
    if let Some(name) = repeated(&names).filter(|_| labels.is_missing()) {
        let second = (0..names.len()).filter(|&at| names[at] == *name).nth(1).unwrap_or(0);
        return Err(Error::new(format!("factor level [{}] is duplicated", second + 1)));
    }
    let count = names.len();
    let factor = labelled(&texts(x)?, Levels { names: names.into(), ordered }, x)?;
    if labels.is_missing() {
        return Ok(factor);
    }
    match &*texts(labels)? {
        labels if labels.len() == count => relabelled(factor.view(), labels),
        [stem] => {
            let numbered =
                (1..=count).map(|number| Some(format!("{}{number}", stem.as_deref().unwrap_or("NA")).into()));
            relabelled(factor.view(), &numbered.collect::<Vec<_>>())
        }
        labels => Err(Error::new(format!("invalid 'labels'; length {} should be 1 or {count}", labels.len()))),
    }
}

/// The factor `x` with new names for its levels. Levels that get the same name become one.
fn relabelled(x: View<'_>, names: &[Text]) -> Result<Dynamic> {
    let ordered = x.levels().is_some_and(|levels| levels.ordered);
    let renamed = x.to_dynamic().with_class(Class::Factor(Levels { names: names.into(), ordered }));
    labelled(&texts(renamed.view())?, Levels { names: distinct(names.iter().cloned()).into(), ordered }, x)
}

/// `as.factor(x)`.
pub fn as_factor(x: View<'_>) -> Result<Dynamic> {
    match present(x)?.levels() {
        Some(_) => Ok(x.to_dynamic()),
        None => factor(x, View::MISSING, View::MISSING, View::MISSING),
    }
}

/// `droplevels(x)`.
pub fn droplevels(x: View<'_>) -> Result<Dynamic> {
    let unused_dropped = |x: View<'_>| factor(x, View::MISSING, View::MISSING, View::MISSING);
    match (present(x)?.class(), x.list()) {
        (Class::Factor(_), _) => unused_dropped(x),
        (Class::Frame(_), Some(columns)) => {
            let each = |column: &Item| match column.view().levels() {
                Some(_) => unused_dropped(column.view()).map(Item::from),
                None => Ok(column.clone()),
            };
            Ok(Dynamic { data: Data::Items(columns.iter().map(each).collect::<Result<_>>()?), ..x.to_dynamic() })
        }
        _ => Err(Error::new("no applicable method for 'droplevels'")),
    }
}

/// `levels(x)`.
pub fn levels(x: View<'_>) -> Result<Dynamic> {
    Ok(present(x)?.levels().map(|levels| Data::Character(levels.names.to_vec())).unwrap_or_default().into())
}

/// `nlevels(x)`.
pub fn nlevels(x: View<'_>) -> Result<Dynamic> {
    Ok(integer(present(x)?.levels().map_or(0, |levels| levels.names.len() as i32)))
}

/// `levels(x) <- value`.
pub fn set_levels(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match present(x)?.levels() {
        None => Err(Error::unsupported("levels for a value that is no factor")),
        Some(_) if value.list().is_some() => Err(Error::unsupported("a list as the new levels")),
        Some(levels) if value.len() < levels.names.len() => Err(Error::new("number of levels differs")),
        Some(_) => relabelled(x, &texts(value)?),
    }
}
