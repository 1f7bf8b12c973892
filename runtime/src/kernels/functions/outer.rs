//! `outer` and `%o%`.

use super::callee::Callee;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::cell_count;
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis};
use crate::kernels::matrices::product;
use crate::kernels::vectors::rep::{Pattern, repeated};
use crate::storage::{Cells, Dynamic, Extents, View};

/// `x %o% y`.
pub fn outer_product(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    outer(x, y, View::MISSING, View::NULL)
}

/// R's `outer`.
pub fn outer(x: View<'_>, y: View<'_>, f: View<'_>, further: View<'_>) -> Result<Dynamic> {
    let mut dim = Extents::new();
    for side in [x, y] {
        dim.extend_from_slice(side.dim);
        dim.extend(side.dim.is_empty().then_some(side.len()));
    }
    let length = cell_count(&dim)?;
    let result = if f.is_missing() || matches!(f.cells, Cells::Character([Some(name)]) if &**name == "*") {
        if !further.is_empty() {
            return Err(Error::new("using ... with FUN = \"*\" is an error"));
        } else if let Cells::Null = y.cells {
            return Err(faults::NonNumericProduct::error(x.type_name(), y.type_name()));
        }
        product::tcrossprod(View::plain(x.cells), View::plain(y.cells))?
    } else {
        let callee = Callee::new(f, further)?;
        let left = repeated(x, Pattern { each: 1, counts: None, length })?;
        let right = repeated(y, Pattern { each: x.len(), counts: None, length })?;
        callee.call(&[left.view(), right.view()])?
    };
    if result.view().is_object() {
        return Err(Error::unsupported("a list or a factor from the function of `outer`"));
    }
    match coerce::highest_mode([result.view()])? {
        coerce::Mode::Null => return Err(faults::AttributeOnNull::error()),
        _ if result.view().len() != length => return Err(faults::DimsMismatch::error(length, result.view().len())),
        _ => {}
    }
    let names = x.names.or(y.names).and_then(|_| {
        let axes = [x, y].into_iter().flat_map(|side| (0..side.dim.len().max(1)).map(move |k| Axis::of(side, k)));
        labels::of_array(&axes.collect::<Vec<_>>())
    });
    Ok(Dynamic { data: result.data, dim, names })
}
