//! The results of calling a function many times, gathered into one vector, matrix or list.

use crate::faults::{self, Result};
use crate::kernels::common::buffer::{allowed, heap, needs_list, part};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis, element_names};
use crate::kernels::common::results::list;
use crate::kernels::objects::combine;
use crate::kernels::vectors::combine::concatenate;
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, Extents, Item, Text, View};

/// Results. The commonest are packed into one vector as they come, so that each costs no allocation.
#[derive(Default)]
pub struct Results {
    /// The cells of the first `packed` results: plain vectors of one mode and one length, without names.
    cells: Data,
    packed: usize,
    /// The results after those, as they came.
    others: Vec<Item>,
}

impl Results {
    /// Adds a result.
    pub fn push(&mut self, result: Dynamic) -> Result<()> {
        let view = result.view();
        if !needs_list(view) {
            coerce::highest_mode([view])?;
        }
        let (so_far, length) = (View::plain(self.cells.cells()).len(), view.len());
        let is_bare = length > 0 && view.dim.is_empty() && view.names.is_none() && !needs_list(view);
        let fits = is_bare && self.others.is_empty() && so_far == self.packed * length;
        allowed(so_far.saturating_add(length))?;
        macro_rules! join {
            ($run:expr, $cells:expr) => {{
                $run.try_reserve(length).map_err(|_| faults::TooLarge::error())?;
                $run.extend_from_slice($cells);
            }};
        }
        match (&mut self.cells, view.cells) {
            (Data::Null, _) if fits => self.cells = result.data,
            (Data::Logical(run), Cells::Logical(cells)) | (Data::Integer(run), Cells::Integer(cells)) if fits => {
                join!(run, cells);
            }
            (Data::Double(run), Cells::Double(cells)) if fits => join!(run, cells),
            (Data::Character(run), Cells::Character(cells)) if fits => join!(run, cells),
            _ => {
                self.others.push(result.into());
                return Ok(());
            }
        }
        self.packed += 1;
        Ok(())
    }

    /// The results in order.
    pub fn views(&self) -> impl Iterator<Item = View<'_>> + Clone {
        let cells = View::plain(self.cells.cells());
        let width = cells.len() / self.packed.max(1);
        (0..self.packed)
            .map(move |at| part(cells, at * width..(at + 1) * width))
            .chain(self.others.iter().map(Item::view))
    }

    /// The results but for packed ones after the first, which are like it.
    fn distinct(&self) -> impl Iterator<Item = View<'_>> + Clone {
        self.views().take(self.packed.min(1)).chain(self.others.iter().map(Item::view))
    }

    /// The length of each result, if there are some and they have the same.
    pub fn width(&self) -> Option<usize> {
        let width = self.views().next()?.len();
        self.distinct().all(|result| result.len() == width).then_some(width)
    }

    /// The names of the results, if all have the same.
    pub fn common_names(&self) -> Option<&[Text]> {
        let first = element_names(self.views().next()?)?;
        self.distinct().all(|result| element_names(result) == Some(first)).then_some(first)
    }

    /// Takes all the cells, in their highest mode. Factors give their levels' names.
    pub fn take_cells(&mut self) -> Result<Data> {
        if self.others.is_empty() {
            return Ok(std::mem::take(&mut self.cells));
        }
        let all = [View::plain(self.cells.cells())].into_iter().chain(self.others.iter().map(Item::view));
        let parts: Vec<_> = all.map(Argument::positional).collect();
        match combine::of_factors(Arguments::Borrowed(&parts[usize::from(self.packed == 0)..]))? {
            Some(factor) => Ok(Data::Character(factor.view().labels().unwrap_or_default())),
            None => concatenate(Arguments::Borrowed(&parts)),
        }
    }

    /// The results as a list with these names.
    pub fn into_list(self, names: Option<&[Text]>) -> Result<Dynamic> {
        let mut items = heap(self.packed + self.others.len())?;
        items.extend(self.views().take(self.packed).map(Item::from));
        items.extend(self.others);
        Ok(list(items, names.map(<[Text]>::to_vec)))
    }

    /// What `sapply` makes of the results, each of which is called by its entry in `outer`. With `higher`, results that
    /// are arrays of the same extents keep them.
    pub fn simplified(mut self, outer: Option<&[Text]>, higher: bool) -> Result<Dynamic> {
        let count = self.packed + self.others.len();
        match self.width() {
            None | Some(0) => self.into_list(outer),
            Some(1) if self.others.is_empty() => {
                Ok(Dynamic { names: labels::of_vector(outer.map(<[Text]>::to_vec)), ..self.cells.into() })
            }
            Some(1) => {
                let name = |at: usize| outer.map(|outer| outer[at].as_deref().unwrap_or("NA"));
                let parts = self.views().enumerate().map(|(at, value)| Argument { name: name(at), label: None, value });
                let parts: Vec<_> = parts.collect();
                let parts = Arguments::Borrowed(&parts);
                combine::of_factors(parts)?.map_or_else(|| crate::kernels::vectors::combine::c(parts.view()), Ok)
            }
            Some(width) => {
                let first = self.views().next().unwrap_or(View::NULL);
                let keeps = higher && !first.dim.is_empty() && self.distinct().all(|result| result.dim == first.dim);
                if higher && (first.rows().is_some() || first.names.is_some_and(|names| names.titles.is_some())) {
                    return Err(faults::Error::unsupported("data frames or tables as the layers of an array"));
                }
                let mut dim = if keeps { first.dim.into() } else { Extents::from_slice(&[width]) };
                let inner = (0..dim.len()).map(|k| if keeps { first.names_along(k) } else { element_names(first) });
                let names = labels::if_any(&inner.chain([outer]).map(Axis::untitled).collect::<Vec<_>>());
                dim.push(count);
                Ok(Dynamic { data: self.take_cells()?, dim, names })
            }
        }
    }
}
