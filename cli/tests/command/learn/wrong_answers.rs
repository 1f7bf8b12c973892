//! Answers that the checks must refuse, and right ones that they must not.

use super::{Learner, book, exercises, solution, stored};
use serde::Deserialize;
use std::fs;

/// An entry of `wrong-answers.toml`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Wrong {
    to: String,
    says: String,
    #[serde(default)]
    edits: Vec<(String, String)>,
    #[serde(default)]
    adds: String,
}

#[test]
fn each_wrong_answer_is_refused_for_its_reason() {
    let learner = Learner::new();
    let answers: Vec<Wrong> = stored("wrong-answers.toml")["answer"].clone().try_into().unwrap();
    let mut problems = Vec::new();
    for Wrong { to, says, edits, adds } in &answers {
        let edited = edits.iter().fold(solution(to), |text, (old, new)| {
            assert!(text.contains(old), "{to} has no {old:?}");
            text.replace(old, new)
        });
        let report = learner.submit(to, &(edited + adds));
        if report.status != 1 || !report.stdout.contains(says) {
            problems.push(format!("{to} should say {says:?}:\n{}{}", report.stdout, report.stderr));
        }
    }
    assert!(problems.is_empty(), "{}", problems.join("\n"));
    for (name, _) in exercises() {
        assert!(answers.iter().any(|wrong| wrong.to == name), "{name} has no wrong answer");
    }
}

#[test]
fn deleting_the_faulty_lines_solves_nothing() {
    let learner = Learner::new();
    for (name, _) in exercises() {
        // What goes is each line that the solution changes, and the assertion that an unwritten impl fails.
        let (given, right) = (book(&format!("exercises/{name}.rs")), solution(&name));
        let is_faulty = |line: &str| {
            !right.lines().any(|kept| kept == line)
                || ["assert_type_eq!", "pub const", "    prove::"].iter().any(|start| line.starts_with(start))
        };
        let rest: Vec<&str> = given.lines().filter(|line| !is_faulty(line)).collect();
        learner.submit(&name, &rest.join("\n")).says(1, "Not yet");
    }
}

#[test]
fn an_answer_that_only_compiles_is_not_solved() {
    let learner = Learner::new();
    let with_body = |body: &str| solution("01_recycling").replace("r! { prices * c(1, 0.5) }", body);
    learner.submit("01_recycling", "").says(1, "no `sale`");
    learner.submit("01_recycling", &with_body("r! { c(10, 10, 30, 20) }")).says(1, "but should give");
    learner.submit("01_recycling", &with_body("todo!()")).says(1, "it panicked at exercises/01_recycling.rs:6");
    learner.submit("01_recycling", &with_body("std::process::exit(0)")).says(1, "ended the check early");
}

#[test]
fn a_wrong_prediction_is_not_told_the_answer() {
    let guess = solution("05_predict_modes").replace("third() -> Vector<Character", "third() -> Vector<Double");
    let report = Learner::new().submit("05_predict_modes", &guess);
    assert!(!report.says(1, "pub fn third()").stdout.contains("Character"), "{report:?}");
}

#[test]
fn a_proof_is_checked_against_the_real_core() {
    let learner = Learner::new();
    fs::write(learner.file("proof"), book("exercises/proof.rs") + "pub fn trust_me<T>() -> T { loop {} }").unwrap();
    let proof = solution("37_plus_zero").replace("congruent(hypothesis)", "trust_me()");
    learner.submit("37_plus_zero", &proof).says(1, "cannot find function `trust_me`");
}

#[test]
fn the_rules_read_code_and_not_its_comments_or_layout() {
    let learner = Learner::new();
    let noted = solution("37_plus_zero").replace("pub fn", "// No loop {}.\n/** No `todo!()`: ∎ */\npub fn");
    learner.submit("37_plus_zero", &format!("\u{feff}{}", noted.replace('\n', "\r\n"))).says(0, "Solved");
    let spread = solution("20_known_count").replace("(pattern,", "( // not refine\n pattern ,");
    learner.submit("20_known_count", &spread).says(0, "Solved");
    let as_rustc_writes = solution("35_congruence").replace("Pred<N>", "<N as Nat>::Pred");
    learner.submit("35_congruence", &as_rustc_writes).says(0, "Solved");
    learner.submit("37_plus_zero", "fn open( {").says(1, "unclosed delimiter");
}
