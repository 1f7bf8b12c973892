//! Finding the pages, and the fenced blocks in them. The build script and the tests share this file.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// A fenced block.
pub struct Block<'a> {
    /// What follows the opening fence, such as `rust`.
    pub info: &'a str,
    /// The marker on the line before, as its kind and its path.
    pub marker: Option<(&'a str, &'a str)>,
    /// The lines between the fences, counted from 0.
    pub body: Range<usize>,
}

/// The repository's root.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("this crate is in docs/tests")
}

/// The Markdown files under `folder`, in order.
pub fn pages(folder: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).expect("a folder of pages") {
        let path = entry.expect("a readable folder").path();
        if path.is_dir() {
            found.extend(pages(&path));
        } else if path.extension().is_some_and(|extension| extension == "md") {
            found.push(path);
        }
    }
    found.sort();
    found
}

/// The kind and the path in a line such as `<!-- file: src/lib.rs -->`.
pub fn marker(line: &str) -> Option<(&str, &str)> {
    line.trim().strip_prefix("<!-- ")?.strip_suffix(" -->")?.split_once(": ").filter(|(kind, _)| !kind.contains(' '))
}

/// The blocks of a page.
pub fn blocks<'a>(lines: &[&'a str]) -> Vec<Block<'a>> {
    let (mut found, mut next) = (Vec::new(), 0);
    while let Some(open) = (next..lines.len()).find(|&index| lines[index].trim_start().starts_with("```")) {
        let line = lines[open].trim();
        let info = line.trim_start_matches('`');
        let fence = &line[..line.len() - info.len()];
        let close = (open + 1..lines.len()).find(|&index| lines[index].trim() == fence).unwrap_or(lines.len());
        let marker = open.checked_sub(1).and_then(|before| marker(lines[before]));
        found.push(Block { info, marker, body: open + 1..close });
        next = close + 1;
    }
    found
}
