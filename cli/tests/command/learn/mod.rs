//! `rshape learn`, and through it every exercise and solution.

mod released;
mod wrong_answers;

use crate::support::{Answer, UNEVEN, answer, command, rshape};
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use tempfile::TempDir;

/// A learner's folder.
struct Learner(TempDir);

impl Learner {
    fn new() -> Self {
        let learner = Self(tempfile::Builder::new().prefix("my course ").tempdir().unwrap());
        learner.learn(&["init", "."]).says(0, "rshape learn watch");
        learner
    }

    fn learn(&self, arguments: &[&str]) -> Answer {
        answer(command(&["learn"]).args(arguments).current_dir(self.0.path()))
    }

    fn file(&self, name: &str) -> PathBuf {
        self.0.path().join(format!("exercises/{name}.rs"))
    }

    fn submit(&self, name: &str, text: &str) -> Answer {
        fs::write(self.file(name), text).unwrap();
        self.learn(&["check", name])
    }
}

fn book(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs").join(path)).unwrap()
}

fn solution(name: &str) -> String {
    book(&format!("solutions/{name}.rs"))
}

/// The name of each exercise, with the words that it should fail in.
fn exercises() -> Vec<(String, String)> {
    let checks: toml::Table = book("exercises/checks.toml").parse().unwrap();
    let field = |entry: &toml::Value, name: &str| entry[name].as_str().unwrap().trim().to_owned();
    checks["exercise"].as_array().unwrap().iter().map(|entry| (field(entry, "name"), field(entry, "fails"))).collect()
}

fn progress(solved: usize) -> String {
    format!("] {solved} of {} solved", exercises().len())
}

/// A file of test data in `tests/course/`.
fn stored(name: &str) -> toml::Table {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/course").join(name)).unwrap().parse().unwrap()
}

#[test]
fn each_exercise_fails_for_its_own_reason() {
    let learner = Learner::new();
    for (name, words) in exercises() {
        let report = learner.learn(&["check", &name]);
        let task = book(&format!("exercises/{name}.rs"));
        report.says(1, &words).says(1, &progress(0));
        assert!(!task.contains(&words), "{name}: the report quotes the exercise, so these words prove nothing");
    }
    // Beside the exercises lie `index.md`, `proof.rs` and `lemmas.rs`.
    assert_eq!(fs::read_dir(learner.0.path().join("exercises")).unwrap().count(), exercises().len() + 3);
}

#[test]
fn the_solutions_finish_the_course() {
    let learner = Learner::new();
    for (name, _) in exercises() {
        let shown = learner.learn(&["solution", &name]).stdout;
        assert_eq!(shown, solution(&name));
        fs::write(learner.file(&name), shown).unwrap();
    }
    learner.learn(&["check"]).says(0, &progress(exercises().len())).says(0, "That is all of them");
    learner.learn(&["hint"]).says(2, "every exercise is solved");
}

#[test]
fn progress_follows_the_files_and_init_keeps_them() {
    let learner = Learner::new();
    learner.submit("01_recycling", &solution("01_recycling")).says(0, "Next is exercises/02_membership.rs");
    learner.learn(&["hint"]).says(0, "%in%");
    fs::write(learner.file("02_membership"), "// mine").unwrap();
    fs::remove_file(learner.file("03_replacement")).unwrap();
    learner
        .learn(&["list"])
        .says(0, "solved   01")
        .says(0, "begun    02")
        .says(0, "missing  03")
        .says(0, "to do    04");
    learner.learn(&["check", "3"]).says(2, "brings it back");

    learner.learn(&["init", "."]).says(0, &format!("{} were there already", exercises().len() - 1));
    assert_eq!(fs::read_to_string(learner.file("02_membership")).unwrap(), "// mine");
    learner.learn(&["list"]).says(0, "to do    03").says(0, &progress(1));
    fs::write(learner.file("01_recycling"), "").unwrap();
    learner.learn(&["list"]).says(0, &progress(0));
}

#[test]
fn exercises_go_by_number_name_or_file() {
    for name in ["7", "07", "count", "07_count", "exercises/07_count.rs"] {
        rshape(&["learn", "hint", name]).says(0, "Hint for 07_count");
    }
    for name in ["0", "999", "", "../x"] {
        rshape(&["learn", "hint", name]).says(2, "there is no exercise");
    }
    rshape(&["learn", "hint", "final"]).says(0, "Hint for final_recycle");
    let elsewhere = tempfile::tempdir().unwrap();
    answer(command(&["learn", "list"]).current_dir(elsewhere.path())).says(2, "rshape learn init DIR");
    fs::write(elsewhere.path().join("file"), "").unwrap();
    answer(command(&["learn", "init", "file"]).current_dir(elsewhere.path())).says(2, "cannot write file");
}

#[test]
fn watch_goes_on_when_a_file_is_saved() {
    let learner = Learner::new();
    let mut watch = command(&["learn", "watch"]);
    let mut child = watch.current_dir(learner.0.path()).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut orders, mut lines) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    // Each round ends with a prompt, so a wrong round fails here and does not hang.
    let mut until =
        |end: &str| -> String { lines.by_ref().map(Result::unwrap).take_while(|line| !line.contains(end)).collect() };
    assert!(until("Save the file").contains(UNEVEN));
    fs::write(learner.file("saving"), solution("01_recycling")).unwrap();
    fs::rename(learner.file("saving"), learner.file("01_recycling")).unwrap();
    let round = until("Save the file");
    assert!(round.contains("Solved 01_recycling") && round.contains("To do: exercises/02_membership.rs"), "{round}");
    writeln!(orders, "h\nq").unwrap();
    assert!(until("the end of the output").contains("Hint for 02_membership"));
    assert!(child.wait().unwrap().success());
}
