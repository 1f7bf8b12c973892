//! R snippets with GNU R's recorded answers, put through `r!`.

use crate::batch::{self, Complaint, Finished, Outcome, Stage};
use serde::Deserialize;
use std::fs;
use std::path::Path;

/// One line of a file in `cases/`.
#[derive(Deserialize)]
struct Case {
    id: String,
    code: String,
    #[serde(flatten)]
    answer: Answer,
}

#[derive(Deserialize)]
#[serde(tag = "expect", rename_all = "kebab-case")]
enum Answer {
    /// It compiles, and its value prints so.
    Value { prints: String },
    /// The trait solver refuses it.
    TypeError { says: String },
    /// The trait solver or the translator refuses it.
    CompileError { says: String },
    /// It is refused, or it panics.
    Error { says: String },
}

/// What is wrong with each case of `cases/TOPIC.jsonl` that fails.
pub fn failures(topic: &str) -> Vec<String> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("cases/{topic}.jsonl"));
    let text = fs::read_to_string(path).expect("the topic's file");
    let cases: Vec<Case> = text.lines().map(|line| serde_json::from_str(line).expect("a case on each line")).collect();
    assert!(!cases.is_empty(), "{topic} has no cases");
    let body = |case: &Case| format!("let value = rshape::r! {{\n{}\n}};\nprint!(\"{{value}}\");", case.code);

    let (faulty, sound): (Vec<&Case>, Vec<&Case>) =
        cases.iter().partition(|case| !matches!(case.answer, Answer::Value { .. }));
    let mut failures = Vec::new();
    for (cases, stages) in [(faulty, &[Stage::Check, Stage::Build][..]), (sound, &[Stage::Build])] {
        let bodies: Vec<String> = cases.iter().map(|case| body(case)).collect();
        for (case, outcome) in cases.iter().zip(batch::run(&bodies, stages)) {
            let why = match outcome {
                Outcome::Refused(stage, complaints) => judge_refusal(&case.answer, stage, &complaints),
                Outcome::Broke(why) => Some(why),
                Outcome::Ran(run) => judge_run(&case.answer, &run),
            };
            failures.extend(why.map(|why| format!("{}: {}\n    {why}", case.id, case.code)));
        }
    }
    failures
}

fn judge_refusal(answer: &Answer, stage: Stage, complaints: &[Complaint]) -> Option<String> {
    let Complaint { words, from_solver, .. } = &complaints[0];
    let says = match answer {
        Answer::Value { .. } => return Some(format!("valid R is refused: {words}")),
        Answer::TypeError { .. } if !from_solver => return Some(format!("not from the trait solver: {words}")),
        Answer::TypeError { says } | Answer::CompileError { says } | Answer::Error { says } => says,
    };
    match complaints.len() {
        _ if stage != Stage::Check => Some("a build refuses it, but a check does not".to_owned()),
        _ if !words.contains(says) => Some(format!("should say {says:?}, says {words:?}")),
        _ if words.contains("UInt<") || words.contains("HCons<") => Some(format!("shows an encoding: {words}")),
        1 => None,
        count => Some(format!("{count} errors for one fault")),
    }
}

fn judge_run(answer: &Answer, run: &Finished) -> Option<String> {
    match (answer, run.status) {
        (Answer::Value { prints }, Some(0)) if run.out.trim_end_matches('\n') == prints => None,
        (Answer::Value { prints }, Some(0)) => Some(format!("prints {:?}, R prints {prints:?}", run.out)),
        (Answer::Value { .. }, _) => Some(format!("fails when run: {}", run.err.trim())),
        (Answer::Error { says }, Some(1..)) if run.err.contains(says) => None,
        (Answer::Error { says }, _) => Some(format!("should fail with {says:?}, gives {run:?}")),
        (Answer::TypeError { says } | Answer::CompileError { says }, _) => {
            Some(format!("compiles; should say {says:?}"))
        }
    }
}
