//! `array` and `dim<-`.

use super::matrix::filling;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, unusable};
use crate::kernels::common::buffer::{cell_count, rearranged, recycled};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self};
use crate::storage::{Cells, Dynamic, Extents, View};

/// R's `array`.
pub fn array(data: View<'_>, dim: View<'_>, dimnames: View<'_>) -> Result<Dynamic> {
    let data = filling(data)?;
    let dim = if dim.is_missing() { Extents::from_slice(&[data.len()]) } else { array_extents(dim)? };
    let count = cell_count(&dim)?;
    if data.is_empty() && count > 0 {
        return Err(faults::EmptyData::error(count));
    }
    let data = rearranged!(data, |cells| recycled(cells, count)?);
    // Unlike `matrix`, `array` ignores any empty `dimnames`.
    let dimnames = if coerce::mode_of(dimnames).is_some() && dimnames.is_empty() { View::NULL } else { dimnames };
    Ok(Dynamic { data, names: labels::from_list(dimnames, &dim)?, dim })
}

fn array_extents(dim: View<'_>) -> Result<Extents> {
    let extents = coerce::doubles(dim)?;
    if extents.is_empty() {
        return Err(faults::EmptyDim::error());
    }
    let negative = match extents.iter().map(|number| number.trunc()).product::<f64>() >= 0.0 {
        true => faults::NegativeDims::error,
        false => faults::NegativeLength::error,
    };
    let extent = |&number: &f64| if number > -1.0 { Ok(number as usize) } else { Err(negative()) };
    extents.iter().map(extent).collect()
}

/// `dim(x) <- value`.
pub fn set_dim(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    match (x.cells, value.cells) {
        (Cells::Missing | Cells::Failed(_), _) => return Err(unusable(x)),
        (_, Cells::Null) => return Ok(x.cells.to_data().into()),
        (Cells::Null, _) => return Err(faults::AttributeOnNull::error()),
        (Cells::Function(_), _) => return Err(Error::new("invalid first argument, must be vector (list or atomic)")),
        (_, Cells::Character(_) | Cells::Function(_)) => {
            return Err(Error::new("invalid second argument, must be numeric or NULL"));
        }
        _ => {}
    }
    let extent = |&number: &f64| match number {
        _ if number.is_nan() => Err(Error::new("the dims contain missing values")),
        ..=-1.0 => Err(faults::NegativeDims::error()),
        _ => buffer::allowed(number as usize),
    };
    let dim: Extents = coerce::doubles(value)?.iter().map(extent).collect::<Result<_>>()?;
    if dim.is_empty() {
        return Err(faults::EmptyNewDim::error());
    }
    match dim.iter().fold(1, |product: usize, &extent| product.saturating_mul(extent)) {
        product if product == x.len() => Ok(Dynamic { data: x.cells.to_data(), dim, names: None }),
        product => Err(faults::DimsMismatch::error(product, x.len())),
    }
}
