//! Rust's names and strings for R's. Whatever the R text holds, it stays data.

use crate::ssa::{FunctionId, Program, SiteId, Var};
use std::collections::HashSet;

/// Rust's keywords, and the names that emitted code gives another meaning.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
    final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super \
    trait true try type typeof unsafe unsized use virtual where while yield r usize f64 outward";

/// The names of the functions' items.
pub(super) struct Names(Vec<String>);

impl Names {
    pub(super) fn new(program: &Program) -> Self {
        let mut taken: HashSet<String> = RESERVED.split(' ').map(str::to_owned).collect();
        let unique = |(index, function): (usize, &crate::ssa::Function)| {
            let mut name = identifier(&function.name);
            // Type parameters and the items for R's lines start with a capital.
            if name.starts_with(|first: char| first.is_ascii_uppercase()) {
                name.insert_str(0, "fn_");
            }
            while !taken.insert(name.clone()) {
                name = format!("{name}_{index}");
            }
            name
        };
        Self(program.functions.iter().enumerate().map(unique).collect())
    }

    pub(super) fn function(&self, function: FunctionId) -> &str {
        &self.0[function]
    }

    /// The static that wires one function to those that it calls.
    pub(super) fn node(&self, program: &Program, wiring: usize, node: usize) -> String {
        format!("{}_{wiring}_{node}_NODE", self.function(program.wirings[wiring][node].0))
    }
}

/// The letters and digits of an R name, as a Rust identifier or keyword.
fn identifier(name: &str) -> String {
    let words: Vec<&str> = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let mut name = words.join("_");
    name.truncate(40);
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        name.insert(0, 'x');
    }
    name
}

/// The Rust variable that holds the value of `var`.
pub(super) fn value(program: &Program, var: Var) -> String {
    match program[var].name.as_deref() {
        None => format!("v{}", var.0),
        Some("...") => format!("dots_{}", var.0),
        Some(name) => format!("{}_{}", identifier(name), var.0),
    }
}

/// The Rust variable that owns what `var` is a view of.
pub(super) fn holder(program: &Program, var: Var) -> String {
    value(program, var) + "_held"
}

/// The Rust variable that carries the type of `var`. Without the underscore, rustc's search for unused variables takes
/// time that grows with the square of their number.
pub(super) fn witness(var: Var) -> String {
    format!("_t{}", var.0)
}

/// The place that a run-time error names.
pub(super) fn site(site: SiteId) -> String {
    format!("&SITES[{site}]")
}

/// A Rust string literal.
pub(super) fn string(text: &str) -> String {
    format!("{text:?}")
}

/// A Rust `Option<&str>`.
pub(super) fn optional_string(text: Option<&str>) -> String {
    text.map_or_else(|| "None".to_owned(), |text| format!("Some({})", string(text)))
}

/// The items as a tuple, or the only one as it is.
pub(super) fn tuple(items: Vec<String>) -> String {
    if items.len() == 1 { items.concat() } else { format!("({})", commas(items)) }
}

/// The items, with commas between them.
pub(super) fn commas(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(", ")
}

/// The witness of the names of a signature's sizes.
pub(super) fn size_names(signed: usize) -> String {
    format!("_size_names{signed}")
}
