//! Calling the command.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

pub const UNEVEN: &str = "longer object length is not a multiple of shorter object length";

/// How a call ended.
#[derive(Debug)]
pub struct Answer {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Answer {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        let [stdout, stderr] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: status.code().unwrap(), stdout, stderr }
    }
}

impl Answer {
    /// Asserts the exit status, and that `words` were printed on either stream.
    #[track_caller]
    pub fn says(&self, status: i32, words: &str) -> &Self {
        let printed = format!("{}{}", self.stdout, self.stderr);
        assert!(
            self.status == status && printed.contains(words),
            "wanted {status}, {words:?}; got {}:\n{printed}",
            self.status
        );
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// Each diagnostic in the JSON as `file:line`, followed by ` < file:line` for each call that led there.
    pub fn trails(&self) -> Vec<String> {
        let spot = |at: &Value| format!("{}:{}", at["file"].as_str().unwrap().replace('\\', "/"), at["line"]);
        let trail = |found: &Value| {
            [found].into_iter().chain(found["calls"].as_array().unwrap()).map(spot).collect::<Vec<_>>().join(" < ")
        };
        self.json()["diagnostics"].as_array().unwrap().iter().map(trail).collect()
    }

    /// The line and column of each diagnostic in the JSON.
    pub fn places(&self) -> Vec<(u64, u64)> {
        let place =
            |found: &Value| found["line"].as_u64().zip(found["column"].as_u64()).unwrap_or_else(|| panic!("{found}"));
        self.json()["diagnostics"].as_array().unwrap().iter().map(place).collect()
    }
}

pub fn shared_cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("command-cache")
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rshape"));
    command.args(arguments).env("RSHAPE_CACHE_DIR", shared_cache()).env("NO_COLOR", "1");
    command
}

pub fn answer(command: &mut Command) -> Answer {
    command.output().unwrap().into()
}

pub fn rshape(arguments: &[&str]) -> Answer {
    answer(&mut command(arguments))
}

/// A temporary folder that holds these files.
pub fn folder<T: AsRef<[u8]>>(files: &[(&str, T)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }
    folder
}

/// Calls the command in a folder that holds these files.
pub fn among<T: AsRef<[u8]>>(files: &[(&str, T)], arguments: &[&str]) -> Answer {
    let folder = folder(files);
    answer(command(arguments).current_dir(folder.path()))
}

/// Checks one file, in the JSON format.
pub fn check_json(name: &str, content: impl AsRef<[u8]>) -> Answer {
    among(&[(name, content)], &["check", "--format", "json", name])
}

/// Writes a program that stands in for a tool.
#[cfg(unix)]
pub fn shell_script(path: &Path, script: &str) {
    std::fs::write(path, format!("#!/bin/sh\n{script}\n")).unwrap();
    std::fs::set_permissions(path, std::os::unix::fs::PermissionsExt::from_mode(0o755)).unwrap();
}

/// Checks that the lines with a comment have a fault in those words, and that the others have none.
#[track_caller]
pub fn finds_as_commented(script: &str, answer: &Answer) {
    let wanted = script.lines().zip(1..).filter_map(|(line, number)| Some((number, line.split_once("# ")?.1)));
    let json = answer.json();
    let found = json["diagnostics"].as_array().unwrap().iter();
    let found = found.map(|fault| (fault["line"].as_u64().unwrap_or(0), fault["message"].as_str().unwrap()));
    assert_eq!(found.collect::<Vec<_>>(), wanted.collect::<Vec<_>>());
}

/// The same for a script by itself.
#[track_caller]
pub fn finds(script: &str) {
    finds_as_commented(script, &check_json("a.R", script));
}
