//! The strings of a macro's code as types with those names, so that rustc can print them. The library's
//! `faults/wording.rs` reads them.

use super::names::commas;
use super::terms::{list, text};
use crate::ssa::{Constant, LONGEST_TEXT, Program, Told, Type};
use std::collections::BTreeSet;

/// The most parts that a quoted name has between its dots, as `Sepal.Length` has two.
pub const MOST_QUOTED_PARTS: usize = 3;

/// The entries on one page, and the most pages.
const PAGE: usize = 16;

/// The name of the glossary, and its items.
pub(super) fn glossary(program: &Program) -> (&'static str, String) {
    let mut strings = BTreeSet::new();
    for variable in &program.variables {
        match &variable.ty {
            Type::Literal(Constant::Character(cells)) if variable.lifted => {
                strings.extend(cells.iter().flatten().map(String::as_str));
            }
            Type::Told(told) => collect(told, &mut strings),
            _ => {}
        }
    }
    let strings: Vec<&str> = strings.into_iter().filter(|string| can_be_quoted(string)).take(PAGE * PAGE).collect();
    if strings.is_empty() {
        return ("()", String::new());
    }
    let parts: BTreeSet<&str> = strings.iter().flat_map(|string| string.split('.')).collect();
    let structs: String = parts.iter().map(|part| format!("struct r#{part} {{}}")).collect();
    let entry = |string: &&str| {
        let parts = commas(string.split('.').map(|part| format!("r#{part}")));
        format!("r::Pair<{}, r::Quoted<({parts},)>>", text(string))
    };
    let pages = list(strings.chunks(PAGE).map(|page| list(page.iter().map(entry))));
    // rustc prints a path before a name that some other item has too. A block, unlike a module, adds nothing to it.
    let items = format!(
        "struct R_names {{}}
        #[allow(non_camel_case_types, dead_code)]
        {{ {structs} impl r::Glossary for R_names {{ type Pages = {pages}; }} }};"
    );
    ("R_names", items)
}

fn collect<'a>(told: &'a Told, strings: &mut BTreeSet<&'a str>) {
    match told {
        Told::Text(name) => _ = strings.insert(name),
        Told::List(items) | Told::Term(_, items) => items.iter().for_each(|item| collect(item, strings)),
        _ => {}
    }
}

/// Whether each part can be the name of a type. Only letters, digits and `_` ever reach the Rust as code.
fn can_be_quoted(string: &str) -> bool {
    let is_name = |part: &str| {
        part.starts_with(|first: char| first.is_ascii_alphabetic())
            && part.chars().all(|next| next.is_ascii_alphanumeric() || next == '_')
            && !["self", "Self", "super", "crate", "r", "R_names"].contains(&part)
    };
    string.len() <= LONGEST_TEXT && string.split('.').count() <= MOST_QUOTED_PARTS && string.split('.').all(is_name)
}
