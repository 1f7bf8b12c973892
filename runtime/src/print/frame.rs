//! Data frames: each column is formatted alone, and the texts print as a matrix.

use super::matrix::push_table;
use super::string::push_right;
use super::vector::push_vector;
use super::{Column, MAX_PRINT, Style};
use crate::storage::{Cells, Names, Rows, Text, View};
use std::ops::Range;
use std::sync::Arc;

/// Appends the lines of a data frame.
pub fn push_frame(out: &mut String, x: View<'_>, rows: &Rows, style: Style) {
    let plain = Style { quote: false, right: true, ..style };
    if x.is_empty() {
        let count = rows.count();
        return out
            .push_str(&format!("data frame with 0 columns and {count} row{}\n", if count == 1 { "" } else { "s" }));
    } else if rows.count() == 0 {
        let names = x.names_along(0).map_or(View::NULL, |names| View::plain(Cells::Character(names)));
        push_vector(out, names, plain);
        return out.push_str("<0 rows> (or 0-length row.names)\n");
    }
    let shown = rows.count().min(MAX_PRINT / x.len());
    let (mut headings, mut cells) = (Vec::new(), Vec::new());
    for (index, column) in x.list().unwrap_or_default().iter().enumerate() {
        let (column, name) = (
            column.view(),
            x.names_along(0).map_or(Some("".into()), |names| names[index].clone().or(Some("NA".into()))),
        );
        headings.extend(headings_of(column, name));
        // The parts of a matrix share one format.
        let count = if column.len() == rows.count() { shown } else { column.len() };
        cells.extend(texts(column, 0..count, plain).chunks(rows.count()).flat_map(|part| part[..shown].to_vec()));
    }
    let labels = if style.row_names { rows.names()[..shown].to_vec() } else { vec![Some("".into()); shown] };
    let dim = [shown, headings.len()];
    let names = Arc::new(Names { along: vec![Some(labels), Some(headings)], ..Names::default() });
    push_table(out, View { cells: Cells::Character(&cells), dim: &dim, names: Some(&names) }, 0, shown, plain);
    if shown < rows.count() {
        let omitted = rows.count() - shown;
        out.push_str(&format!(" [ reached 'max' / getOption(\"max.print\") -- omitted {omitted} rows ]\n"));
    }
}

/// The name of a column, or of each part of one that is a matrix: `m.1`, `m.2`.
pub fn headings_of(column: View<'_>, name: Text) -> Vec<Text> {
    let [_, count @ (0 | 2..)] = *column.dim else { return vec![name] };
    let part = |at: usize| match column.names_along(1) {
        Some(names) => names[at].as_deref().unwrap_or("NA").to_owned(),
        None => (at + 1).to_string(),
    };
    (0..count).map(|at| Some(format!("{}.{}", name.as_deref().unwrap_or("NA"), part(at)).into())).collect()
}

fn texts(column: View<'_>, range: Range<usize>, style: Style) -> Vec<Text> {
    match (column.labels(), column.cells) {
        (Some(labels), _) => labels[range].to_vec(),
        (_, Cells::Character(cells)) => cells[range].to_vec(),
        (_, Cells::Items(items)) => items[range].iter().map(|item| Some(joined(item.view(), style).into())).collect(),
        _ => {
            let formatted = Column::new(column.cells, range, style);
            let padded = |text: &String| {
                let mut out = String::new();
                push_right(&mut out, text, formatted.width);
                Some(out.into())
            };
            formatted.texts.iter().map(padded).collect()
        }
    }
}

/// The cells of one item of a list, between commas.
fn joined(x: View<'_>, style: Style) -> String {
    let words: Vec<String> = match x.cells {
        Cells::Null => return "NULL".to_owned(),
        Cells::Items(items) => items.iter().map(|item| joined(item.view(), style)).collect(),
        Cells::Character(cells) => cells.iter().map(|cell| cell.as_deref().unwrap_or("NA").to_owned()).collect(),
        _ => Column::new(x.cells, 0..x.len(), style).texts,
    };
    words.join(", ")
}
