//! The results of calling a function many times, gathered into one vector.

use crate::faults::{self, Result};
use crate::kernels::common::buffer::{allowed, heap};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, element_names};
use crate::kernels::vectors::combine::{concatenate, joined_name};
use crate::storage::{Argument, Arguments, Data, Dynamic, Extents, Names, Text, View};
use smallvec::SmallVec;
use std::sync::Arc;

/// Results of one length. Any others would make a list.
#[derive(Default)]
pub struct Results {
    /// The cells, in runs of one mode: each is coerced once, straight to the final mode.
    runs: SmallVec<[Data; 1]>,
    /// The names of the results that have some, by the result's position.
    names: Vec<(usize, Arc<Names>)>,
    count: usize,
    width: usize,
}

impl Results {
    /// Adds a result.
    pub fn push(&mut self, result: Dynamic) -> Result<()> {
        let view = result.view();
        coerce::highest_mode([view])?;
        if self.count > 0 && view.len() != self.width {
            return Err(faults::ListResult::error());
        }
        self.width = view.len();
        allowed(self.width.saturating_mul(self.count + 1))?;
        self.names.extend(element_names(view).and(view.names).map(|names| (self.count, names.clone())));
        self.count += 1;
        macro_rules! join {
            ($run:expr, $cells:expr) => {{
                $run.try_reserve($cells.len()).map_err(|_| faults::TooLarge::error())?;
                $run.extend_from_slice(&$cells);
            }};
        }
        match (self.runs.last_mut(), result.data) {
            (Some(Data::Logical(run)), Data::Logical(cells)) | (Some(Data::Integer(run)), Data::Integer(cells)) => {
                join!(run, cells);
            }
            (Some(Data::Double(run)), Data::Double(cells)) => join!(run, cells),
            (Some(Data::Character(run)), Data::Character(cells)) => join!(run, cells),
            (Some(Data::Null), Data::Null) => {}
            (_, data) => self.runs.push(data),
        }
        Ok(())
    }

    /// The length of each result.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The names of the first result.
    pub fn first_names(&self) -> Option<&[Text]> {
        self.names.first().filter(|(position, _)| *position == 0)?.1.along.first()?.as_deref()
    }

    /// The names of the results, if all have the same.
    pub fn common_names(&self) -> Option<&[Text]> {
        let agree = |(_, names): &(usize, Arc<Names>)| names.along == self.names[0].1.along;
        self.first_names().filter(|_| self.names.len() == self.count && self.names.iter().all(agree))
    }

    /// Takes all the cells, in their highest mode.
    pub fn take_cells(&mut self) -> Result<Data> {
        if self.runs.len() <= 1 {
            return Ok(self.runs.pop().unwrap_or_default());
        }
        let runs: Vec<_> = self.runs.iter().map(|run| Argument::positional(View::plain(run.cells()))).collect();
        concatenate(Arguments::Borrowed(&runs))
    }

    /// What `sapply` makes of the results, each of which is called by its entry in `outer`.
    pub fn simplified(mut self, outer: Option<&[Text]>) -> Result<Dynamic> {
        let data = self.take_cells()?;
        match self.width {
            0 => Err(faults::ListResult::error()),
            1 if self.names.is_empty() => {
                Ok(Dynamic { names: labels::of_vector(outer.map(<[Text]>::to_vec)), ..data.into() })
            }
            1 => {
                let mut names = heap(self.count)?;
                names.extend((0..self.count).map(|at| outer.map_or_else(labels::blank, |outer| outer[at].clone())));
                for (at, inner) in &self.names {
                    let inner = inner.along[0].as_ref().map(|inner| &inner[0]);
                    if inner != Some(&labels::blank()) {
                        names[*at] = joined_name(Some(names[*at].as_deref().unwrap_or("NA")), inner, 0, 1);
                    }
                }
                Ok(Dynamic { names: labels::of_vector(Some(names)), ..data.into() })
            }
            width => {
                let names = labels::if_any(&[self.first_names(), outer].map(labels::Axis::untitled));
                Ok(Dynamic { data, dim: Extents::from_slice(&[width, self.count]), names })
            }
        }
    }
}
