//! `solve` and `det`, by LU factorisation with partial pivoting.

use super::buffer::{self, filled, room, transposed, unusable};
use super::labels::{self, Axis};
use crate::faults::{self, Error, Result};
use crate::kernels::coerce;
use crate::storage::{Buffer, Cells, Data, Dynamic, Extents, Text, View};
use lair::decomposition::lu::Factorized;
use ndarray::{Array1, Array2, ArrayView1, OwnedRepr};

type Factors = Factorized<f64, OwnedRepr<f64>>;

/// R's `solve`.
pub fn solve(a: View<'_>, b: View<'_>) -> Result<Dynamic> {
    match a.cells {
        Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_) => {}
        Cells::Null | Cells::Function(_) => return Err(faults::NotVector::error(a.type_name())),
        Cells::Character(_) => return Err(Error::new("'a' must be a numeric matrix")),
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
        return Err(faults::IncompatibleSystem::error(rows, order));
    }

    let cells = coerce::doubles(a)?;
    let factors = factorise(&cells, order)?;
    let size = one_norm(&cells, order);
    if size.is_finite() && factors.is_singular() {
        let at = factors.u().diag().iter().position(|&pivot| pivot == 0.0).unwrap_or(0) + 1;
        return Err(Error::new(format!("Lapack routine dgesv: system is exactly singular: U[{at},{at}] = 0")));
    }
    let solution = match &sides {
        Some(sides) => {
            if !is_clearly_regular(&factors, order, size)? {
                checked_inverse(&factors, order, size)?;
            }
            solve_each(&factors, sides, order)?
        }
        None => checked_inverse(&factors, order, size)?,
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
        _ => return Err(faults::NeedsMatrix::error(buffer::rank(x))),
    };
    let cells = coerce::doubles(x)?;
    let value = match cells.iter().find(|cell| cell.is_nan()) {
        Some(&missing) => missing,
        None if order == 0 => 1.0,
        None => determinant(&factorise(&cells, order)?),
    };
    Ok(Data::Double(Buffer::from_slice(&[value])).into())
}

fn determinant(factors: &Factors) -> f64 {
    if factors.is_singular() {
        return 0.0;
    }
    let (permutation, upper) = (factors.p(), factors.u());
    let targets: Vec<_> = permutation.rows().into_iter().map(|row| row.iter().position(|&cell| cell != 0.0)).collect();
    let inversions: usize = (0..targets.len()).map(|k| targets[..k].iter().filter(|&&t| t > targets[k]).count()).sum();
    let negatives = upper.diag().iter().filter(|&&pivot| pivot < 0.0).count();
    // Summing logarithms avoids overflow on the way, and rounds as R does.
    let size = upper.diag().iter().map(|pivot| pivot.abs().ln()).sum::<f64>().exp();
    if (inversions + negatives).is_multiple_of(2) { size } else { -size }
}

fn factorise(cells: &[f64], order: usize) -> Result<Factors> {
    // On rows, `lair` eliminates in LAPACK's order, so that the same matrices come out exactly singular.
    let rows = transposed(cells, order, order)?.into_vec();
    Array2::from_shape_vec((order, order), rows).map(Factors::from).map_err(|_| faults::TooLarge::error())
}

fn solve_each(factors: &Factors, sides: &[f64], order: usize) -> Result<Buffer<f64>> {
    let mut out = room(sides.len())?;
    for side in sides.chunks_exact(order) {
        let solution: Array1<f64> =
            factors.solve(&ArrayView1::from(side)).map_err(|_| faults::IncompatibleSystem::error(side.len(), order))?;
        out.extend(solution);
    }
    Ok(out)
}

/// The largest sum of magnitudes in a column; infinite if a cell is not a number.
fn one_norm(cells: &[f64], order: usize) -> f64 {
    let sums = cells.chunks_exact(order).map(|column| column.iter().map(|cell| cell.abs()).sum::<f64>());
    sums.fold(0.0, |largest, sum| if sum.is_nan() { f64::INFINITY } else { largest.max(sum) })
}

/// Whether two trial solutions put the condition number so far below the limit that the inverse is not needed.
fn is_clearly_regular(factors: &Factors, order: usize, size: f64) -> Result<bool> {
    // No null vector of a matrix that people write is orthogonal to both of these irregular columns.
    let trials = buffer::collect((0..2 * order).map(|k| ((k + 1) as f64).powi(2).sin()))?;
    Ok(size * one_norm(&solve_each(factors, &trials, order)?, order) < 1e10)
}

/// The inverse of a matrix whose one-norm is `size`, unless it is too ill-conditioned to mean anything.
fn checked_inverse(factors: &Factors, order: usize, size: f64) -> Result<Buffer<f64>> {
    let mut identity = filled(order * order, 0.0)?;
    identity.iter_mut().step_by(order + 1).for_each(|cell| *cell = 1.0);
    let inverse = solve_each(factors, &identity, order)?;
    let reciprocal = if size.is_finite() { 1.0 / one_norm(&inverse, order) / size } else { 0.0 };
    if reciprocal >= f64::EPSILON {
        return Ok(inverse);
    }
    let reciprocal = crate::print::number::double_text(reciprocal, 6);
    Err(Error::new(format!("system is computationally singular: reciprocal condition number = {reciprocal}")))
}
