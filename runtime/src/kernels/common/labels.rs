//! Reading and building the names that values carry.

use super::buffer::heap;
use super::coerce;
use crate::faults::{self, Error, Result};
use crate::storage::{Cells, Extents, Item, Names, Text, View};
use std::sync::Arc;

pub use super::results::element_names;

/// The names of a value, if it has any.
pub type Labels = Option<Arc<Names>>;

/// The names along one dimension of an array, and that dimension's title.
#[derive(Clone, Copy, Default)]
pub struct Axis<'a> {
    /// One name for each position.
    pub names: Option<&'a [Text]>,
    /// Its entry in `names(dimnames(x))`.
    pub title: Option<&'a Text>,
}

impl<'a> Axis<'a> {
    /// A dimension of `x`. A plain vector's names lie along dimension 0.
    pub fn of(x: View<'a>, dimension: usize) -> Self {
        let title = x.names.and_then(|names| names.titles.as_ref()?.get(dimension));
        Self { names: x.names_along(dimension), title }
    }

    /// A dimension without a title.
    pub fn untitled(names: Option<&'a [Text]>) -> Self {
        Self { names, title: None }
    }
}

/// The name of a cell that has none, among cells that do.
pub fn blank() -> Text {
    Some(Arc::default())
}

/// The names of a plain vector.
pub fn of_vector(names: Option<Vec<Text>>) -> Labels {
    names.map(|names| Arc::new(Names { along: vec![Some(names)], ..Names::default() }))
}

/// The `dimnames` of an array, kept even if no dimension has names, as R keeps them.
pub fn of_array(axes: &[Axis<'_>]) -> Labels {
    let along = axes.iter().map(|axis| axis.names.filter(|names| !names.is_empty()).map(<[Text]>::to_vec)).collect();
    let titles = || axes.iter().map(|axis| axis.title.cloned().unwrap_or_else(blank)).collect();
    Some(Arc::new(Names {
        along,
        titles: axes.iter().any(|axis| axis.title.is_some()).then(titles),
        ..Names::default()
    }))
}

/// The `dimnames` of an array, if some dimension has names.
#[inline]
pub fn if_any(axes: &[Axis<'_>]) -> Labels {
    if axes.iter().any(|axis| axis.names.is_some()) { of_array(axes) } else { None }
}

/// The `dimnames` of the given dimensions of `x`, in that order.
pub fn select(x: View<'_>, dimensions: &[usize]) -> Labels {
    x.names?;
    of_array(&dimensions.iter().map(|&dimension| Axis::of(x, dimension)).collect::<Vec<_>>())
}

/// The names along one dimension of `x`, as those of a plain vector.
pub fn along(x: View<'_>, dimension: usize) -> Labels {
    of_vector(x.names_along(dimension).map(<[Text]>::to_vec))
}

/// The `dim` and names of an array over these dimensions of `x`; a single dimension gives a plain vector.
pub fn frame(x: View<'_>, dimensions: &[usize]) -> (Extents, Labels) {
    match *dimensions {
        [] => (Extents::new(), None),
        [only] => (Extents::new(), along(x, only)),
        _ => (dimensions.iter().map(|&dimension| x.dim[dimension]).collect(), select(x, dimensions)),
    }
}

/// `names` cut to `length`, or filled up with `padding`.
pub fn padded(names: &[Text], length: usize, padding: Text) -> Result<Vec<Text>> {
    let mut out = heap(length)?;
    out.extend_from_slice(&names[..length.min(names.len())]);
    out.resize(length, padding);
    Ok(out)
}

/// Checks and converts the names given for one dimension. None at all mean `NULL`.
pub fn for_dimension(value: View<'_>, dimension: usize, extent: usize) -> Result<Option<Vec<Text>>> {
    if let Cells::Function(_) = value.cells {
        return Err(Error::new("invalid type (closure) for 'dimnames' (must be a vector)"));
    }
    match value.labels().map_or_else(|| coerce::texts(value), |labels| Ok(labels.into()))? {
        names if names.is_empty() => Ok(None),
        names if names.len() == extent => Ok(Some(names.into_owned())),
        names => Err(faults::WrongNames::error(dimension + 1, names.len(), extent)),
    }
}

/// Checks and converts a `dimnames` argument for an array of these extents.
pub fn from_list(list: View<'_>, extents: &[usize]) -> Result<Labels> {
    let items = match list.cells {
        Cells::Items(items) if !items.is_empty() => items,
        Cells::Items(_) | Cells::Null | Cells::Missing => return Ok(None),
        Cells::List(_) => return from_list(crate::kernels::objects::list::list(list)?.view(), extents),
        Cells::Failed(error) => return Err(error.clone()),
        _ => return Err(Error::new("'dimnames' must be a list")),
    };
    if items.len() > extents.len() {
        return Err(faults::ManyDimnames::error(items.len(), extents.len()));
    }
    let mut along = vec![None; extents.len()];
    for (dimension, value) in items.iter().map(Item::view).enumerate() {
        along[dimension] = for_dimension(value, dimension, extents[dimension])?;
    }
    let titles = element_names(list).map(|titles| padded(titles, extents.len(), blank())).transpose()?;
    Ok(Some(Arc::new(Names { along, titles, ..Names::default() })))
}

/// The dimensions of `x` that have these titles; `None` if one has not.
pub fn titled(x: View<'_>, wanted: &[Text]) -> Option<Vec<usize>> {
    let titles = x.names?.titles.as_ref()?;
    wanted.iter().map(|title| titles.iter().position(|other| other == title)).collect()
}
