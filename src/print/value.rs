//! R's `print` of any value.

use super::Style;
use super::array::push_array;
use super::matrix::push_matrix;
use super::vector::push_vector;
use crate::storage::{Cells, View};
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
fn push_value(out: &mut String, x: View<'_>, path: &str, style: Style) {
    match (x.cells, x.dim.len()) {
        (Cells::Null, _) => out.push_str("NULL\n"),
        (Cells::Missing | Cells::Failed(_), _) => out.push('\n'),
        (Cells::Function(function), _) => out.push_str(&format!("{}\n", function.node.code.source)),
        (Cells::List(items), _) if items.is_empty() => out.push_str("list()\n"),
        (Cells::List(items), _) => {
            for (index, item) in items.iter().enumerate() {
                let name = item.name.or_else(|| x.names_along(0)?.get(index)?.as_deref()).unwrap_or_default();
                let plain = name.starts_with(|c: char| c.is_alphabetic() || c == '.')
                    && name.chars().all(|c| c.is_alphanumeric() || c == '.' || c == '_');
                let path = match name {
                    "" => format!("{path}[[{}]]", index + 1),
                    _ if plain => format!("{path}${name}"),
                    _ => format!("{path}$`{name}`"),
                };
                out.push_str(&format!("{path}\n"));
                push_value(out, item.value, &path, style);
                out.push('\n');
            }
        }
        (_, 0 | 1) => push_vector(out, x, style),
        (_, 2) => push_matrix(out, x, style),
        _ => push_array(out, x, style),
    }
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
