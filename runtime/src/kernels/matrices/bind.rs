//! `cbind` and `rbind`.
//!
//! A *line* is a column for `cbind` and a row for `rbind`; its length is the extent that the arguments share.

use crate::faults::{self, Result};
use crate::kernels::common::buffer::{Cell, append_recycled, cell_count, filled, heap, in_mode, room};
use crate::kernels::common::coerce::{self, Mode};
use crate::kernels::common::labels::{self, Axis, Labels, blank, element_names};
use crate::storage::{Argument, Arguments, Buffer, Data, Dynamic, Extents, View};

/// R's `cbind`.
pub fn cbind(parts: View<'_>) -> Result<Dynamic> {
    bind(parts.items(), 0)
}

/// R's `rbind`.
pub fn rbind(parts: View<'_>) -> Result<Dynamic> {
    bind(parts.items(), 1)
}

struct Binding<'a> {
    parts: Arguments<'a>,
    /// The dimension along which a line lies.
    shared: usize,
    /// The length of a line.
    length: usize,
}

fn bind(parts: Arguments<'_>, shared: usize) -> Result<Dynamic> {
    let has_list = parts.values().any(|part| part.list().is_some());
    let mode = if has_list { None } else { Some(coerce::highest_mode(parts.values())?) };
    if mode == Some(Mode::Null) {
        return Ok(Dynamic::default());
    }
    let binding = Binding::new(parts, shared)?;
    let lines = parts.values().fold(0, |lines: usize, part| lines.saturating_add(binding.lines(part)));
    let mut dim = Extents::from_slice(&[binding.length, lines]);
    let count = cell_count(&dim)?;
    dim.swap(0, shared);
    let data = match mode {
        Some(mode) => in_mode!(mode, binding.cells(count, lines)?),
        None => Data::Items(binding.cells(count, lines)?.into_vec()),
    };
    Ok(Dynamic { data, dim, names: binding.names(lines)? })
}

fn is_matrix(x: View<'_>) -> bool {
    x.dim.len() == 2
}

impl<'a> Binding<'a> {
    fn new(parts: Arguments<'a>, shared: usize) -> Result<Self> {
        let mut extents = parts.values().filter(|&part| is_matrix(part)).map(|matrix| matrix.dim[shared]);
        let vectors = parts.values().filter(|&part| !is_matrix(part)).map(View::len);
        let longest = vectors.clone().max().unwrap_or(0);
        let length = extents.next().unwrap_or(longest);
        if let Some(other) = extents.find(|&other| other != length) {
            return Err([faults::BoundRows::error, faults::BoundColumns::error][shared](length, other));
        }
        if let Some(other) = vectors.clone().find(|&other| other > length || (other > 0 && length % other != 0)) {
            return Err([faults::UnevenBoundRows::error, faults::UnevenBoundColumns::error][shared](length, other));
        }
        Ok(Self { parts, shared, length })
    }

    /// How many lines `part` adds. Empty vectors are left out, unless lines are empty too.
    fn lines(&self, part: View<'_>) -> usize {
        if is_matrix(part) { part.dim[1 - self.shared] } else { usize::from(self.length == 0 || !part.is_empty()) }
    }

    fn cells<T: Cell>(&self, count: usize, lines: usize) -> Result<Buffer<T>> {
        if self.shared == 0 { self.columns(count) } else { self.rows(count, lines) }
    }

    fn columns<T: Cell>(&self, count: usize) -> Result<Buffer<T>> {
        let mut out = room(count)?;
        for part in self.parts.values() {
            append_recycled(&mut out, &T::read(part)?, self.lines(part) * self.length);
        }
        Ok(out)
    }

    fn rows<T: Cell>(&self, count: usize, lines: usize) -> Result<Buffer<T>> {
        let mut out = filled(count, T::default())?;
        let mut first = 0;
        for part in self.parts.values().filter(|part| !part.is_empty()) {
            let (cells, height) = (T::read(part)?, self.lines(part));
            for (target, source) in out.chunks_exact_mut(lines).zip(cells.chunks_exact(height).cycle()) {
                match source {
                    [cell] => target[first] = cell.clone(),
                    _ => target[first..first + height].clone_from_slice(source),
                }
            }
            first += height;
        }
        Ok(out)
    }

    fn names(&self, lines: usize) -> Result<Labels> {
        let along_lines = self.parts.values().find_map(|part| match is_matrix(part) {
            true => part.names_along(self.shared),
            false => element_names(part).filter(|names| names.len() == self.length),
        });
        let title = |part: Argument<'a>| part.name.or(part.label).filter(|_| self.lines(part.value) > 0);
        let has_names = |part: Argument<'a>| match is_matrix(part.value) {
            true => part.value.names_along(1 - self.shared).is_some(),
            false => title(part).is_some(),
        };
        let mut of_lines = None;
        if self.parts.iter().any(has_names) {
            let names = of_lines.insert(heap(lines)?);
            for part in self.parts.iter() {
                let end = names.len() + self.lines(part.value);
                match is_matrix(part.value) {
                    true => names.extend_from_slice(part.value.names_along(1 - self.shared).unwrap_or_default()),
                    false => names.extend(title(part).map(|title| Some(title.into()))),
                }
                names.resize(end, blank());
            }
        }
        let mut axes = [Axis::untitled(along_lines), Axis::untitled(of_lines.as_deref())];
        axes.swap(0, self.shared);
        Ok(if self.length == 0 { labels::of_array(&axes) } else { labels::if_any(&axes) })
    }
}
