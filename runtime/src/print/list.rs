//! Lists: each item under the path that leads to it, or one cell of a table for each.

use super::string::{escaped, is_syntactic};
use super::value::push_value;
use super::{Column, Style};
use crate::storage::{Cells, Item, View};

/// Lists that nest deeper are cut short, so that printing needs little stack.
const DEEPEST: usize = 500;

/// Appends the lines of a list. `path` leads to it through the lists that hold it.
pub fn push_list(out: &mut String, x: View<'_>, items: &[Item], path: &str, style: Style) {
    let names = x.names_along(0);
    if items.is_empty() {
        return out.push_str(if names.is_some() { "named list()\n" } else { "list()\n" });
    } else if path.matches(['$', '[']).count() > DEEPEST {
        return out.push_str("...\n");
    }
    for (index, item) in items.iter().enumerate() {
        let path = match names.map_or(Some(""), |names| names[index].as_deref()) {
            None => format!("{path}$<NA>"),
            Some("") => format!("{path}[[{}]]", index + 1),
            Some(name) if is_syntactic(name) => format!("{path}${name}"),
            Some(name) => format!("{path}$`{}`", escaped(name, false)),
        };
        out.push_str(&format!("{path}\n"));
        push_value(out, item.view(), &path, style);
        out.push('\n');
    }
}

/// An item in a matrix of lists: its one cell, or its kind and length.
pub fn summary(x: View<'_>, style: Style) -> String {
    let kind = match x.cells {
        Cells::Null => return "NULL".to_owned(),
        Cells::Function(_) => return "?".to_owned(),
        _ if x.levels().is_some() => "factor",
        _ if x.rows().is_some() => "data.frame",
        Cells::Items(_) => "list",
        _ if x.len() == 1 => return Column::new(x.cells, 0..1, style).texts.concat(),
        Cells::Double(_) => "numeric",
        _ => x.type_name(),
    };
    format!("{kind},{}", x.len())
}
