//! Calling a function for each element: `lapply`, `sapply`, `mapply` and their kin.

use super::callee::Callee;
use super::gather::Results;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::unusable;
use crate::kernels::common::coerce::{self, Mode};
use crate::kernels::common::labels::{self, Axis, element_names};
use crate::kernels::common::results::from_one;
use crate::kernels::objects::combine::unlist;
use crate::kernels::objects::list::{as_arguments, element};
use crate::kernels::objects::subscript;
use crate::storage::{Argument, Cells, Class, Dynamic, Extents, Text, View};
use smallvec::SmallVec;

/// R's `lapply`.
pub fn lapply(x: View<'_>, f: View<'_>, further: View<'_>) -> Result<Dynamic> {
    each(x, Callee::new(f, further)?)?.into_list(element_names(x))
}

/// R's `sapply`.
pub fn sapply(x: View<'_>, f: View<'_>, further: View<'_>, simplify: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    let results = each(x, Callee::new(f, further)?)?;
    finished(results, result_names(x, coerce::flag(use_names, "USE.NAMES", true)?), simplify)
}

fn each(x: View<'_>, callee: Callee<'_>) -> Result<Results> {
    let mut results = Results::default();
    for position in 0..element_count(x)? {
        results.push(callee.call(&[element(x, position).view()])?)?;
    }
    Ok(results)
}

fn finished(results: Results, names: Option<&[Text]>, simplify: View<'_>) -> Result<Dynamic> {
    match simplify.cells {
        Cells::Character(words) => results.simplified(names, matches!(words, [Some(word)] if &**word == "array")),
        _ if coerce::flag(simplify, "simplify", true)? => results.simplified(names, false),
        _ => results.into_list(names),
    }
}

/// R's `vapply`.
pub fn vapply(x: View<'_>, f: View<'_>, template: View<'_>, further: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    let callee = Callee::new(f, further)?;
    let mode = match (coerce::mode_of(template), template.cells) {
        (_, Cells::Null | Cells::Function(_)) => return Err(Error::new("'FUN.VALUE' must be a vector")),
        (_, Cells::Items(_)) => return Err(Error::unsupported("a list as `FUN.VALUE`")),
        (mode, _) => mode.ok_or_else(|| unusable(template))?,
    };
    let use_names = coerce::flag(use_names, "USE.NAMES", true)?;
    let (count, width) = (element_count(x)?, template.len());
    let mut results = Results::default();
    let mut first = Dynamic::default();
    for position in 0..count {
        let result = callee.call(&[element(x, position).view()])?.with_class(Class::Plain);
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
        return Ok(Dynamic { names: labels::of_vector(outer.map(<[Text]>::to_vec)), ..data.into() });
    }
    let mut dim = if template.dim.is_empty() { Extents::from_slice(&[width]) } else { template.dim.into() };
    let named = [template, first.view()].into_iter().find(|source| match template.dim {
        [] => element_names(*source).is_some(),
        _ => source.names.is_some() && source.dim == template.dim,
    });
    let named = named.filter(|_| use_names);
    let axes = (0..dim.len()).map(|k| Axis::untitled(named.and_then(|source| source.names_along(k))));
    let axes: SmallVec<[Axis<'_>; 4]> = axes.chain([Axis::untitled(outer)]).collect();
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

/// R's `Map`.
pub fn map(f: View<'_>, vectors: View<'_>) -> Result<Dynamic> {
    mapply(f, vectors, View::MISSING, View::plain(Cells::Logical(&[0])), View::MISSING)
}

/// R's `mapply`.
pub fn mapply(
    f: View<'_>,
    vectors: View<'_>,
    more: View<'_>,
    simplify: View<'_>,
    use_names: View<'_>,
) -> Result<Dynamic> {
    if more.list().is_none() && !matches!(more.cells, Cells::Missing | Cells::Null) {
        return Err(coerce::wrong_mode(&[more], Error::new("argument 'MoreArgs' of 'mapply' is not a list")));
    }
    let (function, vectors) = (Callee::new(f, View::NULL)?.function, vectors.items());
    let longest = vectors.values().try_fold(0, |longest, x| element_count(x).map(|count| count.max(longest)))?;
    let count = if vectors.values().any(View::is_empty) { 0 } else { longest };
    if let Some(short) = vectors.values().find(|x| !count.is_multiple_of(x.len())) {
        return Err(faults::UnevenMapply::error(longest, short.len()));
    }
    let mut results = Results::default();
    for position in 0..count {
        let elements: SmallVec<[_; 4]> = vectors.values().map(|x| element(x, position % x.len())).collect();
        let arguments = vectors.iter().zip(&elements).map(|(x, at)| Argument { value: at.view(), label: None, ..x });
        results.push(function.call(&arguments.chain(as_arguments(more)).collect::<SmallVec<[_; 4]>>())?)?;
    }
    let use_names = coerce::flag(use_names, "USE.NAMES", true)?;
    let names = vectors.values().next().and_then(|first| result_names(first, true)).filter(|_| use_names);
    finished(results, names.map(|names| labels::padded(names, count, None)).transpose()?.as_deref(), simplify)
}

/// R's `Filter`.
pub fn filter(f: View<'_>, x: View<'_>) -> Result<Dynamic> {
    let verdicts = unlist(lapply(x, f, View::NULL)?.view(), View::MISSING, View::MISSING)?;
    let verdicts = coerce::logicals(verdicts.view())?;
    let kept: Vec<usize> = (0..verdicts.len()).filter(|&at| verdicts[at] == 1).collect();
    subscript::elements(x, View::plain(from_one(&kept).cells()))
}

/// R's `do.call`.
pub fn do_call(what: View<'_>, arguments: View<'_>) -> Result<Dynamic> {
    if arguments.list().is_none() {
        return Err(coerce::wrong_mode(&[arguments], faults::ArgumentsNotList::error(arguments.mode_name())));
    }
    Callee::new(what, View::NULL)?.function.call(&as_arguments(arguments).collect::<Vec<_>>())
}

/// How many times a function is called on `x`.
pub fn element_count(x: View<'_>) -> Result<usize> {
    match x.cells {
        Cells::Function(_) => Err(Error::unsupported("running over a function as a list")),
        Cells::Missing | Cells::Failed(_) => Err(unusable(x)),
        _ => Ok(x.len()),
    }
}

/// The names of the elements of `x`. Strings without names stand for themselves if `from_strings`.
fn result_names(x: View<'_>, from_strings: bool) -> Option<&[Text]> {
    match x.cells {
        Cells::Character(strings) if from_strings => Some(element_names(x).unwrap_or(strings)),
        _ => element_names(x),
    }
}
