//! Factors: the level of each cell, and then all the levels that fit a line.

use super::string::{label, width};
use super::vector::push_vector;
use super::{Style, WIDTH};
use crate::storage::{Cells, Levels, View};

/// Appends the lines of a factor.
pub fn push_factor(out: &mut String, x: View<'_>, levels: &Levels) {
    match x.labels().filter(|labels| !labels.is_empty()) {
        Some(labels) => {
            push_vector(out, View { cells: Cells::Character(&labels), ..x }, Style { quote: false, ..Style::default() })
        }
        None => out.push_str(if levels.ordered { "ordered(0)\n" } else { "factor(0)\n" }),
    }
    let between = if levels.ordered { " < " } else { " " };
    let mut names: Vec<String> = levels.names.iter().map(|name| label(name.as_deref())).collect();
    // The count, the word `Levels` and the dots take 13 columns, and R keeps 3 more free.
    let mut room = Some(WIDTH - 16);
    let mut fits = |name: &&String| {
        room = room.and_then(|room| room.checked_sub(width(name) + between.len()));
        room.is_some()
    };
    let (count, shown) = (names.len(), names.iter().take_while(|name| fits(name)).count());
    if count > 1 && shown < count {
        out.push_str(&format!("{count} "));
        names.splice(shown.max(2) - 1..count - usize::from(shown > 1), ["...".to_owned()]);
    }
    out.push_str(&format!("Levels: {}\n", names.join(between)));
}
