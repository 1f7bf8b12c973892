//! Sorting. Ties keep their order, whichever the direction.

use super::inspect::is_na_at;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{Mode, logicals, mode_of, wrong_mode};
use crate::kernels::common::collate::collate;
use crate::kernels::common::results::{elements_at, from_one};
use crate::storage::{Buffer, Cells, Dynamic, NA_INTEGER, View};
use std::cmp::Ordering;

/// One vector to sort by.
#[derive(Clone, Copy)]
struct Key<'a> {
    values: View<'a>,
    decreasing: bool,
}

/// `order(..., na.last, decreasing)`.
pub fn order(dots: View<'_>, na_last: View<'_>, decreasing: View<'_>) -> Result<Dynamic> {
    let values = dots.items().values();
    let Some(first) = values.clone().next() else { return Ok(Dynamic::default()) };
    if let Some((at, x)) = values.clone().enumerate().find(|&(_, x)| mode_of(x) <= Some(Mode::Null)) {
        return Err(wrong_mode(&[x], Error::new(format!("argument {} is not a vector", at + 1))));
    }
    if let Some(other) = values.clone().find(|x| x.len() != first.len()) {
        return Err(faults::KeysDiffer::error(first.len(), other.len()));
    }
    let directions = directions(decreasing)?;
    if directions.len() != 1 && directions.len() != values.len() {
        return Err(Error::new("length(decreasing) must match the number of order arguments"));
    }
    let keys: Buffer<Key<'_>> =
        values.zip(directions.iter().cycle()).map(|(values, &decreasing)| Key { values, decreasing }).collect();
    Ok(from_one(&positions(&keys, place_of_na(na_last, Some(true))?)).into())
}

/// `sort(x, decreasing, na.last)`.
pub fn sort(x: View<'_>, decreasing: View<'_>, na_last: View<'_>) -> Result<Dynamic> {
    if !matches!(decreasing.cells, Cells::Missing | Cells::Logical([_])) {
        return Err(wrong_mode(&[decreasing], Error::new("'decreasing' must be a length-1 logical vector")));
    }
    if mode_of(x).is_none() {
        return Err(wrong_mode(&[x], Error::new("'x' must be atomic")));
    }
    let key = Key { values: x, decreasing: directions(decreasing)?[0] };
    Ok(elements_at(x, &positions(&[key], place_of_na(na_last, None)?)))
}

/// The positions from 0 of the cells that are not `NA`, from the least cell up.
pub fn ascending(x: View<'_>) -> Buffer<usize> {
    positions(&[Key { values: x, decreasing: false }], None)
}

fn directions(decreasing: View<'_>) -> Result<Buffer<bool>> {
    let cells = logicals(if decreasing.is_missing() { View::plain(Cells::Logical(&[0])) } else { decreasing })?;
    if cells.contains(&NA_INTEGER) {
        return Err(Error::new("'decreasing' elements must be TRUE or FALSE"));
    }
    Ok(cells.iter().map(|&cell| cell == 1).collect())
}

/// Whether `NA` goes last; `None` drops it.
fn place_of_na(na_last: View<'_>, default: Option<bool>) -> Result<Option<bool>> {
    if na_last.is_missing() {
        return Ok(default);
    }
    match *logicals(na_last)? {
        [cell] => Ok((cell != NA_INTEGER).then_some(cell == 1)),
        _ => Err(Error::new("invalid 'na.last' value")),
    }
}

fn positions(keys: &[Key<'_>], na_last: Option<bool>) -> Buffer<usize> {
    let kept = |&at: &usize| na_last.is_some() || !keys.iter().any(|key| is_na_at(key.values, at));
    let mut positions: Buffer<usize> = (0..keys[0].values.len()).filter(kept).collect();
    let na_last = na_last.unwrap_or(true);
    // Positions break ties, so the sort need not be stable, and allocates nothing.
    positions.sort_unstable_by(|&a, &b| {
        keys.iter().map(|key| key.compare(a, b, na_last)).find(|order| order.is_ne()).unwrap_or(a.cmp(&b))
    });
    positions
}

impl Key<'_> {
    fn compare(&self, a: usize, b: usize, na_last: bool) -> Ordering {
        let known = match self.values.cells {
            Cells::Logical(cells) | Cells::Integer(cells) => {
                (cells[a].min(cells[b]) != NA_INTEGER).then(|| cells[a].cmp(&cells[b]))
            }
            Cells::Double(cells) => cells[a].partial_cmp(&cells[b]),
            Cells::Character(cells) => cells[a].as_ref().zip(cells[b].as_ref()).map(|(a, b)| collate(a, b)),
            _ => None,
        };
        let (order, reversed) = match known {
            Some(order) => (order, self.decreasing),
            None => (is_na_at(self.values, a).cmp(&is_na_at(self.values, b)), !na_last),
        };
        if reversed { order.reverse() } else { order }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
    #[test]
    fn the_order_is_that_of_a_stable_sort(cells in prop::collection::vec(-5..5i32, 0..60), decreasing: bool) {
    let mut expected: Vec<usize> = (0..cells.len()).collect();
    expected.sort_by_key(|&at| if decreasing { -cells[at] } else { cells[at] });
    let key = Key { values: View::plain(Cells::Integer(&cells)), decreasing };
    prop_assert_eq!(positions(&[key], None).to_vec(), expected);
    }
    }
}
