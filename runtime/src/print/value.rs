//! R's `print` of any value.

use super::array::push_array;
use super::factor::push_factor;
use super::frame::push_frame;
use super::list::push_list;
use super::matrix::push_matrix;
use super::vector::push_vector;
use super::{Column, Style};
use crate::storage::{Cells, Class, Text, View};
use std::fmt;

/// Displays a value as R's `print` does, without the final newline. A precision sets the decimals of doubles.
#[derive(Clone, Copy, Debug)]
pub struct Printed<'a>(pub View<'a>);

impl fmt::Display for Printed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&render(self.0, Style { decimals: f.precision(), ..Style::default() }))
    }
}

/// What R's `print` writes, without the final newline.
pub fn render(x: View<'_>, style: Style) -> String {
    let mut out = String::new();
    push_value(&mut out, x, "", style);
    out.pop();
    out
}

/// Appends whole lines. `path` leads to `x` through the lists that hold it.
pub(super) fn push_value(out: &mut String, x: View<'_>, path: &str, style: Style) {
    match (x.class(), x.cells, x.dim.len()) {
        (Class::Factor(levels), ..) => push_factor(out, x, levels),
        (Class::Frame(rows), ..) => push_frame(out, x, rows, style),
        (Class::Table, ..) if x.is_empty() => {
            let extents: Vec<String> = x.dim.iter().map(usize::to_string).collect();
            out.push_str(&format!("< table of extent {} >\n", extents.join(" x ")));
        }
        (_, Cells::Null, _) => out.push_str("NULL\n"),
        (_, Cells::Missing | Cells::Failed(_) | Cells::List(_), _) => out.push('\n'),
        (_, Cells::Function(function), _) => out.push_str(&format!("{}\n", function.node.code.source)),
        (_, Cells::Items(items), 0 | 1) => push_list(out, x, items, path, style),
        (Class::Table, _, rank) => push_counts(out, x, rank, style),
        (_, _, rank) => push_cells(out, x, rank, style),
    }
    if let Class::Scaled(attributes) = x.class() {
        for (name, value) in attributes.iter() {
            out.push_str(&format!("attr(,\"scaled:{name}\")\n"));
            push_value(out, value.view(), path, style);
        }
    }
}

fn push_cells(out: &mut String, x: View<'_>, rank: usize, style: Style) {
    match rank {
        0 | 1 => push_vector(out, x, style),
        2 => push_matrix(out, x, style),
        _ => push_array(out, x, style),
    }
}

/// A table's cells all share one format, and one that is `NA` or NaN is left blank.
fn push_counts(out: &mut String, x: View<'_>, rank: usize, style: Style) {
    let style = Style { quote: false, right: !matches!(x.cells, Cells::Character(_)), ..style };
    let column = Column::new(x.cells, 0..x.len(), style);
    let padded = |text: &String| match &**text {
        "NA" | "NaN" | "<NA>" => Some("".into()),
        _ if style.right => Some(format!("{text:>0$}", column.width).into()),
        _ => Some(text.as_str().into()),
    };
    let texts: Vec<Text> = column.texts.iter().map(padded).collect();
    push_cells(out, View { cells: Cells::Character(&texts), ..x }, rank, style);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::print::WIDTH;
    use proptest::prelude::*;

    fn printed(cells: &[i32], dim: &[usize]) -> String {
        Printed(View { cells: Cells::Integer(cells), dim, names: None }).to_string()
    }

    #[test]
    fn long_values_are_cut_at_max_print() {
        let omitted = |dim: &[usize]| {
            let text = printed(&vec![0; dim.iter().product()], dim);
            text.split_once(" [ reached getOption(\"max.print\") -- omitted ").map(|(_, rest)| rest.to_owned())
        };
        assert_eq!(omitted(&[100_000]), None);
        assert_eq!(omitted(&[100_001]).as_deref(), Some("2 entries ]"));
        assert_eq!(omitted(&[1000, 200]).as_deref(), Some("501 rows ]"));
        assert_eq!(omitted(&[70, 50, 40]).as_deref(), Some("31 row(s) and 11 matrix slice(s) ]"));
    }

    #[test]
    fn a_precision_sets_the_decimals() {
        assert_eq!(format!("{:.3}", Printed(View::plain(Cells::Double(&[1.23456])))), "[1] 1.235");
    }

    proptest! {
    #[test]
    fn each_cell_is_shown_once_on_a_line_that_fits(dim in prop::collection::vec(0..14usize, 1..4)) {
    let cells: Vec<i32> = (1..=dim.iter().product::<usize>() as i32).map(|n| -7 * n).collect();
    let text = printed(&cells, &dim);
    prop_assert!(text.lines().all(|line| line.len() <= WIDTH));
    let mut shown: Vec<i32> = text.split_whitespace().filter_map(|word| word.parse().ok()).filter(|&n| n < 0).collect();
    shown.sort_by_key(|&n| -n);
    prop_assert_eq!(shown, cells);
    }
    }
}
