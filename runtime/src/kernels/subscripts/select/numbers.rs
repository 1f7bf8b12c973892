//! Numeric, logical and empty subscripts.

use super::{Index, NOWHERE, invalid, single};
use crate::faults::{self, Result};
use crate::kernels::common::buffer::{collect, filled, room};
use crate::storage::{Buffer, Cells, NA_INTEGER, View};

/// Resolves a numeric, logical or empty subscript, and gives its reach. If `bounded`, that must be within `extent`.
pub fn by_position(subscript: View<'_>, extent: usize, bounded: bool) -> Result<(Index, usize)> {
    if let Some(position) = single(subscript, extent) {
        return Ok((Index::Run(position..position + 1), extent));
    }
    match subscript.cells {
        Cells::Missing => Ok((Index::Run(0..extent), extent)),
        Cells::Null => Ok((Index::Run(0..0), extent)),
        Cells::Logical(mask) if bounded && mask.len() > extent => Err(faults::LongMask::error(mask.len(), extent)),
        Cells::Logical(mask) => Ok((Index::Listed(by_mask(mask, extent.max(mask.len()))?), mask.len())),
        Cells::Integer(numbers) => by_number(numbers, |n| (n != NA_INTEGER).then_some(n.into()), extent, bounded),
        Cells::Double(numbers) => by_number(numbers, |n| n.is_finite().then_some(n as i64), extent, bounded),
        _ => Err(invalid(subscript)),
    }
}

fn by_mask(mask: &[i32], length: usize) -> Result<Buffer<u32>> {
    if mask.is_empty() {
        return Ok(Buffer::new());
    }
    let kept = |mask: &[i32]| mask.iter().filter(|&&keep| keep != 0).count();
    let count = kept(mask) * (length / mask.len()) + kept(&mask[..length % mask.len()]);
    let mut positions = collect(std::iter::repeat_n(0, count))?;
    let (slots, mut next) = (positions.as_mut_slice(), 0);
    for (position, &keep) in (0..length as u32).zip(mask.iter().cycle()) {
        // Writing every position and advancing only past the kept ones leaves no branch to mispredict.
        let Some(slot) = slots.get_mut(next) else { break };
        *slot = if keep == NA_INTEGER { NOWHERE } else { position };
        next += usize::from(keep != 0);
    }
    Ok(positions)
}

fn by_number<N: Copy>(
    numbers: &[N],
    whole: impl Fn(N) -> Option<i64>,
    extent: usize,
    bounded: bool,
) -> Result<(Index, usize)> {
    let (mut least, mut greatest, mut has_na, mut zeros) = (0, 0, false, 0);
    for number in numbers.iter().map(|&number| whole(number)) {
        least = least.min(number.unwrap_or(0));
        greatest = greatest.max(number.unwrap_or(0));
        has_na |= number.is_none();
        zeros += usize::from(number == Some(0));
    }
    let reach = usize::try_from(greatest).unwrap_or(usize::MAX);
    if bounded && reach > extent {
        return Err(faults::OutOfBounds::error(reach, extent));
    }
    if least == 0 {
        let position = |number: Option<i64>| number.map_or(NOWHERE, |n| (n.min(NOWHERE.into()) - 1) as u32);
        let mut positions = room(numbers.len() - zeros)?;
        positions.extend(numbers.iter().map(|&number| whole(number)).filter(|&n| n != Some(0)).map(position));
        return Ok((Index::Listed(positions), reach));
    }
    if greatest > 0 || has_na {
        return Err(faults::MixedSubscripts::error());
    }
    let index = match numbers.len() {
        1 if least == -1 && extent > 0 => Index::Run(1..extent),
        1 if least.unsigned_abs() == extent as u64 => Index::Run(0..extent - 1),
        _ => {
            let mut mask = filled(extent, 1)?;
            for number in numbers.iter().filter_map(|&number| whole(number)).map(i64::unsigned_abs) {
                if (1..=extent as u64).contains(&number) {
                    mask[number as usize - 1] = 0;
                }
            }
            Index::Listed(by_mask(&mask, extent)?)
        }
    };
    Ok((index, extent))
}
