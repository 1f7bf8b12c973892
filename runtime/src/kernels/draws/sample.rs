//! `sample` and `sample.int`.

use super::{uniform, weighted};
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce;
use crate::kernels::objects::subscript::elements;
use crate::storage::{Cells, Data, Dynamic, Generator, MAX_LENGTH, View};

/// R's `sample`. One number of 1 or more stands for the whole numbers up to it.
pub fn sample(x: View<'_>, size: View<'_>, replace: View<'_>, prob: View<'_>) -> Result<Dynamic> {
    match x.cells {
        Cells::Integer(&[n]) if n >= 1 && x.levels().is_none() => sample_int(x, size, replace, prob),
        Cells::Double(&[n]) if n >= 1.0 && n.is_finite() => sample_int(x, size, replace, prob),
        Cells::Missing | Cells::Failed(_) => Err(coerce::not_a_vector(x, "any")),
        _ => elements(x, positions(x.len(), size, replace, prob)?.view()),
    }
}

/// R's `sample.int`.
pub fn sample_int(n: View<'_>, size: View<'_>, replace: View<'_>, prob: View<'_>) -> Result<Dynamic> {
    if n.len() != 1 {
        return Err(coerce::wrong_mode(&[n], faults::LongPopulation::error(n.len())));
    }
    if !matches!(n.cells, Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_)) {
        return Err(Error::new("non-numeric argument to binary operator"));
    }
    match coerce::doubles(n)?[0] {
        count if count < 0.0 || !count.is_finite() => Err(faults::EmptyPopulation::error()),
        count if count > MAX_LENGTH as f64 => Err(Error::unsupported("a sample from more than 2147483647 numbers")),
        count if count > 0.0 && count < 1.0 => Err(Error::unsupported("a sample from a fraction below 1")),
        count => positions(count as usize, if size.is_missing() { n } else { size }, replace, prob),
    }
}

/// A sample of the positions from 1 to `population`.
fn positions(population: usize, size: View<'_>, replace: View<'_>, prob: View<'_>) -> Result<Dynamic> {
    let size = if size.is_missing() { population } else { sample_size(size)? };
    if !replace.is_missing() && replace.len() != 1 {
        return Err(coerce::wrong_mode(&[replace], coerce::invalid("replace")));
    }
    let replace = coerce::flag(replace, "replace", false)?;
    if population == 0 && size > 0 {
        return Err(faults::EmptyPopulation::error());
    }
    if !replace && size > population {
        return Err(faults::LargeSample::error(size, population));
    }
    let drawn = match prob.cells {
        Cells::Missing | Cells::Null => {
            Generator::with(|generator| uniform::positions(generator, population as u32, size, replace))
        }
        _ if prob.len() != population => {
            Err(coerce::wrong_mode(&[prob], faults::WrongProbabilities::error(prob.len(), population)))
        }
        _ => {
            let weights = coerce::doubles(prob)?;
            Generator::with(|generator| weighted::positions(generator, &weights, size, replace))
        }
    }?;
    Ok(Data::Integer(coerce::map(&drawn, |&position| position as i32 + 1)).into())
}

fn sample_size(size: View<'_>) -> Result<usize> {
    let count = match size.cells {
        Cells::Integer([_]) | Cells::Double([_]) | Cells::Character([_]) => coerce::doubles(size)?[0],
        _ => f64::NAN,
    };
    match count > -1.0 && count.is_finite() {
        true => Ok(count as usize),
        false => Err(coerce::wrong_mode(&[size], faults::InvalidSampleSize::error())),
    }
}
