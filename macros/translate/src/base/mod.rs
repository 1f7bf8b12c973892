//! The table of base functions in `functions.txt`, from which the translator matches arguments, the library binds
//! rules to kernels, and the reference is written.

mod function;
mod parse;

pub use function::{Formal, Function};

use std::collections::HashMap;
use std::sync::LazyLock;

/// The method of a function that has none of its own.
pub const DEFAULT: &str = "default";

/// The files of the table, in order. The first holds the functions of the first release, and no others.
const FILES: &[(&str, &str)] = &[
    ("functions.txt", include_str!("functions.txt")),
    ("objects.txt", include_str!("objects.txt")),
    ("draws.txt", include_str!("draws.txt")),
];

/// Every base function that R code can name, in the table's order.
pub fn all() -> &'static [Function] {
    &with_internal()[..with_internal().partition_point(|function| !function.internal)]
}

/// The same, and then those that only the translator calls.
pub fn with_internal() -> &'static [Function] {
    static TABLE: LazyLock<Vec<Function>> = LazyLock::new(|| {
        let mut functions = Vec::new();
        for (index, (name, text)) in FILES.iter().enumerate() {
            let earlier = functions.len();
            parse::table(text, &mut functions).unwrap_or_else(|mistake| panic!("{name}: {mistake}"));
            functions[earlier..].iter_mut().for_each(|function| function.recent = index > 0);
        }
        parse::methods(include_str!("methods.txt"), &mut functions)
            .unwrap_or_else(|mistake| panic!("methods.txt: {mistake}"));
        functions.sort_by_key(|function| function.internal);
        functions
    });
    &TABLE
}

/// The base function that R calls `name`.
pub fn find(name: &str) -> Option<&'static Function> {
    static BY_NAME: LazyLock<HashMap<&str, &Function>> =
        LazyLock::new(|| with_internal().iter().map(|function| (function.name, function)).collect());
    BY_NAME.get(name).copied()
}
