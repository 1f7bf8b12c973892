//! Making lists, and reading them whole.

use super::factor;
use crate::faults::{Error, Result};
use crate::kernels::common::buffer::{Cell, collect, is_vector, item, unusable};
use crate::kernels::common::coerce::{flag, wrong_mode};
use crate::kernels::common::labels::{blank, element_names};
use crate::kernels::common::results::{self, integer};
use crate::storage::{Argument, Arguments, Cells, Class, Data, Dynamic, Item, Text, View};

/// `list(...)`.
pub fn list(dots: View<'_>) -> Result<Dynamic> {
    let arguments = dots.items();
    let items = arguments.values().map(|value| present(value).map(Item::from)).collect::<Result<_>>()?;
    Ok(results::list(items, argument_names(arguments)))
}

/// `x`, unless it is an argument that has no value.
pub fn present(x: View<'_>) -> Result<View<'_>> {
    if matches!(x.cells, Cells::Missing | Cells::Failed(_)) { Err(unusable(x)) } else { Ok(x) }
}

/// The names of the arguments, if any has one.
pub fn argument_names(arguments: Arguments<'_>) -> Option<Vec<Text>> {
    let names = arguments.iter().map(|argument| argument.name.map_or_else(blank, |name| Some(name.into())));
    arguments.iter().any(|argument| argument.name.is_some()).then(|| names.collect())
}

/// The items of a list as the arguments of a call.
pub fn as_arguments(x: View<'_>) -> impl Iterator<Item = Argument<'_>> {
    let name = move |at: usize| element_names(x).map(|names| names[at].as_deref().unwrap_or("NA"));
    let items = x.list().unwrap_or_default().iter().enumerate();
    items.map(move |(at, item)| Argument {
        name: name(at).filter(|name| !name.is_empty()),
        label: None,
        value: item.view(),
    })
}

/// One element of a vector. Only that of a factor has to be made.
pub enum Element<'a> {
    /// A part of the vector.
    Borrowed(View<'a>),
    /// A factor of length 1.
    Made(Box<Dynamic>),
}

impl Element<'_> {
    /// Borrows it.
    #[inline]
    pub fn view(&self) -> View<'_> {
        match self {
            Self::Borrowed(view) => *view,
            Self::Made(value) => value.view(),
        }
    }
}

/// `x[[position + 1]]`.
#[inline]
pub fn element(x: View<'_>, position: usize) -> Element<'_> {
    match x.levels() {
        None => Element::Borrowed(item(x, position)),
        Some(_) => Element::Made(Box::new(factor::like(item(x, position).to_dynamic(), x))),
    }
}

/// `as.list(x)`.
pub fn as_list(x: View<'_>) -> Result<Dynamic> {
    let items = match x.cells {
        Cells::Function(_) => return Err(Error::unsupported("a function as a list")),
        Cells::Items(_) => return Ok(x.to_dynamic().with_class(Class::Plain)),
        _ if x.levels().is_some() => (0..x.len()).map(|at| element(x, at).view().into()).collect(),
        _ => Item::read(x)?.to_vec(),
    };
    Ok(results::list(items, element_names(x).map(<[Text]>::to_vec)))
}

/// `lengths(x, use.names)`.
pub fn lengths(x: View<'_>, use_names: View<'_>) -> Result<Dynamic> {
    if !is_vector(x) {
        return Err(wrong_mode(&[x], Error::new("'x' must be a list or atomic vector")));
    }
    let data = Data::Integer(collect((0..x.len()).map(|at| item(x, at).len() as i32))?);
    let names = x.names.filter(|_| flag(use_names, "use.names", true).unwrap_or(true)).cloned();
    Ok(Dynamic { data, dim: x.dim.into(), names }.with_class(Class::Plain))
}

/// `..1`, and `...elt(n)`.
pub fn nth_argument(n: View<'_>, dots: View<'_>) -> Result<Dynamic> {
    let number = crate::kernels::common::coerce::count(n, "n")?.unwrap_or(0);
    match number.checked_sub(1).map(|at| dots.items().values().nth(at)) {
        None => Err(Error::new("indexing '...' with non-positive index 0")),
        Some(None) if number == 1 => Err(Error::new("the ... list contains fewer than 1 element")),
        Some(None) => Err(Error::new(format!("the ... list contains fewer than {number} elements"))),
        Some(Some(value)) => Ok(present(value)?.to_dynamic()),
    }
}

/// `...length()`.
pub fn argument_count(dots: View<'_>) -> Result<Dynamic> {
    Ok(integer(dots.len() as i32))
}

/// `class(x) <- value` and `structure`, which `check` follows but nothing runs.
pub fn set_class(_x: View<'_>, _others: View<'_>, _value: View<'_>) -> Result<Dynamic> {
    Err(Error::unsupported("classes of your own"))
}

/// `attr(x, which) <- value`, likewise.
pub fn set_attribute(_x: View<'_>, _which: View<'_>, _value: View<'_>) -> Result<Dynamic> {
    Err(Error::unsupported("attributes of your own"))
}
