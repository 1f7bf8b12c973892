//! Calling a function for each element: `sapply`, `vapply` and `mapply`.

use super::callee::Callee;
use super::gather::Results;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{item, unusable};
use crate::kernels::common::coerce::{self, Mode};
use crate::kernels::common::labels::{self, Axis, element_names};
use crate::storage::{Argument, Cells, Dynamic, Extents, Text, View};
use smallvec::SmallVec;
use std::borrow::Cow;

/// R's `sapply`.
pub fn sapply(x: View<'_>, f: View<'_>, further: View<'_>, simplify: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    let callee = Callee::new(f, further)?;
    if let Cells::Character(_) = simplify.cells {
        return Err(Error::unsupported("a string as `simplify`"));
    } else if !coerce::flag(simplify, "simplify", true)? {
        return Err(faults::ListResult::error());
    }
    let mut results = Results::default();
    for position in 0..element_count(x)? {
        results.push(callee.call(&[item(x, position)])?)?;
    }
    results.simplified(result_names(x, coerce::flag(use_names, "USE.NAMES", true)?).as_deref())
}

/// R's `vapply`.
pub fn vapply(x: View<'_>, f: View<'_>, template: View<'_>, further: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    let callee = Callee::new(f, further)?;
    let mode = match (coerce::mode_of(template), template.cells) {
        (_, Cells::Null | Cells::Function(_)) => return Err(Error::new("'FUN.VALUE' must be a vector")),
        (mode, _) => mode.ok_or_else(|| unusable(template))?,
    };
    let use_names = coerce::flag(use_names, "USE.NAMES", true)?;
    let (count, width) = (element_count(x)?, template.len());
    let mut results = Results::default();
    let mut first = Dynamic::default();
    for position in 0..count {
        let result = callee.call(&[item(x, position)])?;
        check_result(result.view(), template, mode)?;
        if position == 0 && width != 1 {
            first = result.clone();
        }
        results.push(result)?;
    }
    let mut data = results.take_cells()?;
    if coerce::mode_of(View::plain(data.cells())) != Some(mode) {
        data = coerce::to_mode(View::plain(data.cells()), mode)?;
    }

    let outer = result_names(x, x.dim.is_empty()).filter(|_| use_names);
    if width == 1 {
        return Ok(Dynamic { names: labels::of_vector(outer.map(Cow::into_owned)), ..data.into() });
    }
    let mut dim = if template.dim.is_empty() { Extents::from_slice(&[width]) } else { template.dim.into() };
    let named = [template, first.view()].into_iter().find(|source| match template.dim {
        [] => element_names(*source).is_some(),
        _ => source.names.is_some() && source.dim == template.dim,
    });
    let named = named.filter(|_| use_names);
    let axes = (0..dim.len()).map(|k| Axis::untitled(named.and_then(|source| source.names_along(k))));
    let axes: SmallVec<[Axis<'_>; 4]> = axes.chain([Axis::untitled(outer.as_deref())]).collect();
    dim.push(count);
    Ok(Dynamic { data, dim, names: labels::if_any(&axes) })
}

fn check_result(result: View<'_>, template: View<'_>, wanted: Mode) -> Result<()> {
    if result.len() != template.len() {
        return Err(faults::WrongValueLength::error(template.len(), result.len()));
    }
    match coerce::mode_of(result) {
        Some(found) if found == wanted || (Mode::Null < found && found < wanted && wanted < Mode::Character) => Ok(()),
        _ => Err(faults::WrongValueMode::error(template.type_name(), result.type_name())),
    }
}

/// R's `mapply`.
pub fn mapply(f: View<'_>, vectors: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    let function = Callee::new(f, View::NULL)?.function;
    let vectors = vectors.items();
    let longest = vectors.values().try_fold(0, |longest, x| element_count(x).map(|count| count.max(longest)))?;
    if longest == 0 || vectors.values().any(View::is_empty) {
        return Err(faults::ListResult::error());
    } else if let Some(short) = vectors.values().find(|x| !longest.is_multiple_of(x.len())) {
        return Err(faults::UnevenMapply::error(longest, short.len()));
    }
    let mut results = Results::default();
    for position in 0..longest {
        let arguments =
            vectors.iter().map(|x| Argument { value: item(x.value, position % x.value.len()), label: None, ..x });
        results.push(function.call(&arguments.collect::<SmallVec<[_; 4]>>())?)?;
    }
    let use_names = coerce::flag(use_names, "USE.NAMES", true)?;
    let names = result_names(vectors.get(0).value, true).filter(|_| use_names);
    results.simplified(names.map(|names| labels::padded(&names, longest, None)).transpose()?.as_deref())
}

/// How many times a function is called on `x`.
pub fn element_count(x: View<'_>) -> Result<usize> {
    match x.cells {
        Cells::Function(_) => Err(faults::ListResult::error()),
        Cells::Missing | Cells::Failed(_) => Err(unusable(x)),
        _ => Ok(x.len()),
    }
}

/// The names of the elements of `x`. Strings without names stand for themselves if `from_strings`.
fn result_names(x: View<'_>, from_strings: bool) -> Option<Cow<'_, [Text]>> {
    match x.cells {
        Cells::List(_) => labels::item_names(x).map(Cow::Owned),
        Cells::Character(strings) if from_strings => Some(element_names(x).unwrap_or(strings).into()),
        _ => element_names(x).map(Cow::Borrowed),
    }
}
