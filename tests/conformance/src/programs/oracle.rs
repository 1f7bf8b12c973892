//! Asking GNU R.

use super::generate::Draft;
use crate::process;
use std::fs;
use std::process::Command;

/// A program, and what R makes of it.
pub struct Answer {
    /// The statements that R kept.
    pub program: String,
    /// What it prints, up to any fault.
    pub prints: String,
    /// R's error, or its warning about a shape or a mode.
    pub fault: Option<String>,
    /// Whether a branch that it does not take would fail.
    pub latent: bool,
}

/// Runs the drafts through `oracle.R`.
pub fn answers(drafts: &[Draft]) -> Vec<Answer> {
    let line = |draft: &Draft| {
        let statements: String = draft.statements.iter().map(|(group, text)| format!("\t{group} {text}")).collect();
        format!("{}{statements}\n", draft.faulty_from.unwrap_or(99))
    };
    let folder = tempfile::tempdir().expect("a temporary folder");
    fs::write(folder.path().join("drafts"), drafts.iter().map(line).collect::<String>()).expect("room for the drafts");
    fs::write(folder.path().join("oracle.R"), include_str!("oracle.R")).expect("room for the script");
    let mut rscript = Command::new("Rscript");
    rscript.args(["--vanilla", "--default-packages=stats,utils", "oracle.R", "drafts"]).current_dir(&folder);
    // The script tells faults apart by their words.
    let finished = process::run(rscript.env("LANGUAGE", "en"), 1500);
    assert_eq!(finished.status, Some(0), "Rscript failed: {}", finished.err);
    let answer = |record: &str| {
        let [program, prints, fault, latent] = record.split('\x1f').collect::<Vec<_>>()[..] else {
            panic!("Rscript wrote a bad record: {record}")
        };
        let fault = (!fault.is_empty()).then(|| fault.to_owned());
        Answer { program: program.to_owned(), prints: prints.to_owned(), fault, latent: latent == "TRUE" }
    };
    let answers: Vec<Answer> = finished.out.split_terminator('\x1e').map(answer).collect();
    assert_eq!(answers.len(), drafts.len(), "one record for each draft");
    answers
}
