//! `c`.

use crate::faults::Result;
use crate::kernels::common::buffer::{Cell, heap, in_mode, needs_list, room};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, blank, element_names};
use crate::storage::{Arguments, Buffer, Cells, Data, Dynamic, Text, View};

/// R's `c`.
pub fn c(parts: View<'_>) -> Result<Dynamic> {
    let parts = parts.items();
    let data = concatenate(parts)?;
    let length = View::plain(data.cells()).len();

    // R overlooks the name of a `NULL` unless it comes first.
    let mut counted = parts.iter().take(1).chain(parts.iter().filter(|part| !matches!(part.value.cells, Cells::Null)));
    if length == 0 || !counted.any(|part| part.name.is_some() || element_names(part.value).is_some()) {
        return Ok(data.into());
    }
    let mut names = heap(length)?;
    for part in parts.iter() {
        let (inner, length) = (element_names(part.value), part.value.len());
        names.extend((0..length).map(|at| joined_name(part.name, inner.map(|inner| &inner[at]), at, length)));
    }
    Ok(Dynamic { names: labels::of_vector(Some(names)), ..data.into() })
}

/// The cells of all `parts` in their highest mode, which may be a list.
pub fn concatenate(parts: Arguments<'_>) -> Result<Data> {
    fn join<T: Cell>(parts: Arguments<'_>) -> Result<Buffer<T>> {
        let mut out = room(parts.values().fold(0, |length: usize, part| length.saturating_add(part.len())))?;
        for part in parts.values() {
            T::append(&mut out, &T::read(part)?);
        }
        Ok(out)
    }
    if parts.values().any(needs_list) {
        return Ok(Data::Items(join(parts)?.into_vec()));
    }
    Ok(in_mode!(coerce::highest_mode(parts.values())?, join(parts)?))
}

/// The name that `c` gives the cell `at` of an argument called `outer` with `length` cells.
pub fn joined_name(outer: Option<&str>, inner: Option<&Text>, at: usize, length: usize) -> Text {
    let Some(outer) = outer.filter(|outer| !outer.is_empty()) else { return inner.cloned().unwrap_or_else(blank) };
    Some(match inner.map(|inner| inner.as_deref().unwrap_or("NA")) {
        None | Some("") if length == 1 => outer.into(),
        None | Some("") => format!("{outer}{}", at + 1).into(),
        Some(inner) => format!("{outer}.{inner}").into(),
    })
}
