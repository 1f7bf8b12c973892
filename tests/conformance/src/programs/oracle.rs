//! Asking GNU R.

use super::generate::Draft;
use crate::process;

/// A program, and what R makes of it.
pub struct Answer {
    /// The statements that R kept.
    pub program: String,
    /// What it prints, up to any fault.
    pub prints: String,
    /// R's error, or its warning about a shape or a mode.
    pub fault: Option<String>,
    /// The faults that wait in code that it does not reach: in a branch not taken, or behind its first fault.
    pub latent: Vec<String>,
}

/// Runs the drafts through `oracle.R`.
pub fn answers(drafts: &[Draft]) -> Vec<Answer> {
    let line = |draft: &Draft| {
        let statements: String = draft.statements.iter().map(|(group, text)| format!("\t{group} {text}")).collect();
        format!("{}{statements}\n", draft.faulty_from.unwrap_or(99))
    };
    let records = process::rscript(include_str!("oracle.R"), &drafts.iter().map(line).collect::<String>());
    let answer = |record: &str| {
        let [program, prints, fault, ref latent @ ..] = record.split('\x1f').collect::<Vec<_>>()[..] else {
            panic!("Rscript wrote a bad record: {record}")
        };
        let fault = (!fault.is_empty()).then(|| fault.to_owned());
        let latent = latent.iter().filter(|words| !words.is_empty()).map(|&words| words.to_owned()).collect();
        Answer { program: program.to_owned(), prints: prints.to_owned(), fault, latent }
    };
    let answers: Vec<Answer> = records.split_terminator('\x1e').map(answer).collect();
    assert_eq!(answers.len(), drafts.len(), "one record for each draft");
    answers
}
