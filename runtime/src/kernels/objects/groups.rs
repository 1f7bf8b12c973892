//! Values in groups: `split`, `table` and `tapply`.

use super::list::{argument_names, as_arguments, present};
use super::{factor, frame, subscript};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{cell_count, filled, heap, needs_list};
use crate::kernels::common::coerce::{self, flag};
use crate::kernels::common::labels::{self, Axis, Labels, blank, element_names};
use crate::kernels::common::results::{from_one, list};
use crate::kernels::elementwise::arithmetic::divide;
use crate::kernels::functions::{apply, callee::Callee, gather::Results};
use crate::kernels::subscripts::assign::plain_subset;
use crate::kernels::vectors::summary::sum;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Extents, Item, NA_INTEGER, Text, View};

/// One or more factors of one length, whose combinations of levels are the groups.
struct Groups {
    /// The levels of each factor.
    levels: Vec<Vec<Text>>,
    /// The group of each value, with the first factor running fastest; `None` if a factor is `NA` there.
    of_values: Vec<Option<usize>>,
}

impl Groups {
    /// With `counts_na`, `NA` is a level of each factor that has one, or if it is `true`, of all.
    fn new<'a>(
        factors: impl Iterator<Item = View<'a>>,
        counts_na: Option<bool>,
        differ: fn(usize, usize) -> Error,
    ) -> Result<Self> {
        let mut groups = Self { levels: Vec::new(), of_values: Vec::new() };
        for given in factors {
            let factor = factor::as_factor(given)?;
            let codes = coerce::integers(factor.view())?;
            if groups.levels.is_empty() {
                groups.of_values = vec![Some(0); codes.len()];
            } else if codes.len() != groups.of_values.len() {
                return Err(differ(groups.of_values.len(), codes.len()));
            }
            let mut levels = factor.view().levels().map(|levels| levels.names.to_vec()).unwrap_or_default();
            let for_na = counts_na.is_some_and(|always| always || codes.contains(&NA_INTEGER)).then_some(levels.len());
            levels.extend(for_na.map(|_| None));
            let stride = groups.count()?;
            for (group, &code) in groups.of_values.iter_mut().zip(&*codes) {
                let level = if code == NA_INTEGER { for_na } else { Some(code as usize - 1) };
                *group = group.zip(level).map(|(group, level)| group + level * stride);
            }
            groups.levels.push(levels);
        }
        groups.count().map(|_| groups)
    }

    /// The groups of a factor, or of each in a list.
    fn of(index: View<'_>, differ: fn(usize, usize) -> Error) -> Result<Self> {
        match present(index)?.list() {
            Some(factors) => Self::new(factors.iter().map(Item::view), None, differ),
            None => Self::new([index].into_iter(), None, differ),
        }
    }

    fn dim(&self) -> Extents {
        self.levels.iter().map(Vec::len).collect()
    }

    fn count(&self) -> Result<usize> {
        cell_count(&self.dim())
    }

    fn dimnames(&self, titles: Option<&[Text]>) -> Labels {
        let axis = |(k, levels): (usize, &'_ Vec<Text>)| (levels.clone(), titles.map(|titles| &titles[k]));
        let owned: Vec<_> = self.levels.iter().enumerate().map(axis).collect();
        labels::of_array(
            &owned.iter().map(|(names, title)| Axis { names: Some(names), title: *title }).collect::<Vec<_>>(),
        )
    }

    /// The parts of `x` in each group, going round the factors if they are shorter.
    fn parts(&self, x: View<'_>, length: usize) -> Result<Vec<Item>> {
        let mut positions = heap(self.count()?)?;
        positions.resize(self.count()?, Vec::new());
        for (position, group) in self.of_values.iter().cycle().take(length).enumerate() {
            group.iter().for_each(|&group| positions[group].push(position));
        }
        let part = |positions: &Vec<usize>| {
            let positions = from_one(positions);
            match x.rows() {
                Some(_) => frame::subset::rows(x, View::plain(positions.cells())).map(Item::from),
                None => subscript::elements(x, View::plain(positions.cells())).map(Item::from),
            }
        };
        positions.iter().map(part).collect()
    }
}

/// `split(x, f, drop)`.
pub fn split(x: View<'_>, f: View<'_>, drop: View<'_>) -> Result<Dynamic> {
    let groups = Groups::of(f, |_, _| Error::unsupported("splitting by factors of several lengths"))?;
    let length = present(x)?.rows().map_or(x.len(), |rows| rows.count());
    match groups.of_values.len() {
        _ if matches!(x.cells, Cells::Null | Cells::Function(_)) => {
            return Err(Error::new("first argument must be a vector"));
        }
        0 if length > 0 => return Err(Error::new("group length is 0 but data length > 0")),
        count if !length.is_multiple_of(count) => return Err(faults::UnevenSplit::error(length, count)),
        _ => {}
    }
    let dotted = |earlier: Vec<Text>, levels: Vec<Text>| {
        let pairs = levels.iter().flat_map(|level| earlier.iter().map(move |name| (name, level)));
        pairs.map(|(name, level)| Some(format!("{}.{}", name.as_deref()?, level.as_deref()?).into())).collect()
    };
    let names = groups.levels.iter().cloned().reduce(dotted).unwrap_or_default();
    let drop = flag(drop, "drop", false)?;
    let (items, names) =
        groups.parts(x, length)?.into_iter().zip(names).filter(|(part, _)| !drop || part.view().height() > 0).unzip();
    Ok(list(items, Some(names)))
}

/// `table(..., useNA)`.
pub fn table(dots: View<'_>, use_na: View<'_>) -> Result<Dynamic> {
    let mut factors: Vec<Argument<'_>> =
        dots.items().iter().map(|given| Argument { name: given.name.or(given.label), ..given }).collect();
    if let [only] = factors[..]
        && only.value.list().is_some()
        && element_names(only.value).is_some()
    {
        factors = as_arguments(only.value).collect();
    }
    if factors.is_empty() {
        return Err(Error::new("nothing to tabulate"));
    }
    let counts_na = match use_na.cells {
        Cells::Missing => None,
        _ => super::strings::choice(use_na, &["no", "ifany", "always"].map(|word| Some(word.into())))?
            .checked_sub(1)
            .map(|at| at == 1),
    };
    let factors = Arguments::Borrowed(&factors);
    if factors.values().any(|x| matches!(x.cells, Cells::Double(cells) if cells.iter().any(|&x| x.is_nan() && !crate::storage::is_na_double(x)))) {
        return Err(Error::unsupported("`table` of NaN"));
    }
    let groups = Groups::new(factors.values(), counts_na, faults::TalliesDiffer::error)?;
    let mut counts = filled(groups.count()?, 0)?;
    groups.of_values.iter().flatten().for_each(|&group| counts[group] += 1);
    let titles = argument_names(factors).unwrap_or_else(|| vec![blank(); factors.len()]);
    Ok(Dynamic { data: Data::Integer(counts), dim: groups.dim(), names: groups.dimnames(Some(&titles)) }
        .with_class(Class::Table))
}

/// `proportions(x, margin)`.
pub fn proportions(x: View<'_>, margin: View<'_>) -> Result<Dynamic> {
    let total = |x: View<'_>| sum(Arguments::Borrowed(&[Argument::positional(x)]).view(), View::MISSING);
    if x.levels().is_some() || x.list().is_some() {
        return Err(Error::unsupported("`proportions` of a list, a data frame or a factor"));
    } else if margin.is_empty() {
        return divide(x, total(x)?.view());
    }
    let totals = apply::each_slice(x, margin, &total)?;
    apply::swept(x, margin, totals.view(), &divide)
}

/// `tapply(X, INDEX, FUN, ..., default, simplify)`.
pub fn tapply(
    x: View<'_>,
    index: View<'_>,
    f: View<'_>,
    further: View<'_>,
    default: View<'_>,
    simplify: View<'_>,
) -> Result<Dynamic> {
    let (callee, groups) = (Callee::new(f, further)?, Groups::of(index, faults::GroupsDiffer::error)?);
    if groups.levels.is_empty() {
        return Err(Error::new("'INDEX' is of length zero"));
    } else if present(x)?.len() != groups.of_values.len() {
        return Err(faults::GroupsDiffer::error(x.len(), groups.of_values.len()));
    } else if x.rows().is_some() {
        return Err(Error::unsupported("`tapply` of a data frame"));
    }
    let (mut results, mut filled_groups) = (Results::default(), Vec::new());
    for (group, part) in groups.parts(x, x.len())?.iter().enumerate().filter(|(_, part)| !part.view().is_empty()) {
        results.push(callee.call(&[part.view()])?)?;
        filled_groups.push(group);
    }
    let is_simple = flag(simplify, "simplify", true)? && (filled_groups.is_empty() || results.width() == Some(1));
    let (empty, values) = match is_simple {
        true if results.views().any(|result| needs_list(result) || result.levels().is_some()) => {
            return Err(Error::unsupported("a list or a factor of length 1 from the function of `tapply`"));
        }
        true if default.is_missing() => (Data::Logical(filled(groups.count()?, NA_INTEGER)?), results.take_cells()?),
        true => {
            let pattern = crate::kernels::vectors::rep::Pattern { each: 1, counts: None, length: groups.count()? };
            (crate::kernels::vectors::rep::repeated(default, pattern)?.data, results.take_cells()?)
        }
        false => (Data::Items(filled(groups.count()?, Item::NULL)?.into_vec()), results.into_list(None)?.data),
    };
    let at = from_one(&filled_groups);
    let all = plain_subset(
        empty.into(),
        Arguments::Borrowed(&[Argument::positional(View::plain(at.cells()))]),
        View::plain(values.cells()),
    )?;
    Ok(Dynamic { data: all.data, dim: groups.dim(), names: groups.dimnames(index.list().and(element_names(index))) })
}
