//! Arrays of three or more dimensions, one table for each slice.

use super::matrix::{push_table, title};
use super::{MAX_PRINT, Style};
use crate::storage::{Cells, View};

/// Appends the lines of an array.
pub fn push_array(out: &mut String, x: View<'_>, style: Style) {
    let (rows, columns) = (x.dim[0], x.dim[1]);
    let slices = x.dim[2..].iter().fold(1usize, |count, &extent| count.saturating_mul(extent));
    if slices == 0 {
        let extents: Vec<String> = x.dim.iter().map(usize::to_string).collect();
        out.push_str(&format!("<{} array of {}>\n", extents.join(" x "), x.type_name()));
        push_table(out, View { cells: Cells::Null, ..x }, 0, rows.min(MAX_PRINT), style);
        return out.push('\n');
    }
    let shown_rows = MAX_PRINT / columns.max(1);
    let shown = slices.min(shown_rows.div_ceil(rows.max(1)));
    let rows_of = |slice: usize| rows.min(shown_rows - slice * rows);
    for slice in 0..shown {
        push_heading(out, x, slice);
        push_table(out, x, slice * rows * columns, rows_of(slice), style);
        out.push('\n');
    }
    let omitted_rows = shown.checked_sub(1).map_or(0, |last| rows - rows_of(last));
    let omitted: Vec<String> = [(omitted_rows, "row(s)"), (slices - shown, "matrix slice(s)")]
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|(count, what)| format!("{count} {what}"))
        .collect();
    if !omitted.is_empty() {
        out.push_str(&format!(" [ reached getOption(\"max.print\") -- omitted {} ]\n", omitted.join(" and ")));
    }
}

/// The line `, , 2, 1` that names a slice.
fn push_heading(out: &mut String, x: View<'_>, slice: usize) {
    out.push_str(", ");
    let mut rest = slice;
    for (dimension, extent) in x.dim.iter().enumerate().skip(2) {
        let position = rest % extent;
        rest /= extent;
        let name = x.names_along(dimension).map(|names| names[position].as_deref().unwrap_or("NA"));
        out.push_str(&match (name, title(x, dimension)) {
            (Some(name), Some(title)) => format!(", {title} = {name}"),
            (Some(name), None) => format!(", {name}"),
            (None, _) => format!(", {}", position + 1),
        });
    }
    out.push_str("\n\n");
}
