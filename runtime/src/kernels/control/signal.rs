//! Warnings and errors that R code raises itself.

use crate::faults::{self, Error, ErrorKind, Result};
use crate::kernels::common::coerce::{texts, wrong_mode};
use crate::kernels::common::results::string;
use crate::storage::{Cells, Dynamic, View};

/// All the cells of all the arguments, with nothing between them.
pub fn message_text(dots: View<'_>) -> Result<String> {
    let mut out = String::new();
    for x in dots.items().values() {
        out.extend(texts(x)?.iter().map(|text| text.as_deref().unwrap_or("NA")));
    }
    Ok(out)
}

/// `warning(..., call.)`.
pub fn warning(dots: View<'_>, _call: View<'_>) -> Result<Dynamic> {
    let message = message_text(dots)?;
    faults::warn(&message);
    Ok(string(&message))
}

/// `stop(..., call.)`.
pub fn stop(dots: View<'_>, _call: View<'_>) -> Result<Dynamic> {
    Err(Error::of(ErrorKind::Stop, message_text(dots)?))
}

/// `stopifnot(...)`. A condition's name is its message.
pub fn stopifnot(dots: View<'_>) -> Result<Dynamic> {
    for (position, condition) in dots.items().iter().enumerate() {
        if matches!(condition.value.cells, Cells::Logical(cells) if cells.iter().all(|&cell| cell == 1)) {
            continue;
        }
        let verdict = if condition.value.len() == 1 { "is not TRUE" } else { "are not all TRUE" };
        let message = match (condition.name, condition.label) {
            (Some(name), _) => name.to_owned(),
            (None, Some(text)) => format!("{text} {verdict}"),
            (None, None) => format!("..{} {verdict}", position + 1),
        };
        return Err(wrong_mode(&[condition.value], Error::of(ErrorKind::Stop, message)));
    }
    Ok(Dynamic::default())
}
