//! Reading and setting `names` and `dimnames`.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Labels, element_names};
use crate::kernels::common::results::list;
use crate::storage::{Cells, Dynamic, Text, View};
use std::sync::Arc;

/// R's `names`.
pub fn names(x: View<'_>) -> Result<Dynamic> {
    Ok(names_view(element_names(present(x)?)).to_dynamic())
}

/// `names(x) <- value`.
pub fn set_names(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match (present(x)?.cells, value.cells) {
        (_, Cells::Null) if x.dim.len() > 1 => return Ok(x.to_dynamic()),
        (_, Cells::Null) => return Ok(renamed(x, None)),
        (Cells::Null, _) => return Err(faults::AttributeOnNull::error()),
        (Cells::Function(_), _) => return Err(Error::new("names() applied to a non-vector")),
        _ => {}
    }
    let names = coerce::texts(value)?;
    if names.len() > x.len() {
        return Err(faults::ManyNames::error(names.len(), x.len()));
    }
    let names = labels::padded(&names, x.len(), None)?;
    match x.dim.len() {
        0 => Ok(renamed(x, labels::of_vector(Some(names)))),
        1 => Ok(renamed(x, labels::of_array(&[labels::Axis::untitled(Some(&names))]))),
        _ => Err(Error::unsupported("`names` for the cells of a matrix; `rownames` and `colnames` name its lines")),
    }
}

/// R's `unname`.
pub fn unname(x: View<'_>) -> Result<Dynamic> {
    Ok(renamed(present(x)?, None))
}

/// R's `rownames`.
pub fn rownames(x: View<'_>) -> Result<Dynamic> {
    names_along(x, 0)
}

/// R's `colnames`.
pub fn colnames(x: View<'_>) -> Result<Dynamic> {
    names_along(x, 1)
}

/// `rownames(x) <- value`.
pub fn set_rownames(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    set_names_along(x, 0, value)
}

/// `colnames(x) <- value`.
pub fn set_colnames(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    set_names_along(x, 1, value)
}

/// R's `dimnames`.
pub fn dimnames(x: View<'_>) -> Result<Dynamic> {
    let Some(names) = present(x)?.names.filter(|_| !x.dim.is_empty()) else { return Ok(Dynamic::default()) };
    Ok(list(names.along.iter().map(|names| names_view(names.as_deref()).into()).collect(), names.titles.clone()))
}

/// `dimnames(x) <- value`.
pub fn set_dimnames(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match (present(x)?.dim, present(value)?.cells) {
        ([], Cells::Null) => Ok(x.to_dynamic()),
        ([], _) => Err(faults::NamesWithoutDim::error()),
        _ => Ok(renamed(x, labels::from_list(value, x.dim)?)),
    }
}

fn present(x: View<'_>) -> Result<View<'_>> {
    if matches!(x.cells, Cells::Missing | Cells::Failed(_)) { Err(unusable(x)) } else { Ok(x) }
}

fn names_view(names: Option<&[Text]>) -> View<'_> {
    names.map_or(View::NULL, |names| View::plain(Cells::Character(names)))
}

fn renamed(x: View<'_>, names: Labels) -> Dynamic {
    Dynamic { data: x.cells.to_data(), dim: x.dim.into(), names }
}

fn names_along(x: View<'_>, dimension: usize) -> Result<Dynamic> {
    match present(x)?.dim.len() {
        0 => Ok(Dynamic::default()),
        rank if dimension >= rank && x.names.is_some() => Err(faults::OutOfBounds::error(dimension + 1, rank)),
        _ => Ok(names_view(x.names_along(dimension)).to_dynamic()),
    }
}

fn set_names_along(x: View<'_>, dimension: usize, value: View<'_>) -> Result<Dynamic> {
    let has_dimnames = !present(x)?.dim.is_empty() && x.names.is_some();
    if !has_dimnames && matches!(value.cells, Cells::Null) {
        return Ok(x.to_dynamic());
    }
    let &extent = x.dim.get(dimension).ok_or_else(|| match dimension {
        0 => faults::NamesWithoutRows::error(),
        _ => faults::NamesWithoutColumns::error(buffer::rank(x)),
    })?;
    let mut names = x.names.map(|names| (**names).clone()).unwrap_or_default();
    names.along.resize(x.dim.len(), None);
    names.along[dimension] = labels::for_dimension(value, dimension, extent)?;
    Ok(renamed(x, Some(Arc::new(names))))
}
