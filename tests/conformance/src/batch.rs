//! Many snippets in one crate, because starting rustc and linking cost more than a snippet does.

use crate::process;
use crate::rustc::compile;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticSpan};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

pub use crate::process::Finished;
pub use crate::rustc::Stage;

/// One of rustc's errors.
#[derive(Debug)]
pub struct Complaint {
    /// The headline and the labels.
    pub words: String,
    /// Whether the trait solver found it.
    pub from_solver: bool,
    /// Whether it is about the R: a fault of the catalogue, a problem that the translator found, or an unknown name.
    pub is_ours: bool,
}

/// What became of a snippet.
#[derive(Debug)]
pub enum Outcome {
    /// rustc refused it at this stage, with at least one error.
    Refused(Stage, Vec<Complaint>),
    /// rustc crashed or hung on it, or failed without naming a place.
    Broke(String),
    /// It compiled and ran.
    Ran(Finished),
}

/// Takes each of `bodies` as the body of a function, through `stages` in order, and runs those that compile. The last
/// stage must be [`Stage::Build`].
pub fn run(bodies: &[String], stages: &[Stage]) -> Vec<Outcome> {
    let folder = tempfile::tempdir().expect("a temporary folder");
    for (number, body) in bodies.iter().enumerate() {
        fs::write(folder.path().join(format!("s{number}.rs")), format!("pub fn run() {{\n{body}\n}}\n"))
            .expect("room for a snippet");
    }
    let mut outcomes = BTreeMap::new();
    settle(folder.path(), (0..bodies.len()).collect(), stages, &mut outcomes);
    outcomes.into_values().collect()
}

fn settle(folder: &Path, mut live: Vec<usize>, mut stages: &[Stage], outcomes: &mut BTreeMap<usize, Outcome>) {
    // One error can hide others, so a stage is repeated without the snippets that it refused.
    while let (&[stage, ref later @ ..], false) = (stages, live.is_empty()) {
        fs::write(folder.join("main.rs"), root(&live)).expect("room for the crate's root");
        let errors = match compile(folder, stage) {
            Ok(program) if later.is_empty() => {
                let ran = |number: usize| {
                    process::run(Command::new(&program).arg(number.to_string()).env("RUST_BACKTRACE", "0"), 60)
                };
                return outcomes.extend(live.iter().map(|&number| (number, Outcome::Ran(ran(number)))));
            }
            Ok(_) => {
                stages = later;
                continue;
            }
            Err(errors) => errors,
        };
        let mut refused: BTreeMap<usize, Vec<Complaint>> = BTreeMap::new();
        for (number, error) in errors.iter().filter_map(|error| Some((owner(error)?, error))) {
            refused.entry(number).or_default().push(complaint(error));
        }
        match live[..] {
            _ if !refused.is_empty() => live.retain(|number| !refused.contains_key(number)),
            [only] => {
                let words = errors.first().map_or("rustc crashed or hung", |error| &error.message);
                return outcomes.extend([(only, Outcome::Broke(words.to_owned()))]);
            }
            _ => settle(folder, live.split_off(live.len() / 2), stages, outcomes),
        }
        outcomes.extend(refused.into_iter().map(|(number, found)| (number, Outcome::Refused(stage, found))));
    }
}

/// A crate that runs the snippet whose number is its argument.
fn root(live: &[usize]) -> String {
    let modules: String = live.iter().map(|number| format!("mod s{number};\n")).collect();
    let arms: String = live.iter().map(|number| format!("Some(\"{number}\") => s{number}::run(),\n")).collect();
    format!("{modules}fn main() {{ match std::env::args().nth(1).as_deref() {{ {arms} _ => unreachable!() }} }}\n")
}

/// The snippet that an error points into.
fn owner(error: &Diagnostic) -> Option<usize> {
    fn within(span: &DiagnosticSpan) -> Option<usize> {
        let own = span.file_name.strip_prefix('s').and_then(|name| name.strip_suffix(".rs")?.parse().ok());
        own.or_else(|| within(&span.expansion.as_ref()?.span))
    }
    error.spans.iter().find_map(within).or_else(|| error.children.iter().find_map(owner))
}

fn complaint(error: &Diagnostic) -> Complaint {
    let labels = error.spans.iter().filter_map(|span| span.label.as_deref());
    Complaint {
        words: labels.fold(error.message.clone(), |words, label| words + " | " + label),
        from_solver: error.code.as_ref().is_some_and(|code| ["E0277", "E0271"].contains(&&*code.code)),
        is_ours: error.code.as_ref().is_none_or(|code| code.code == "E0425")
            || error.children.iter().any(|note| note.message.contains("error index")),
    }
}
