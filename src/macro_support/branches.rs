//! What `if`, `while`, `&&`, `||`, `ifelse` and `switch` make of a value at run time.

use crate::kernels::common::coerce;
use crate::storage::{Cells, NA_INTEGER, View};
use rshape_runtime::faults::{self, Error, Result, Site};

/// The condition of `if` or `while`.
#[inline]
pub fn condition(x: View<'_>, site: &'static Site) -> Result<bool> {
    match x.cells {
        Cells::Logical(&[cell]) if cell != NA_INTEGER => Ok(cell != 0),
        _ => other_condition(x).map_err(|error| error.at(site)),
    }
}

fn other_condition(x: View<'_>) -> Result<bool> {
    match (x.len(), coerce::logicals(x).as_deref()) {
        (0, _) => Err(faults::EmptyCondition::error()),
        (1, Ok(&[cell])) if cell != NA_INTEGER => Ok(cell != 0),
        (1, _) if matches!(x.cells, Cells::Logical(_)) => Err(Error::new("missing value where TRUE/FALSE needed")),
        (1, _) => Err(faults::InvalidCondition::error(x.type_name())),
        (length, _) => Err(faults::LongCondition::error(length)),
    }
}

/// One side of `&&` or `||`, as a logical cell.
#[inline]
pub fn operand(x: View<'_>, site: &'static Site) -> Result<i32> {
    match x.cells {
        Cells::Logical(&[cell]) => Ok(cell),
        _ => other_operand(x).map_err(|error| error.at(site)),
    }
}

fn other_operand(x: View<'_>) -> Result<i32> {
    if !matches!(x.cells, Cells::Logical(_) | Cells::Integer(_) | Cells::Double(_)) {
        return Err(faults::InvalidOperand::error(x.type_name()));
    }
    match *coerce::logicals(x)? {
        [] => Ok(NA_INTEGER),
        [cell] => Ok(cell),
        _ => Err(faults::LongOperand::error(x.len())),
    }
}

/// Whether some cell of `x` counts as `truth`.
#[inline]
pub fn any_is(truth: bool, x: View<'_>) -> bool {
    match x.cells {
        Cells::Logical(cells) => cells.contains(&i32::from(truth)),
        _ => coerce::logicals(x).is_ok_and(|cells| cells.contains(&i32::from(truth))),
    }
}

/// Which arm `switch` takes. Each alternative has a name, and says whether it is empty. The arms are the alternatives
/// that are not, and then one for selecting none.
pub fn select(x: View<'_>, alternatives: &[(Option<&str>, bool)], site: &'static Site) -> Result<usize> {
    let arm = |chosen: usize| alternatives[..chosen].iter().filter(|(_, empty)| !empty).count();
    let chosen = alternative(x, alternatives).map_err(|error| error.at(site))?;
    Ok(arm(chosen.unwrap_or(alternatives.len())))
}

fn alternative(x: View<'_>, alternatives: &[(Option<&str>, bool)]) -> Result<Option<usize>> {
    if let Cells::Function(_) = x.cells {
        return Err(faults::InvalidSelector::error());
    }
    if x.len() != 1 {
        return Err(faults::LongSelector::error(x.len()));
    }
    if let Cells::Character([text]) = x.cells {
        let mut defaults = (0..alternatives.len()).filter(|&index| alternatives[index].0.is_none());
        let text = text.as_deref().unwrap_or("NA");
        return match (defaults.next(), defaults.next()) {
            (default, None) => Ok(alternatives.iter().position(|&(name, _)| name == Some(text)).or(default)),
            _ => Err(Error::new("duplicate 'switch' defaults")),
        };
    }
    let index = usize::try_from(coerce::integers(x)?[0]).ok().and_then(|position| position.checked_sub(1));
    match index.and_then(|index| alternatives.get(index)) {
        Some((_, true)) => Err(Error::new("empty alternative in numeric switch")),
        found => Ok(found.and(index)),
    }
}
