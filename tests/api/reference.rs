//! Keeps `docs/reference/functions.md` equal to the table that the library is built from. `RSHAPE_BLESS=1` rewrites it.

use rshape_translate::base::{self, Formal};
use std::fmt::Write;

const INTRODUCTION: &str = "# Functions

Every base function that rshape supports, with the rule that gives its result's shape. Brackets mark an argument that
may be left out. The second column is the function in `rshape::base`; its type in `rshape::op` has the same name in
camel case. The last lists arguments that R has and rshape refuses as not supported.

*Recycled* means the longer operand's shape, which the shorter's length must divide. Two arrays need equal extents, and
a vector may not be longer than an array.
";

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for group in base::all().chunk_by(|a, b| a.group == b.group) {
        write!(page, "\n## {}\n\n| R | Rust | Result | Not supported |\n|---|---|---|---|\n", group[0].group).unwrap();
        for function in group {
            let refused = function.formals.iter().filter(|formal| !formal.supported);
            let refused: Vec<String> = refused.map(|Formal { name, .. }| format!("`{name}`")).collect();
            let (usage, rust, summary) = (function.usage().replace('|', "\\|"), &function.rust_name, function.summary);
            writeln!(page, "| `{usage}` | `{rust}` | {summary} | {} |", refused.join(", ")).unwrap();
        }
    }
    page
}

#[test]
fn the_reference_lists_every_function_with_its_rule() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference/functions.md");
    if std::env::var_os("RSHAPE_BLESS").is_some() {
        std::fs::write(path, page()).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == page(), "the page is stale: run this test with RSHAPE_BLESS=1");
}
