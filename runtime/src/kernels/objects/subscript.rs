//! `$`, `[[` and `[` on lists, factors and tables.

use super::list::present;
use super::{factor, frame};
use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::{item, part, unusable};
use crate::kernels::common::coerce::flag;
use crate::kernels::common::labels::element_names;
use crate::kernels::subscripts::{select, subset};
use crate::storage::{Argument, Arguments, Cells, Class, Dynamic, Text, View};

/// The first of `names` that is `wanted`, or else the only one that starts with it.
pub fn partial_match(names: &[Text], wanted: &str) -> Option<usize> {
    let mut longer = (0..names.len()).filter(|&at| names[at].as_deref().is_some_and(|name| name.starts_with(wanted)));
    let exact = longer.clone().find(|&at| names[at].as_deref() == Some(wanted));
    exact.or_else(|| longer.next().filter(|_| longer.next().is_none())).filter(|_| !wanted.is_empty())
}

/// The name after `$`.
pub fn field_name(name: View<'_>) -> Result<&str> {
    match name.cells {
        Cells::Character([name]) => Ok(name.as_deref().unwrap_or("NA")),
        _ => Err(faults::InvalidSubscript::error(name.type_name())),
    }
}

/// `x$name`, without a copy.
pub fn field_view<'a>(x: View<'a>, name: View<'_>) -> Result<View<'a>> {
    match present(x)?.cells {
        Cells::Null => Ok(View::NULL),
        Cells::Items(items) => {
            let found = partial_match(element_names(x).unwrap_or_default(), field_name(name)?);
            Ok(found.map_or(View::NULL, |at| items[at].view()))
        }
        Cells::Function(_) => Err(unusable(x)),
        _ => Err(faults::DollarOnAtomic::error()),
    }
}

/// `x$name`.
pub fn field(x: View<'_>, name: View<'_>) -> Result<Dynamic> {
    field_view(x, name).map(View::to_dynamic)
}

/// `x[[...]]`.
pub fn element(x: View<'_>, subscripts: View<'_>) -> Result<Dynamic> {
    match (x.list(), subscripts.len()) {
        _ if x.rows().is_some() && subscripts.items().values().any(View::is_missing) => Err(unusable(View::MISSING)),
        (Some(_), 1) => item_at(x, subscripts.items().get(0).value).map(View::to_dynamic),
        (_, 2) if x.rows().is_some() => frame::subset::cell(x, subscripts.items()),
        _ => Ok(factor::like(subset::element(x, subscripts)?, x)),
    }
}

/// `x[[subscript]]` for a list. A longer subscript leads into the lists inside it.
fn item_at<'a>(mut x: View<'a>, subscript: View<'_>) -> Result<View<'a>> {
    let steps = subscript.len().max(1);
    for step in 1..=steps {
        let at = if steps == 1 { subscript } else { part(subscript, step - 1..step) };
        x = match select::select_one(at, x.len(), element_names(x))? {
            _ if step < steps && x.list().is_none() => {
                return Err(Error::new(format!("recursive indexing failed at level {}", step - 1)));
            }
            Some(position) if position < x.len() => item(x, position),
            _ if step < steps => return Err(Error::new(format!("no such index at level {step}"))),
            None if x.list().is_some() && steps == 1 => View::NULL,
            position => return Err(select::out_of_bounds(position, x.len())),
        };
    }
    Ok(x)
}

/// `x[...]`.
pub fn subset(x: View<'_>, subscripts: View<'_>, drop: View<'_>) -> Result<Dynamic> {
    match x.class() {
        Class::Frame(_) => frame::subset::subset(x, subscripts.items(), drop),
        Class::Factor(_) => {
            let part = factor::like(subset::subset(x, subscripts, View::MISSING)?, x);
            if flag(drop, "drop", false)? { factor::droplevels(part.view()) } else { Ok(part) }
        }
        Class::Table => Ok(table_like(subset::subset(x, subscripts, drop)?, x)),
        Class::Scaled(_) if subscripts.items().values().any(|at| !at.is_missing()) || subscripts.len() > 1 => {
            subset::subset(x.to_dynamic().with_class(Class::Plain).view(), subscripts, drop)
        }
        _ => subset::subset(x, subscripts, drop),
    }
}

/// `x[subscript]` for any `x`.
pub fn elements(x: View<'_>, subscript: View<'_>) -> Result<Dynamic> {
    subset(x, Arguments::Borrowed(&[Argument::positional(subscript)]).view(), View::MISSING)
}

/// A part of `x`, which is a table if `x` is one and the part is still an array.
pub fn table_like(part: Dynamic, x: View<'_>) -> Dynamic {
    let is_table = *x.class() == Class::Table && !part.dim.is_empty();
    if is_table { part.with_class(Class::Table) } else { part }
}
