//! Reads the cases in `fail/`, each with the errors that its snapshot has for it.

use rshape::__private::catalogue;
use std::fs;
use std::path::{Path, PathBuf};

/// The entries that no macro can raise. Their cases are in `cli/tests/command/`, in `described.rs` and `guards.rs`.
pub const ONLY_IN_THE_COMMAND: [&str; 2] = ["described-call", "failed-guard"];

/// One function of a file in `fail/`.
pub struct Case {
    /// The file's name, without its extension.
    pub file: String,
    /// The function's name.
    pub name: String,
    /// The text of each `// says:` line above it.
    pub says: Vec<String>,
    /// The diagnostics whose caret is in it.
    pub errors: Vec<String>,
    line: usize,
}

impl Case {
    /// The fault of the catalogue that it is named after, as in `uneven_in_r` and `uneven_in_rust`.
    pub fn fault(&self) -> Option<&'static str> {
        let (start, _) = self.name.split_once("_in_r")?;
        let is_named = |name: &&str| name.eq_ignore_ascii_case(&start.replace('_', ""));
        catalogue().map(|fault| fault.name).find(is_named)
    }
}

/// A path from the root of this package.
pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// The text of a file.
pub fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("cannot read {name}: {error}"))
}

/// The names of the files in `folder` that end in `suffix`, without it.
pub fn files(folder: &str, suffix: &str) -> Vec<String> {
    let names = fs::read_dir(path(folder)).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = names.filter_map(|name| name.strip_suffix(suffix).map(str::to_owned)).collect();
    names.sort();
    names
}

/// The name of the function that this line begins, unless it is `main`.
pub fn function(line: &str) -> Option<&str> {
    Some(line.strip_prefix("fn ")?.split_once('(')?.0).filter(|&name| name != "main")
}

/// The headline, source lines and labels of an error, without its notes.
pub fn head(error: &str) -> String {
    let is_note = |line: &str| line.trim().starts_with("= ") || line.starts_with("note:") || line.starts_with("help:");
    error.lines().take_while(|line| !is_note(line)).collect::<Vec<_>>().join("\n")
}

/// Every case.
pub fn all() -> Vec<Case> {
    files("fail", ".rs").iter().flat_map(|file| of_file(file)).collect()
}

fn of_file(file: &str) -> Vec<Case> {
    let (mut cases, mut says) = (Vec::new(), Vec::new());
    for (text, line) in read(&format!("fail/{file}.rs")).lines().zip(1..) {
        says.extend(text.strip_prefix("// says: ").map(str::to_owned));
        if let Some(name) = function(text) {
            let says = std::mem::take(&mut says);
            cases.push(Case { file: file.to_owned(), name: name.to_owned(), says, errors: Vec::new(), line });
        }
    }
    for error in read(&format!("fail/{file}.stderr")).split("\n\n") {
        let place = error.split_once(&format!("--> fail/{file}.rs:")).and_then(|(_, rest)| rest.split_once(':'));
        let line: usize = place.map_or(0, |(line, _)| line.parse().unwrap());
        let case = cases.iter_mut().rfind(|case| case.line <= line);
        case.unwrap_or_else(|| panic!("in no case of {file}.rs:\n{error}")).errors.push(error.to_owned());
    }
    cases
}
