//! Choosing each cell from one of several values.

use super::recycle::zip;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{Mode, doubles, flag, highest_mode, integers, logicals, texts, to_mode};
use crate::kernels::common::collate::collate;
use crate::kernels::common::results::shaped_like;
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_DOUBLE, NA_INTEGER, Text, View};
use std::cmp::Ordering;

/// `ifelse(test, yes, no)`. A side that is never chosen has no say in the mode, and may even have failed.
pub fn ifelse(test: View<'_>, yes: View<'_>, no: View<'_>) -> Result<Dynamic> {
    let mask = logicals(test)?;
    let used = |side, cell: i32| match (mask.contains(&cell), side) {
        (false, _) => Ok(View::NULL),
        (true, View { cells: Cells::Null, .. }) => Err(faults::EmptyReplacement::error()),
        (true, side) => Ok(side),
    };
    let (yes, no) = (used(yes, 1)?, used(no, 0)?);
    let data = match highest_mode([yes, no])? {
        Mode::Null | Mode::Logical => Data::Logical(select(&mask, &logicals(yes)?, &logicals(no)?, NA_INTEGER)),
        Mode::Integer => Data::Integer(select(&mask, &integers(yes)?, &integers(no)?, NA_INTEGER)),
        Mode::Double => Data::Double(select(&mask, &doubles(yes)?, &doubles(no)?, NA_DOUBLE)),
        Mode::Character => Data::Character(select(&mask, &texts(yes)?, &texts(no)?, None).into_vec()),
    };
    Ok(shaped_like(data, test))
}

fn select<T: Clone>(mask: &[i32], yes: &[T], no: &[T], na: T) -> Buffer<T> {
    let [yes, no] = [yes, no].map(|side| if side.is_empty() { std::slice::from_ref(&na) } else { side });
    let sides = yes.iter().cycle().zip(no.iter().cycle());
    let chosen = mask.iter().zip(sides).map(|(&cell, (yes, no))| match cell {
        NA_INTEGER => &na,
        0 => no,
        _ => yes,
    });
    chosen.cloned().collect()
}

/// `pmin(..., na.rm)`.
pub fn pmin(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    parallel(dots, flag(na_rm, "na.rm", false)?, Ordering::Less)
}

/// `pmax(..., na.rm)`.
pub fn pmax(dots: View<'_>, na_rm: View<'_>) -> Result<Dynamic> {
    parallel(dots, flag(na_rm, "na.rm", false)?, Ordering::Greater)
}

fn parallel(dots: View<'_>, na_rm: bool, side: Ordering) -> Result<Dynamic> {
    let values = dots.items().values();
    let first = values.clone().next().ok_or_else(|| Error::new("no arguments"))?;
    if let Some(function) = values.clone().find(|x| matches!(x.cells, Cells::Function(_))) {
        return Err(faults::Incomparable::error(first.type_name(), function.type_name()));
    }
    let mode = highest_mode(values.clone())?;
    if values.len() == 1 {
        return Ok(first.to_dynamic());
    }
    let lengths = values.clone().map(View::len);
    let len = if lengths.clone().any(|len| len == 0) { 0 } else { lengths.clone().max().unwrap_or(0) };
    if let Some(short) = lengths.clone().find(|short| len > 0 && len % short != 0) {
        return Err(faults::UnevenParallel::error(len, short));
    }
    let data = if mode == Mode::Character {
        let mut best: Vec<Text> = texts(first)?.iter().cycle().take(len).cloned().collect();
        for x in values.skip(1) {
            for (old, new) in best.iter_mut().zip(texts(x)?.iter().cycle()) {
                let replace = match (&old, new) {
                    (Some(old), Some(new)) => collate(new, old) == side,
                    _ => new.is_some() == na_rm,
                };
                if replace {
                    old.clone_from(new);
                }
            }
        }
        Data::Character(best)
    } else {
        let sign = f64::from(side as i8);
        let mut best: Buffer<f64> = doubles(first)?.iter().copied().cycle().take(len).collect();
        for x in values.skip(1) {
            best = zip(&best, &doubles(x)?, |old, new| {
                if (if na_rm { old } else { new }).is_nan() | (new * sign > old * sign) { new } else { old }
            });
        }
        if mode == Mode::Double {
            Data::Double(best)
        } else {
            to_mode(View::plain(Cells::Double(&best)), Mode::Integer)?
        }
    };
    Ok(shaped_like(data, if first.len() == len { first } else { View::NULL }))
}
