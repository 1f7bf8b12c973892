//! `solve` and `det`.

use super::lu::Lu;
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{self, unusable};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, Axis};
use crate::storage::{Buffer, Cells, Data, Dynamic, Extents, Text, View};

/// R's `solve`.
pub fn solve(a: View<'_>, b: View<'_>) -> Result<Dynamic> {
    match a.cells {
        Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_) => {}
        Cells::Null | Cells::Function(_) => return Err(faults::NotVector::error(a.type_name())),
        Cells::Character(_) => return Err(faults::NonNumericSystem::error()),
        _ => return Err(unusable(a)),
    }
    let order = match a.dim.try_into().unwrap_or([a.len(), 1]) {
        [0, _] => return Err(Error::new("'a' is 0-diml")),
        [rows, columns] if rows != columns => return Err(faults::NotSquare::error(rows, columns)),
        [order, _] => order,
    };
    let sides = if b.is_missing() { None } else { Some(coerce::doubles(b)?) };
    let [rows, columns] = if b.is_missing() { [order, order] } else { b.dim.try_into().unwrap_or([b.len(), 1]) };
    if columns == 0 {
        return Err(Error::new("no right-hand side in 'b'"));
    } else if rows != order {
        return Err(faults::IncompatibleSystem::error(rows, columns, order));
    }

    let factors = Lu::new(&coerce::doubles(a)?, order)?;
    if let Some(at) = factors.zero_pivot().map(|pivot| pivot + 1) {
        return Err(Error::new(format!("Lapack routine dgesv: system is exactly singular: U[{at},{at}] = 0")));
    }
    let solution = match &sides {
        Some(sides) => {
            if !factors.is_clearly_regular()? {
                factors.inverse()?;
            }
            factors.solve(sides)?
        }
        None => factors.inverse()?,
    };

    let data = Data::Double(solution);
    let unknowns = a.names_along(1).filter(|_| a.dim.len() == 2);
    if !b.is_missing() && b.dim.len() != 2 {
        return Ok(Dynamic { names: labels::of_vector(unknowns.map(<[Text]>::to_vec)), ..data.into() });
    }
    let systems = if b.is_missing() { a.names_along(0).filter(|_| a.dim.len() <= 2) } else { b.names_along(1) };
    let names = labels::if_any(&[Axis::untitled(unknowns), Axis::untitled(systems)]);
    Ok(Dynamic { data, dim: Extents::from_slice(&[rows, columns]), names })
}

/// R's `det`.
pub fn det(x: View<'_>) -> Result<Dynamic> {
    let order = match (x.cells, x.dim) {
        (Cells::Missing | Cells::Failed(_), _) => return Err(unusable(x)),
        (_, &[rows, columns]) if rows != columns => return Err(faults::NotSquareDeterminant::error(rows, columns)),
        (_, &[order, _]) => order,
        _ => return Err(faults::NeedsDeterminant::error(buffer::rank(x))),
    };
    let cells = coerce::doubles(x)?;
    let value = match cells.iter().find(|cell| cell.is_nan()) {
        Some(&missing) => missing,
        None if order == 0 => 1.0,
        None => Lu::new(&cells, order)?.determinant(),
    };
    Ok(Data::Double(Buffer::from_slice(&[value])).into())
}
