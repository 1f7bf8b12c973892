//! `c` and `unlist`.

use super::factor;
use super::list::{as_arguments, present};
use crate::faults::Result;
use crate::kernels::common::buffer::needs_list;
use crate::kernels::common::coerce::flag;
use crate::kernels::common::labels::{self, blank, element_names};
use crate::kernels::vectors::combine;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Levels, Text, View, nested};
use std::collections::HashSet;

/// `c(...)`. Factors stay one only among themselves.
pub fn c(dots: View<'_>) -> Result<Dynamic> {
    let starts_with_factor = dots.items().values().next().is_some_and(|first| first.levels().is_some());
    let given = dots.items().iter().filter(|part| !matches!(part.value.cells, Cells::Null));
    if starts_with_factor && let Some(factor) = of_factors(Arguments::Borrowed(&given.collect::<Vec<_>>()))? {
        let levels = dots.items().values().filter_map(View::levels);
        let first = dots.items().get(0).value;
        return Ok(if levels.clone().all(|levels| Some(levels) == first.levels()) {
            factor::like(factor, first)
        } else {
            factor
        });
    }
    combine::c(dots)
}

/// The parts as one factor with all their levels, if there are some and each is a factor.
pub fn of_factors(parts: Arguments<'_>) -> Result<Option<Dynamic>> {
    if parts.is_empty() || parts.values().any(|part| part.levels().is_none()) {
        return Ok(None);
    }
    let mut seen = HashSet::new();
    let levels = parts.values().filter_map(View::levels).flat_map(|levels| levels.names.iter());
    let levels = Levels { names: levels.filter(|&name| seen.insert(name)).cloned().collect(), ordered: false };
    let labels: Vec<Text> = parts.values().filter_map(View::labels).flatten().collect();
    let data = factor::codes(&labels, &levels.names)?;
    Ok(Some(Dynamic { data, ..combine::c(parts.view())? }.with_class(Class::Factor(levels))))
}

/// `unlist(x, recursive, use.names)`.
pub fn unlist(x: View<'_>, recursive: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    if present(x)?.list().is_none() {
        return Ok(x.to_dynamic());
    }
    let (recursive, use_names) = (flag(recursive, "recursive", true)?, flag(use_names, "use.names", true)?);
    let mut leaves = Vec::new();
    let is_named = gather(x, recursive, &mut leaves)?;
    let parts = Arguments::Borrowed(&leaves);
    let mut flat = match of_factors(parts)? {
        Some(factor) => factor,
        None if recursive => combine::concatenate(parts)?.into(),
        None => combine::c(parts.view())?,
    };
    if matches!(flat.data, Data::Null) && parts.values().any(needs_list) {
        flat.data = Data::Items(Vec::new());
    }
    if recursive || !use_names {
        let mut names = Vec::new();
        if is_named && use_names && !flat.view().is_empty() {
            name_leaves(x, &mut Stem::default(), &mut names)?;
        }
        let class = flat.view().class().clone();
        flat.names = labels::of_vector(Some(names).filter(|names| !names.is_empty()));
        flat = flat.with_class(class);
    }
    Ok(flat)
}

/// Collects the vectors in a list, and says whether any of them, or any list on the way, has names.
fn gather<'a>(x: View<'a>, recursive: bool, leaves: &mut Vec<Argument<'a>>) -> Result<bool> {
    let mut is_named = element_names(x).is_some();
    for item in as_arguments(x) {
        if recursive && item.value.list().is_some() {
            is_named |= nested(|| gather(item.value, true, leaves))?;
        } else {
            is_named |= element_names(item.value).is_some();
            leaves.push(item);
        }
    }
    Ok(is_named)
}

/// The nearest named item around a cell. A cell without a name of its own is numbered within it: `a1`, `a2`.
#[derive(Default)]
struct Stem {
    /// The names that lead to it, between dots.
    path: String,
    /// Whether the path is one missing name, which stays missing unless something is added to it.
    is_na: bool,
    /// How many cells in it have no nearer name.
    nameless: usize,
    /// How many of its cells have been passed.
    passed: usize,
}

fn name_leaves(x: View<'_>, stem: &mut Stem, out: &mut Vec<Text>) -> Result<()> {
    for at in 0..x.len() {
        let own = element_names(x).map(|names| &names[at]).filter(|name| name.as_deref() != Some(""));
        let path = own.map(|own| match (&*stem.path, own.as_deref().unwrap_or("NA")) {
            ("", own) => own.to_owned(),
            (path, own) => format!("{path}.{own}"),
        });
        match (x.list().map(|items| items[at].view()), path) {
            (Some(item), Some(path)) => {
                let is_na = stem.path.is_empty() && matches!(own, Some(None));
                let mut inner = Stem { path, is_na, nameless: nameless(item)?, passed: 0 };
                nested(|| name_leaves(item, &mut inner, out))?;
                stem.passed += inner.passed;
            }
            (Some(item), None) => nested(|| name_leaves(item, stem, out))?,
            (None, path) => {
                stem.passed += 1;
                out.push(match (path, &*stem.path) {
                    (_, "") => own.cloned().unwrap_or_else(blank),
                    (Some(path), _) => Some(path.into()),
                    (None, path) if stem.nameless == 1 => (!stem.is_na).then(|| path.into()),
                    (None, path) => Some(format!("{path}{}", stem.passed).into()),
                });
            }
        }
    }
    Ok(())
}

/// How many cells of `x` lie in no named item of a list.
fn nameless(x: View<'_>) -> Result<usize> {
    match x.list() {
        None => Ok(x.len()),
        Some(_) => nested(|| as_arguments(x).filter(|item| item.name.is_none()).map(|item| nameless(item.value)).sum()),
    }
}
