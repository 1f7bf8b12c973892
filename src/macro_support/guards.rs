//! Variables at run time: arguments that were left out or have failed, names that are not defined, and functions.

use crate::kernels::functions::callee::left_out;
use crate::storage::{Argument, Arguments, Cells, Closure, Node, View};
use rshape_runtime::faults::{self, Error, ErrorKind, Result, Site};

/// Raises a failure that was put off, or `absent` if there is no value.
#[inline]
fn present(x: View<'_>, site: &'static Site, absent: impl FnOnce() -> Error) -> Result<()> {
    match x.cells {
        Cells::Missing => Err(absent().at(site)),
        Cells::Failed(error) => Err(error.clone().at(site)),
        _ => Ok(()),
    }
}

/// Stops unless the argument `name` has a value.
#[inline]
pub fn force(x: View<'_>, name: &str, site: &'static Site) -> Result<()> {
    present(x, site, || left_out(name))
}

/// Stops unless the variable `name` is defined.
#[inline]
pub fn found(x: View<'_>, name: &str, site: &'static Site) -> Result<()> {
    present(x, site, || Error::new(format!("object '{name}' not found")))
}

/// Stops unless the variable `name` holds a function.
#[inline]
pub fn callable(x: View<'_>, name: &str, site: &'static Site) -> Result<()> {
    match x.cells {
        Cells::Function(_) => Ok(()),
        Cells::Failed(error) => Err(error.clone().at(site)),
        _ => Err(Error::new(format!("could not find function \"{name}\"")).at(site)),
    }
}

/// Stops if an argument, or any in `...`, has failed. One that was left out may stay so.
#[inline]
pub fn settle(x: View<'_>, site: &'static Site) -> Result<()> {
    std::iter::once(x).chain(x.items().values()).try_for_each(|x| match x.cells {
        Cells::Failed(error) => Err(error.clone().at(site)),
        _ => Ok(()),
    })
}

/// Stops if `x` is a function, or a list that holds one, which may hold an old value of some variable.
#[inline]
pub fn fresh(x: View<'_>, site: &'static Site) -> Result<()> {
    match x.cells {
        Cells::Function(_) => Err(faults::StaleClosure::error().at(site)),
        Cells::Items(items) => crate::storage::nested(|| items.iter().try_for_each(|item| fresh(item.view(), site))),
        _ => Ok(()),
    }
}

/// The failure to pass on in place of the argument `name`, if that was left out. It has no place until it is raised.
#[inline]
pub fn absence(x: View<'_>, name: &str) -> Option<Error> {
    x.is_missing().then(|| left_out(name))
}

/// R's `missing`, which also sees through arguments that were only passed on.
pub fn missing(x: View<'_>) -> View<'static> {
    let is_missing = match x.cells {
        Cells::Failed(error) => error.kind() == ErrorKind::MissingArgument && error.expression().is_none(),
        cells => matches!(cells, Cells::Missing),
    };
    View::plain(Cells::Logical(if is_missing { &[1] } else { &[0] }))
}

/// A value that raises `error` when it is used.
#[inline]
pub const fn failed(error: &Error) -> View<'_> {
    View::plain(Cells::Failed(error))
}

/// A variable that is not defined yet. The closure only gives its type.
#[inline]
pub fn undefined<T>(_: impl FnOnce() -> T) -> Option<T> {
    None
}

/// Frees values that nothing reads any more.
#[inline(always)]
pub fn release<T>(_: T) {}

/// A function with the data that it captures.
#[inline]
pub const fn closure<'a>(node: &'static Node, captured: &'a [Argument<'a>]) -> View<'a> {
    View::plain(Cells::Function(Closure { node, captured: Arguments::Borrowed(captured) }))
}

/// What a name in call position finds: R passes over a variable that holds data.
#[inline]
pub fn pick<'a>(variable: View<'a>, fallback: View<'a>) -> View<'a> {
    if matches!(variable.cells, Cells::Function(_)) { variable } else { fallback }
}

/// The arguments of several lists in one.
pub fn spliced<'a>(lists: &[View<'a>]) -> Vec<Argument<'a>> {
    lists.iter().flat_map(|list| list.items().iter()).collect()
}
