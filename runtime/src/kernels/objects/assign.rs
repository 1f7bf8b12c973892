//! `$<-`, `[[<-` and `[<-` where the object or the value is a list or has a class.

use super::list::present;
use super::subscript::field_name;
use super::{factor, frame};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{Cell, part, unusable};
use crate::kernels::common::labels::{self, element_names};
use crate::kernels::common::results::{elements_at, list};
use crate::kernels::subscripts::assign::{element_in_place, grow, place, plain_element, plain_subset};
use crate::kernels::subscripts::select;
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Item, Text, View, nested};

/// `x$name <- value`, on a copy.
pub fn replace_field(x: View<'_>, name: View<'_>, value: View<'_>) -> Result<Dynamic> {
    field_name(name)?;
    let x = match present(x)?.cells {
        Cells::Function(_) => return Err(unusable(x)),
        Cells::Items(_) | Cells::Null => x.to_dynamic(),
        _ if x.is_empty() => Dynamic::default(),
        _ => return Err(faults::CoercedToList::error(x.mode_name())),
    };
    element(x, Arguments::Borrowed(&[Argument::positional(name)]), value)
}

/// `x[[...]] <- value`.
pub fn element(mut x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    let is_null = matches!(present(value)?.cells, Cells::Null);
    match (x.view().class(), &x.data) {
        (Class::Frame(_), _) => return frame::assign::element(x, subscripts, value),
        (_, Data::Null) if is_null => return Ok(x),
        (_, Data::Null) => x.data = Data::Items(Vec::new()),
        (_, Data::Items(_)) => {}
        _ if value.list().is_some() => return Err(Error::unsupported("a list as one element of an atomic vector")),
        _ => return with_class_kept(x, subscripts, value, plain_element),
    }
    let subscript = subscripts.values().next().unwrap_or(View::MISSING);
    if subscripts.len() == 1 && subscript.len() > 1 {
        return nested(|| inner_element(x, subscript, value));
    } else if subscripts.len() == 1 && is_null {
        let (position, _) = place(subscripts, x.view().len(), element_names(x.view()))?;
        return Ok(if position < x.view().len() { without(x.view(), &[position]) } else { x });
    } else if is_null {
        return Err(Error::new("incompatible types (from NULL to list) in [[ assignment"));
    }
    plain_element(x, subscripts, View::plain(Cells::Items(&[value.into()])))
}

/// `x[[c(i, j)]] <- value`, which is `x[[i]][[j]] <- value`.
fn inner_element(mut x: Dynamic, path: View<'_>, value: View<'_>) -> Result<Dynamic> {
    let position = select::select_one(part(path, 0..1), x.view().len(), element_names(x.view()))?;
    let Data::Items(items) = &mut x.data else { return Err(Error::new("recursive indexing failed at level 1")) };
    let item = position.and_then(|at| items.get_mut(at)).ok_or_else(|| Error::new("no such index at level 1"))?;
    let rest = [Argument::positional(part(path, 1..path.len()))];
    *item = element_in_place(std::mem::take(item).into_dynamic(), Arguments::Borrowed(&rest), value)?.into();
    Ok(x)
}

/// `x[...] <- value`.
pub fn subset(mut x: Dynamic, subscripts: Arguments<'_>, value: View<'_>) -> Result<Dynamic> {
    match (x.view().class(), &x.data, value.cells) {
        (Class::Frame(_), ..) => frame::assign::subset(x, subscripts, value),
        (_, Data::Items(items), Cells::Null)
            if items.is_empty() && subscripts.values().all(|at| matches!(at.cells, Cells::Character(_))) =>
        {
            Ok(x)
        }
        (_, Data::Items(_), Cells::Null) if subscripts.len() <= 1 => {
            let selection = select::select(x.view(), subscripts.values().next().unwrap_or(View::MISSING))?;
            grow(&mut x, selection.reach, &selection.new_names)?;
            let positions: Vec<usize> = (0..selection.index.len()).filter_map(|at| selection.index.get(at)).collect();
            Ok(if positions.is_empty() { x } else { without(x.view(), &positions) })
        }
        (_, Data::Items(_), Cells::Function(_)) => Err(Error::new("(list) object cannot be coerced to type 'closure'")),
        // R drops the extents of an array that becomes a list.
        (_, data, Cells::Items(_)) if !x.dim.is_empty() && !matches!(data, Data::Items(_)) => {
            let names = element_names(x.view()).map(<[Text]>::to_vec);
            match subscripts.len() {
                0 | 1 => plain_subset(list(Item::read(x.view())?.to_vec(), names), subscripts, value),
                _ => Err(Error::unsupported("a list as a part of an atomic matrix")),
            }
        }
        _ => with_class_kept(x, subscripts, value, plain_subset),
    }
}

type Assign = fn(Dynamic, Arguments<'_>, View<'_>) -> Result<Dynamic>;

/// Assigns as to a plain vector. In a factor, the new values are looked up among the levels.
fn with_class_kept(x: Dynamic, subscripts: Arguments<'_>, value: View<'_>, assign: Assign) -> Result<Dynamic> {
    let class = x.view().class().clone();
    let assigned = match &class {
        Class::Factor(levels) => {
            let codes = factor::known_codes(value, levels)?;
            assign(x.with_class(Class::Plain), subscripts, View::plain(codes.cells()))?
        }
        _ => assign(x.with_class(Class::Plain), subscripts, value)?,
    };
    match class {
        Class::Table | Class::Scaled(_) if assigned.dim.is_empty() => Err(Error::unsupported("lengthening a table")),
        _ => Ok(assigned.with_class(class)),
    }
}

/// A list without the items at `positions`.
fn without(x: View<'_>, positions: &[usize]) -> Dynamic {
    let mut is_kept = vec![true; x.len()];
    positions.iter().for_each(|&at| is_kept[at] = false);
    let names = labels::of_vector(element_names(x).map(<[Text]>::to_vec));
    let kept: Vec<usize> = (0..x.len()).filter(|&at| is_kept[at]).collect();
    elements_at(View { cells: x.cells, dim: &[], names: names.as_ref() }, &kept)
}
