//! Dropping extents of 1.

use crate::faults::Result;
use crate::kernels::common::buffer::unusable;
use crate::kernels::common::labels::{self, Axis};
use crate::storage::{Cells, Dynamic, Text, View};

/// R's `drop`.
pub fn drop(x: View<'_>) -> Result<Dynamic> {
    if matches!(x.cells, Cells::Missing | Cells::Failed(_)) {
        Err(unusable(x))
    } else {
        Ok(without_ones(x.to_dynamic()))
    }
}

/// `x` without its extents of 1.
pub fn without_ones(mut x: Dynamic) -> Dynamic {
    if !x.dim.contains(&1) {
        return x;
    }
    if x.names.is_some() {
        let view = x.view();
        let mut axes: Vec<_> = (0..x.dim.len()).filter(|&k| x.dim[k] != 1).map(|k| Axis::of(view, k)).collect();
        if axes.is_empty() {
            // A single cell keeps a name only if there is no choice between several.
            axes.extend((0..x.dim.len()).map(|k| Axis::of(view, k)).filter(|axis| axis.names.is_some()));
            axes.truncate(if axes.len() == 1 { 1 } else { 0 });
        }
        x.names = match axes[..] {
            [axis] => labels::of_vector(axis.names.map(<[Text]>::to_vec)),
            _ => labels::if_any(&axes),
        };
    }
    x.dim.retain(|extent| *extent != 1);
    if x.dim.len() == 1 {
        x.dim.clear();
    }
    x
}
