//! Printing at a script's top level. Whether R prints a value depends on the last expression that was evaluated.

use super::{base, builtin};
use crate::faults::{Error, Result, Site};
use crate::kernels::control::output;
use crate::storage::{Cells, View};
use std::cell::Cell;

thread_local!(static VISIBLE: Cell<bool> = const { Cell::new(true) });

/// The base functions whose result is not printed.
const INVISIBLE: [View<'static>; 7] = [
    builtin::<base::Invisible>(),
    builtin::<base::Print>(),
    builtin::<base::Cat>(),
    builtin::<base::WriteLines>(),
    builtin::<base::Message>(),
    builtin::<base::Warning>(),
    builtin::<base::Stopifnot>(),
];

/// Says whether the value just computed would be printed.
#[inline]
pub fn set_visible(visible: bool) {
    VISIBLE.set(visible);
}

/// Sets the visibility after a call through a variable. A function written in R has set it already.
pub fn called(function: View<'_>) {
    let source = |view: View<'_>| if let Cells::Function(closure) = view.cells { closure.node.code.source } else { "" };
    // No R function starts as the text of a base function does.
    if source(function).starts_with('<') {
        set_visible(!INVISIBLE.into_iter().any(|invisible| source(invisible) == source(function)));
    }
}

/// Prints a value, if it is visible.
pub fn show(value: View<'_>, site: &'static Site) -> Result<()> {
    let shown = match value.cells {
        _ if !VISIBLE.get() => Ok(()),
        // A script's functions print as R rewrites them, not as they were written.
        Cells::Function(_) => Err(Error::unsupported("printing a function")),
        _ => output::print(value, View::MISSING, View::MISSING, View::MISSING).map(drop),
    };
    shown.map_err(|error| error.at(site))
}
