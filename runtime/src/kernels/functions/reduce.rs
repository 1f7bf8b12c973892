//! `Reduce`.

use super::callee::Callee;
use super::gather::Results;
use super::sapply::element_count;
use crate::faults::Result;
use crate::kernels::common::buffer::heap;
use crate::kernels::common::coerce::{self};
use crate::kernels::objects::list::element;
use crate::storage::{Cells, Dynamic, View};

/// R's `Reduce`.
pub fn reduce(f: View<'_>, x: View<'_>, init: View<'_>, right: View<'_>, accumulate: View<'_>) -> Result<Dynamic> {
    let callee = Callee::new(f, View::NULL)?;
    let from_right = coerce::flag(right, "right", false)?;
    let accumulate = coerce::flag(accumulate, "accumulate", false)?;
    let count = element_count(x)?;
    let mut elements = (0..count).map(|step| element(x, if from_right { count - 1 - step } else { step }));
    let mut state = match init.cells {
        Cells::Missing => match elements.next() {
            Some(first) => first.view().to_dynamic(),
            None => return Ok(Dynamic::default()),
        },
        Cells::Failed(error) => return Err(error.clone()),
        _ => init.to_dynamic(),
    };
    let mut states = heap(if accumulate { count + 1 } else { 0 })?;
    for next in elements {
        let next = callee.call(&if from_right { [next.view(), state.view()] } else { [state.view(), next.view()] })?;
        let previous = std::mem::replace(&mut state, next);
        if accumulate {
            states.push(previous);
        }
    }
    if !accumulate || states.is_empty() && state.view().len() == 1 && init.is_missing() {
        return Ok(state);
    }
    states.push(state);
    if from_right {
        states.reverse();
    }
    let mut results = Results::default();
    states.into_iter().try_for_each(|state| results.push(state))?;
    if results.width() == Some(1) { results.simplified(None, false) } else { results.into_list(None) }
}
