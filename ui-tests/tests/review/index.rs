//! The error index in `docs/errors/` covers every message.

use crate::cases::{ONLY_IN_THE_COMMAND, files, read};
use rshape::__private::catalogue;
use std::collections::BTreeSet;

/// The entries for messages that are not in the catalogue.
const OTHER_ENTRIES: [&str; 5] = ["limit", "rust-values", "signature-syntax", "syntax", "unknown-name"];

fn page(entry: &str) -> String {
    read(&format!("../docs/errors/{entry}.md"))
}

fn entries() -> BTreeSet<&'static str> {
    catalogue().map(|fault| fault.entry).chain(OTHER_ENTRIES).collect()
}

#[test]
fn the_pages_are_the_entries() {
    let pages = files("../docs/errors", ".md");
    assert_eq!(pages.iter().map(String::as_str).filter(|&page| page != "index").collect::<BTreeSet<_>>(), entries());
    for entry in entries() {
        assert!(page("index").contains(&format!("[`{entry}`]({entry}.md)")), "the index does not list {entry}");
    }
}

#[test]
fn a_page_shows_the_wrong_code_its_error_and_the_mended_code() {
    for entry in entries().into_iter().filter(|entry| !ONLY_IN_THE_COMMAND.contains(entry)) {
        let file = entry.replace('-', "_");
        for shown in [format!("fail/{file}."), format!("fail/{file}.stderr"), format!("pass/{file}.")] {
            assert!(page(entry).contains(&format!(": ui-tests/{shown}")), "{entry}.md shows nothing from {shown}");
        }
    }
}

#[test]
fn a_page_lists_the_headline_of_each_of_its_faults() {
    for fault in catalogue() {
        let cell = format!("| `{}` |", fault.message.replace('|', "\\|"));
        assert!(page(fault.entry).contains(&cell), "{}.md lacks {cell}", fault.entry);
    }
}
