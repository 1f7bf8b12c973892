//! Running a program that may hang.

use std::fs::File;
use std::io::{Read, Seek};
use std::process::{Command, Stdio};
use std::time::Duration;
use wait_timeout::ChildExt;

/// What a process did.
#[derive(Debug)]
pub struct Finished {
    /// Its exit status; `None` if it died or ran out of time.
    pub status: Option<i32>,
    /// Its standard output.
    pub out: String,
    /// Its standard error.
    pub err: String,
}

/// Runs `command` for at most `seconds`. Output goes to files, which cannot fill up as pipes do.
pub fn run(command: &mut Command, seconds: u64) -> Finished {
    let [out, err] = [(); 2].map(|()| tempfile::tempfile().expect("a temporary file"));
    let shared = |file: &File| file.try_clone().expect("a second handle");
    let started = command.stdin(Stdio::null()).stdout(shared(&out)).stderr(shared(&err)).spawn();
    let mut child = started.unwrap_or_else(|error| panic!("cannot run {}: {error}", command.get_program().display()));
    let status = child.wait_timeout(Duration::from_secs(seconds)).expect("the child's status");
    if status.is_none() {
        child.kill().and_then(|()| child.wait()).expect("the child to stop");
    }
    Finished { status: status.and_then(|status| status.code()), out: text(out), err: text(err) }
}

/// What GNU R prints when it runs `script`, whose one argument is a file that holds `input`.
pub fn rscript(script: &str, input: &str) -> String {
    let folder = tempfile::tempdir().expect("a temporary folder");
    for (name, text) in [("script.R", script), ("input", input)] {
        std::fs::write(folder.path().join(name), text).expect("room for R's files");
    }
    let mut rscript = Command::new("Rscript");
    rscript.args(["--vanilla", "--default-packages=stats,utils", "script.R", "input"]).current_dir(&folder);
    // Faults are told apart by their words.
    let finished = run(rscript.env("LANGUAGE", "en"), 1500);
    assert_eq!(finished.status, Some(0), "Rscript failed: {}", finished.err);
    finished.out
}

fn text(mut file: File) -> String {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).expect("the child's output");
    String::from_utf8_lossy(&bytes).into_owned()
}
