//! The files that a program may write. What lies there now need not be what it will read.

use rshape_translate::syntax::{Argument, Expr};
use rshape_translate::walk::{self, Assigned};
use std::path::Path;

/// The starts of the names of functions that write their first argument to a file.
const WRITERS: [&str; 3] = ["write", "fwrite", "export"];

/// The functions that may make a file of any name that they are given.
const MAKERS: [&str; 8] =
    ["download.file", "curl_download", "file.copy", "file.rename", "file.append", "file.create", "file", "sink"];

/// The functions that may make any file at all.
const UNPACKERS: [&str; 4] = ["unzip", "untar", "system", "system2"];

/// The strings that the names of those files are made from.
pub struct Written(Option<Vec<String>>);

impl Written {
    /// Those of `program`.
    pub fn by(program: &[Expr]) -> Self {
        let all = || program.iter().flat_map(walk::everything);
        let mut strings = Vec::new();
        for (name, arguments) in all().filter_map(walk::any_call) {
            let targets = targets(name, arguments);
            let mentioned = |name: &str| targets.iter().any(|target| walk::mentions(target, name));
            let assigned = program.iter().flat_map(walk::assignments).filter_map(|(name, assigned)| match assigned {
                Assigned::Value(value) if mentioned(name) => Some(value),
                _ => None,
            });
            let own = targets.iter().copied().chain(assigned.take(if targets.is_empty() { 0 } else { usize::MAX }));
            let own: Vec<&str> = own.flat_map(walk::everything).filter_map(walk::string).collect();
            if UNPACKERS.contains(&name) || own.is_empty() && !targets.is_empty() {
                return Self(None);
            }
            strings.extend(own.into_iter().map(str::to_owned));
        }
        Self(Some(strings))
    }

    /// Whether `file` may be one of them. `".csv"` may end any name, as in `paste0(name, ".csv")`.
    pub fn may_hold(&self, file: &Path) -> bool {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        let is_its = |text: &String| {
            let last = text.rsplit(['/', '\\']).next().unwrap_or_default();
            last == name || last.contains('%') || last.starts_with(['.', '_', '-']) && name.ends_with(last)
        };
        self.0.as_ref().is_none_or(|strings| strings.iter().any(is_its))
    }
}

/// The arguments of a call that may say where it writes.
fn targets<'a>(name: &str, arguments: &'a [Argument]) -> Vec<&'a Expr> {
    let is_writer = WRITERS.iter().any(|start| name.starts_with(start));
    let is_target = |&(index, argument): &(usize, &Argument)| match argument.name.as_deref() {
        _ if MAKERS.contains(&name) => true,
        Some(formal) => {
            matches!(formal, "file" | "con" | "path") && (is_writer || matches!(name, "cat" | "capture.output"))
        }
        None => is_writer && index == 1,
    };
    arguments.iter().enumerate().filter(is_target).filter_map(|(_, argument)| argument.value.as_ref()).collect()
}
