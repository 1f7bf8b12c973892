//! One table of rows and columns: a matrix, or a slice of a higher array.

use super::string::{label, push_left, push_right, push_spaces, width};
use super::{Column, MAX_PRINT, Style, WIDTH};
use crate::storage::{Cells, View};

/// Appends the lines of a matrix.
pub fn push_matrix(out: &mut String, x: View<'_>, style: Style) {
    let (rows, columns) = (x.dim[0], x.dim[1]);
    if rows == 0 && columns == 0 {
        return out.push_str("<0 x 0 matrix>\n");
    }
    let shown = rows.min(MAX_PRINT / columns.max(1));
    push_table(out, x, 0, shown, style);
    if shown < rows {
        let (omitted, plural) = (rows - shown, if rows - shown == 1 { "" } else { "s" });
        out.push_str(&format!(" [ reached getOption(\"max.print\") -- omitted {omitted} row{plural} ]\n"));
    }
}

/// The name of a dimension, if the dimensions have names.
pub fn title(x: View<'_>, dimension: usize) -> Option<&str> {
    Some(x.names?.titles.as_ref()?.get(dimension)?.as_deref().unwrap_or("NA"))
}

/// Appends the first `shown` rows of the table that starts at cell `start`, in blocks of columns that fit a line.
pub fn push_table(out: &mut String, x: View<'_>, start: usize, shown: usize, style: Style) {
    let rows = x.dim[0];
    let labels = row_labels(x, shown);
    let left_aligned = matches!(x.cells, Cells::Character(_) | Cells::Items(_)) && !style.right;
    let push = if left_aligned { push_left } else { push_right };
    let mut columns = (0..x.dim[1])
        .map(|j| {
            let heading = x.names_along(1).map_or_else(|| format!("[,{}]", j + 1), |names| label(names[j].as_deref()));
            let mut column = Column::new(x.cells, start + j * rows..start + (j + 1) * rows, style);
            column.width = column.width.max(width(&heading));
            (heading, column)
        })
        .peekable();
    loop {
        let mut block = Vec::new();
        let mut used = labels.width;
        while let Some(next) = columns.next_if(|(_, column)| block.is_empty() || used + column.width + 1 < WIDTH) {
            used += next.1.width + 1;
            block.push(next);
        }
        if let Some(title) = title(x, 1) {
            push_spaces(out, labels.width);
            out.push_str(&format!("{title}\n"));
        }
        for (line, row_label) in labels.texts.iter().enumerate() {
            push_left(out, row_label, labels.width);
            for (heading, column) in &block {
                // An array without slices shows its labels alone.
                if let Some(text) = if line == 0 { Some(heading) } else { column.texts.get(line - 1) } {
                    out.push(' ');
                    push(out, text, column.width);
                }
            }
            out.push('\n');
        }
        if columns.peek().is_none() {
            return;
        }
    }
}

/// The left margin: the rows' title beside the headings, then a label for each row that is shown.
fn row_labels(x: View<'_>, shown: usize) -> Column {
    let mut labels = match x.names_along(0) {
        Some(names) => Column::of(names.iter().map(|name| label(name.as_deref())).collect()),
        None => {
            // R leaves room for one row more than there is.
            let width = (x.dim[0] + 1).to_string().len() + 3;
            Column { texts: (1..=shown).map(|i| format!("{:>width$}", format!("[{i},]"))).collect(), width }
        }
    };
    labels.texts.truncate(shown);
    let title = title(x, 0);
    if let Some(title) = title {
        let indent = width(title).saturating_sub(labels.width).max(2);
        labels.width += indent;
        labels.texts.iter_mut().for_each(|text| text.insert_str(0, &" ".repeat(indent)));
    }
    labels.texts.insert(0, title.unwrap_or_default().to_owned());
    labels
}
