//! Finding cells: by truth, by size and by equality.

use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{Mode, doubles, highest_mode, integers, map, mode_of, texts, to_mode, wrong_mode};
use crate::kernels::common::results::{cells_at, element_names, from_one, named, names_at, rows_at};
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_DOUBLE, NA_INTEGER, Names, View, is_na_double};
use smallvec::smallvec;
use std::collections::HashMap;
use std::hash::Hash;
use std::sync::Arc;

/// `which(x)`.
pub fn which(x: View<'_>) -> Result<Dynamic> {
    let Cells::Logical(cells) = x.cells else {
        return Err(wrong_mode(&[x], faults::NotLogical::error(x.type_name())));
    };
    let positions: Buffer<usize> = (0..cells.len()).filter(|&at| cells[at] == 1).collect();
    Ok(named_positions(x, &positions))
}

/// `which.min(x)`.
pub fn which_min(x: View<'_>) -> Result<Dynamic> {
    which_extreme(x, -1.0)
}

/// `which.max(x)`.
pub fn which_max(x: View<'_>) -> Result<Dynamic> {
    which_extreme(x, 1.0)
}

fn which_extreme(x: View<'_>, sign: f64) -> Result<Dynamic> {
    let cells = doubles(x)?;
    let candidates = cells.iter().map(|x| x * sign).enumerate().filter(|(_, x)| !x.is_nan());
    Ok(match candidates.reduce(|best, next| if next.1 > best.1 { next } else { best }) {
        Some((at, _)) => named_positions(x, &[at]),
        None => from_one(&[]).into(),
    })
}

fn named_positions(x: View<'_>, positions: &[usize]) -> Dynamic {
    named(from_one(positions), names_at(element_names(x), positions))
}

/// `match(x, table, nomatch)`.
pub fn match_in(x: View<'_>, table: View<'_>, nomatch: View<'_>) -> Result<Dynamic> {
    let nomatch = if nomatch.is_missing() { None } else { integers(nomatch)?.first().copied() };
    let cells = map(&lookup(x, table)?, |found| found.map_or(nomatch.unwrap_or(NA_INTEGER), |at| at as i32 + 1));
    Ok(Data::Integer(cells).into())
}

/// `x %in% table`.
pub fn is_in(x: View<'_>, table: View<'_>) -> Result<Dynamic> {
    Ok(Data::Logical(map(&lookup(x, table)?, |found| found.is_some().into())).into())
}

/// `unique(x)`: of an array, its distinct rows.
pub fn unique(x: View<'_>) -> Result<Dynamic> {
    let repeats = repeats(x, "unique")?;
    let firsts: Buffer<usize> = (0..repeats.len()).filter(|&at| !repeats[at]).collect();
    Ok(if x.dim.is_empty() { cells_at(x, &firsts).into() } else { rows_at(x, &firsts) })
}

/// `duplicated(x)`: of an array, for each row.
pub fn duplicated(x: View<'_>) -> Result<Dynamic> {
    let data = Data::Logical(map(&repeats(x, "duplicated")?, |&repeated| repeated.into()));
    Ok(match x.dim {
        [] => data.into(),
        // R leaves the extents alone when a row has at most one cell.
        [_, rest @ ..] if rest.contains(&0) || rest.iter().all(|&extent| extent == 1) => {
            Dynamic { data, dim: x.dim.into(), names: x.names.cloned() }
        }
        &[rows, ..] => {
            let names = x.names.map(|names| {
                let titles = names.titles.as_ref().map(|titles| titles[..1].to_vec());
                Arc::new(Names { along: names.along[..1].to_vec(), titles, ..Names::default() })
            });
            Dynamic { data, dim: smallvec![rows], names }
        }
    })
}

/// `union(x, y)`.
pub fn union(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    let mode = common_mode(x, y)?;
    let mut both = to_mode(x, mode)?;
    match (&mut both, to_mode(y, mode)?) {
        (Data::Logical(x), Data::Logical(y)) | (Data::Integer(x), Data::Integer(y)) => x.extend(y),
        (Data::Double(x), Data::Double(y)) => x.extend(y),
        (Data::Character(x), Data::Character(y)) => x.extend(y),
        _ => {}
    }
    unique(View::plain(both.cells()))
}

/// `intersect(x, y)`.
pub fn intersect(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    if mode_of(x) == Some(Mode::Null) || mode_of(y) == Some(Mode::Null) {
        return Ok(Dynamic::default());
    }
    to_mode(filtered(x, y, true)?.view(), common_mode(x, y)?).map(Dynamic::from)
}

/// `setdiff(x, y)`.
pub fn setdiff(x: View<'_>, y: View<'_>) -> Result<Dynamic> {
    filtered(x, y, false)
}

/// The distinct cells of `x` that are, or are not, in `y`.
fn filtered(x: View<'_>, y: View<'_>, present: bool) -> Result<Dynamic> {
    let found = lookup(x, y)?;
    let kept: Buffer<usize> = (0..found.len()).filter(|&at| found[at].is_some() == present).collect();
    unique(View::plain(cells_at(x, &kept).cells()))
}

/// Whether each cell of a vector, or row of an array, equals an earlier one.
fn repeats(x: View<'_>, function: &str) -> Result<Buffer<bool>> {
    if matches!(x.cells, Cells::Function(_)) {
        return Err(Error::new(format!("{function}() applies only to vectors")));
    }
    let cells = lookup(x, x)?;
    let rows = x.dim.first().copied().unwrap_or(x.len()).min(x.len());
    // Rows that agree so far share the position of the first of them; each further column splits them.
    let mut columns = cells.chunks(rows.max(1));
    let mut firsts = Buffer::from_slice(columns.next().unwrap_or_default());
    for column in columns {
        let pair = |(a, b): (&Option<u32>, &Option<u32>)| u64::from(a.unwrap_or(0)) << 32 | u64::from(b.unwrap_or(0));
        let keys: Buffer<u64> = firsts.iter().zip(column).map(pair).collect();
        firsts = first_positions(&keys, &keys);
    }
    Ok((0..).zip(firsts).map(|(at, first)| first != Some(at)).collect())
}

fn common_mode(x: View<'_>, y: View<'_>) -> Result<Mode> {
    if [x, y].iter().any(|side| matches!(side.cells, Cells::Function(_))) {
        return Err(Error::new("'match' requires vector arguments"));
    }
    highest_mode([x, y])
}

/// Where each cell of `x` first stands in `table`.
fn lookup(x: View<'_>, table: View<'_>) -> Result<Buffer<Option<u32>>> {
    if common_mode(x, table)? == Mode::Character {
        return Ok(first_positions(&texts(x)?, &texts(table)?));
    }
    // The two zeros are one key, as are all `NA`s, and all other NaNs.
    let key = |&x: &f64| match x {
        _ if is_na_double(x) => NA_DOUBLE.to_bits(),
        _ if x.is_nan() => f64::NAN.to_bits(),
        _ => (x + 0.0).to_bits(),
    };
    Ok(first_positions(&map(&doubles(x)?, key), &map(&doubles(table)?, key)))
}

fn first_positions<T: Hash + Eq>(keys: &[T], table: &[T]) -> Buffer<Option<u32>> {
    if keys.len().min(table.len()) <= 16 {
        return map(keys, |key| table.iter().position(|entry| entry == key).map(|at| at as u32));
    }
    let mut index = HashMap::new();
    for (at, entry) in (0..).zip(table) {
        index.entry(entry).or_insert(at);
    }
    map(keys, |key| index.get(key).copied())
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
    #[test]
    fn a_row_repeats_if_an_earlier_one_equals_it(rows in prop::collection::vec([0..3, 0..3, 0..3], 0..40)) {
    let cells: Vec<i32> = (0..3).flat_map(|j| rows.iter().map(move |row| row[j])).collect();
    let matrix = View { cells: Cells::Integer(&cells), dim: &[rows.len(), 3], names: None };
    let expected: Vec<bool> = (0..rows.len()).map(|i| rows[..i].contains(&rows[i])).collect();
    prop_assert_eq!(repeats(matrix, "unique")?.to_vec(), expected);
    }
    }
}
