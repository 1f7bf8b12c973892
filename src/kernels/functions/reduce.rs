//! `Reduce`.

use super::callee::Callee;
use super::gather::Results;
use super::sapply::element_count;
use crate::faults::{self, Result};
use crate::kernels::common::buffer::{heap, item};
use crate::kernels::common::coerce::{self};
use crate::storage::{Cells, Dynamic, View};

/// R's `Reduce`.
pub fn reduce(f: View<'_>, x: View<'_>, init: View<'_>, right: View<'_>, accumulate: View<'_>) -> Result<Dynamic> {
    let callee = Callee::new(f, View::NULL)?;
    let from_right = coerce::flag(right, "right", false)?;
    let accumulate = coerce::flag(accumulate, "accumulate", false)?;
    let count = element_count(x)?;
    let mut elements = (0..count).map(|step| item(x, if from_right { count - 1 - step } else { step }));
    let mut state = match init.cells {
        Cells::Missing => match elements.next() {
            Some(first) => first.to_dynamic(),
            None => return Ok(Dynamic::default()),
        },
        Cells::Failed(error) => return Err(error.clone()),
        _ => init.to_dynamic(),
    };
    let mut states = heap(if accumulate { count + 1 } else { 0 })?;
    for element in elements {
        let next = callee.call(&if from_right { [element, state.view()] } else { [state.view(), element] })?;
        let previous = std::mem::replace(&mut state, next);
        if accumulate {
            states.push(previous);
        }
    }
    if states.is_empty() {
        return Ok(state);
    }
    states.push(state);
    if from_right {
        states.reverse();
    }
    let mut results = Results::default();
    states.into_iter().try_for_each(|state| results.push(state))?;
    if results.width() == 1 { results.simplified(None) } else { Err(faults::ListResult::error()) }
}
