//! A folder that the first release laid out still opens, whole.

use super::{Learner, exercises, progress, stored};
use crate::support::folder;
use std::fs;

#[test]
fn a_released_folder_keeps_its_work_and_gains_the_new_exercises() {
    let stored = stored("released-folder.toml");
    let files: Vec<(&str, &str)> = stored.iter().map(|(path, text)| (path.as_str(), text.as_str().unwrap())).collect();
    let learner = Learner(folder(&files));
    let read = |path: &str| fs::read_to_string(learner.0.path().join(path)).unwrap();

    let list = learner.learn(&["list"]);
    list.says(0, &format!("New exercises: {}.", exercises().len() - 30)).says(0, &progress(5));
    list.says(0, "solved   12").says(0, "begun    02").says(0, "to do    04").says(0, "to do    38");
    assert_eq!(learner.learn(&["list"]).stderr, "");
    assert!(read("course/13-induction.md").contains("induction"));

    learner.learn(&["init", "."]).says(0, "were there already");
    for (path, text) in files {
        assert!(if path == "Cargo.toml" { read(path).starts_with(text) } else { read(path) == text }, "{path} changed");
    }
    let manifest: toml::Table = read("Cargo.toml").parse().unwrap();
    assert_eq!(manifest["example"].as_array().unwrap().len(), exercises().len());

    for name in ["1", "5", "16", "30"] {
        learner.learn(&["check", name]).says(0, &progress(5));
    }
    learner.learn(&["check", "38"]).says(1, "To do").says(1, "mismatched types");
}
