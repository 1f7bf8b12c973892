//! Each case fails once, for its stated reason, in words that a user can read.

use crate::cases::{self, Case, files, function, head, read};
use rshape::__private::catalogue;

/// Faults of R's own syntax, which the typed API has no way to write, and of calls that Rust checks in other words.
const ONLY_IN_R: &[&str] = &[
    "ArgumentMode",
    "ArgumentRank",
    "EmptyCondition",
    "EmptySize",
    "InvalidCondition",
    "InvalidLevel",
    "InvalidOperand",
    "InvalidSelector",
    "InvalidSequence",
    "LongCondition",
    "LongOperand",
    "LongSelector",
    "MissingCondition",
    "NoChoice",
    "NoDimnames",
    "StaleClosure",
    "StatedField",
    "UndefinedColumn",
    "UndefinedVariable",
    "UnknownName",
    "UnmetCondition",
];

/// Faults that only `r_fn!` or a record can raise.
const ONLY_IN_RUST: [&str; 5] = ["FieldLength", "FieldMode", "FieldRank", "MissingField", "NotProved"];

/// The values that are names, which may have any characters.
const NAMES: [&str; 3] = ["function", "name", "operator"];

/// Whether `text` is `template` with one word or number for each `{value}`.
fn fits(template: &str, text: &str) -> bool {
    let Some((before, rest)) = template.split_once('{') else { return template == text };
    let (Some((value, template)), Some(text)) = (rest.split_once('}'), text.strip_prefix(before)) else { return false };
    if NAMES.contains(&value) {
        return text.char_indices().any(|(at, letter)| fits(template, &text[at + letter.len_utf8()..]));
    }
    let after = text.trim_start_matches(char::is_alphanumeric);
    after.len() < text.len() && fits(template, after)
}

/// The error's headline and the label on its caret.
fn words(error: &str) -> (&str, &str) {
    let headline = error.lines().next().and_then(|line| line.strip_prefix("error[E0277]: "));
    let label = error.lines().find_map(|line| line.split_once("^ ")).map(|(_, label)| label);
    // A counterexample's sizes follow the usual words.
    let headline = headline.map(|line| {
        line.rsplit_once(", with ").filter(|(_, sizes)| sizes.contains(" = ")).map_or(line, |(words, _)| words)
    });
    (headline.unwrap_or_default(), label.unwrap_or_default())
}

#[test]
fn templates_fit_only_their_own_words() {
    assert!(fits("lengths {long} and {short}", "lengths 30000 and 2"));
    assert!(!fits("lengths {long} and {short}", "lengths  and 2"));
    assert!(!fits("mode {found}", "mode rshape::character"));
}

#[test]
fn every_fault_has_a_case_in_r_and_in_rust() {
    let cases = cases::all();
    for fault in catalogue().filter(|fault| !cases::ONLY_IN_THE_COMMAND.contains(&fault.entry)) {
        let own = || cases.iter().filter(|case| case.fault() == Some(fault.name));
        let in_r = own().any(|case| case.name.ends_with("_in_r"));
        assert!(in_r != ONLY_IN_RUST.contains(&fault.name), "{} needs a case in R, unless listed", fault.name);
        let in_rust = own().any(|case| case.name.ends_with("_in_rust"));
        assert!(in_rust != ONLY_IN_R.contains(&fault.name), "{} needs a case in Rust, unless listed", fault.name);
    }
}

#[test]
fn a_case_named_after_a_fault_gives_that_fault_alone() {
    for case in cases::all() {
        let Some(fault) = catalogue().find(|fault| case.fault() == Some(fault.name)) else { continue };
        let [error] = &case.errors[..] else { panic!("{} has {} errors", case.name, case.errors.len()) };
        let (headline, label) = words(error);
        assert!(fits(fault.message, headline) && fits(fault.label, label), "{}:\n{error}", case.name);
        assert!(error.contains(&format!("see `{}` in rshape's error index", fault.entry)), "{}:\n{error}", case.name);
        assert_eq!(case.file, fault.entry.replace('-', "_"));
    }
}

#[test]
fn any_other_case_gives_one_error_for_each_thing_that_it_says() {
    for Case { name, says, errors, .. } in cases::all().into_iter().filter(|case| case.fault().is_none()) {
        assert!(!says.is_empty(), "{name} needs a `// says:` line");
        assert_eq!(errors.len(), says.len(), "{name}:\n{}", errors.join("\n\n"));
        for (error, says) in errors.iter().zip(says) {
            assert!(error.starts_with("error") && error.contains(&says), "{name} should say {says}:\n{error}");
        }
    }
}

#[test]
fn a_fault_in_a_function_shows_the_call_and_the_operation() {
    let cases = cases::all().into_iter().filter(|case| case.file == "functions" && case.name != "in_a_loop");
    for Case { name, errors, .. } in cases {
        assert_eq!(errors[0].matches("--> fail/functions.rs").count(), 2, "{name}:\n{}", errors[0]);
    }
}

#[test]
fn no_headline_or_label_shows_an_encoded_type() {
    for case in cases::all().iter().filter(|case| case.file != "rustc_words") {
        for head in case.errors.iter().map(|error| head(error)) {
            assert!(!head.contains("UInt<") && !head.contains("HCons<"), "{}:\n{head}", case.name);
        }
    }
}

/// Whether rustc cuts the types in this line to the terminal's width. It does not here, since trybuild passes `--verbose`.
fn is_shortened_for_users(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches("= ");
    ["note: required for `", "help: the trait `", "note: expected struct `", "found struct `"]
        .iter()
        .any(|start| line.starts_with(start))
}

#[test]
fn no_line_of_an_error_is_over_200_characters() {
    for file in files("fail", ".stderr") {
        for line in read(&format!("fail/{file}.stderr")).lines().filter(|line| !is_shortened_for_users(line)) {
            assert!(line.chars().count() <= 200, "{file}.stderr:\n{line}");
        }
    }
}

#[test]
fn few_lines_follow_the_head_of_a_fault_in_r_code() {
    for case in cases::all().iter().filter(|case| case.name.ends_with("_in_r") || case.file == "functions") {
        for error in case.errors.iter().filter(|_| case.name != "called_from_rust") {
            let most = if error.contains("the_operation_at_fault") { 12 } else { 6 };
            assert!(error.lines().count() - head(error).lines().count() <= most, "{}:\n{error}", case.name);
        }
    }
}

#[test]
fn snapshots_are_the_same_on_every_machine() {
    for file in files("fail", ".stderr") {
        let snapshot = read(&format!("fail/{file}.stderr"));
        // rustc quotes the standard library only where `rust-src` is installed.
        for local in ["$RUST", "$CARGO", "--> /", "::: /", env!("CARGO_MANIFEST_DIR")] {
            assert!(!snapshot.contains(local), "{file}.stderr holds {local}");
        }
    }
}

#[test]
fn every_case_has_a_twin_of_the_same_name() {
    let names = |path: String| read(&path).lines().filter_map(function).map(str::to_owned).collect::<Vec<_>>();
    for file in files("fail", ".rs") {
        assert_eq!(names(format!("fail/{file}.rs")), names(format!("pass/{file}.rs")));
        assert!(read("pass/main.rs").contains(&format!("mod {file};")), "pass/main.rs leaves out {file}");
    }
}
