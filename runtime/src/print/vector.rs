//! Vectors and arrays of one dimension.

use super::string::{label, push_left, push_right};
use super::{Column, MAX_PRINT, Style, WIDTH};
use crate::storage::{Cells, Text, View};

/// Appends the lines of a vector.
pub fn push_vector(out: &mut String, x: View<'_>, style: Style) {
    let names = x.names_along(0);
    if x.is_empty() {
        let named = if names.is_some() && x.dim.is_empty() { "named " } else { "" };
        let mode = if matches!(x.cells, Cells::Double(_)) { "numeric" } else { x.type_name() };
        return out.push_str(&format!("{named}{mode}(0)\n"));
    }
    let shown = if x.len() <= MAX_PRINT + 1 { x.len() } else { MAX_PRINT };
    let cells = Column::new(x.cells, 0..shown, style);
    match names {
        Some(names) => {
            if let Some(title) = x.names.and_then(|names| names.titles.as_ref()?.first()) {
                out.push_str(&format!("{}\n", title.as_deref().unwrap_or("NA")));
            }
            push_named(out, &cells, names);
        }
        None => push_numbered(out, &cells, matches!(x.cells, Cells::Character(_))),
    }
    if shown < x.len() {
        out.push_str(&format!(" [ reached getOption(\"max.print\") -- omitted {} entries ]\n", x.len() - shown));
    }
}

/// Lines that start with the position of their first cell.
fn push_numbered(out: &mut String, cells: &Column, left_aligned: bool) {
    let margin = cells.texts.len().to_string().len() + 2;
    let per_line = ((WIDTH - margin) / (cells.width + 1)).max(1);
    let push = if left_aligned { push_left } else { push_right };
    for (line, texts) in cells.texts.chunks(per_line).enumerate() {
        push_right(out, &format!("[{}]", line * per_line + 1), margin);
        for text in texts {
            out.push(' ');
            push(out, text, cells.width);
        }
        out.push('\n');
    }
}

/// Lines of names above lines of cells.
fn push_named(out: &mut String, cells: &Column, names: &[Text]) {
    let names = Column::of(names.iter().take(cells.texts.len()).map(|name| label(name.as_deref())).collect());
    let width = names.width.max(cells.width);
    let per_line = (WIDTH / (width + 1)).max(1);
    for (names, texts) in names.texts.chunks(per_line).zip(cells.texts.chunks(per_line)) {
        for line in [names, texts] {
            for text in line {
                push_right(out, text, width);
                out.push(' ');
            }
            out.push('\n');
        }
    }
}
