//! What the learner reads.

use super::course::{self, Exercise};
use super::folder::Folder;
use super::judge::{Setback, outermost};
use anstream::adapter::strip_str;
use cargo_metadata::diagnostic::Diagnostic;
use clap::builder::styling::{AnsiColor, Style};
use std::path::Path;

const BOLD: Style = Style::new().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();

/// For a result of the wrong type, which rustc shows without the aliases that the learner wrote.
const GLOSS: &str = "\
`Vector` and `Matrix` stand for `Value<mode, shape>`. In a shape, `UInt<..>` is a number in bits (chapter 3).
";

const ANY_MODE: &str = "The mode `AnyMode` depends on the data: a conversion such as `as.numeric` settles it.\n";

/// How the learner gives the next order.
#[derive(Clone, Copy)]
pub enum Mode {
    /// With another command.
    Command,
    /// With a letter, while watching.
    Watch,
}

/// After `init`, which found `kept` exercises there already.
pub fn welcome(folder: &Path, kept: usize) -> String {
    let (shown, total, first) = (folder.display().to_string(), course::all().len(), &course::all()[0].chapter);
    let kept = if kept > 0 { format!(" {kept} were there already, and are untouched.") } else { String::new() };
    let quote = if shown.contains(' ') { "\"" } else { "" };
    format!(
        "The course and its {total} exercises are in {shown}.{kept}\n\n\
         Read course/{first} there, and then:\n\n    cd {quote}{shown}{quote}\n    rshape learn watch\n"
    )
}

/// When a folder from an earlier version has been given `added` exercises.
pub fn gained(added: usize) -> String {
    format!("New exercises: {added}. They are now in this folder, with their chapters. Your answers are untouched.\n")
}

/// Every exercise, under its chapter.
pub fn list(folder: &Folder) -> String {
    let mut text = String::new();
    for chapter in course::all().chunk_by(|a, b| a.chapter == b.chapter) {
        text += &format!("{BOLD}{}{BOLD:#}\n", chapter[0].chapter_title());
        for exercise in chapter {
            let state = match folder.answer(exercise) {
                Err(_) => "missing".to_owned(),
                Ok(_) if folder.is_solved(exercise) => format!("{GOOD}solved{GOOD:#} "),
                Ok(answer) if answer == exercise.given() => "to do  ".to_owned(),
                Ok(_) => "begun  ".to_owned(),
            };
            text += &format!("  {state}  {}\n", exercise.name);
        }
    }
    text + &footer(folder, None, Mode::Command)
}

/// The hint.
pub fn hint(exercise: &Exercise) -> String {
    format!("{BOLD}Hint for {}:{BOLD:#} {}\n", exercise.name, exercise.hint.trim())
}

/// How an attempt went. An unsolved exercise is shown with its task, which is the comment at its top.
pub fn outcome(exercise: &Exercise, answer: &str, setback: Option<&Setback>) -> String {
    let Some(setback) = setback else {
        return format!("{GOOD}Solved{GOOD:#} {}\n", exercise.name);
    };
    let task = exercise.given().lines().map_while(|line| line.strip_prefix("//!"));
    let task: String = task.map(|line| format!(" {line}").trim_end().to_owned() + "\n").collect();
    let report = match setback {
        Setback::Barred(breach) => format!("{breach}\n"),
        Setback::Lacks(code) => format!("The task needs this code, which your file lacks:\n\n    {code}\n"),
        Setback::Broken(errors) if exercise.conceals && is_mismatch(errors) => concealed(errors, answer),
        Setback::Unfit(errors) if exercise.conceals && is_mismatch(errors) => {
            "Your file compiles, but a type in it is not that of the R which was given.\n".to_owned()
        }
        Setback::Broken(errors) => first(errors),
        Setback::Unfit(errors) => {
            format!("Your file compiles, but the check does not compile against it.\n\n{}", first(errors))
        }
        Setback::Wrong(output) if output.trim().is_empty() => "It compiles, but it ended the check early.\n".to_owned(),
        Setback::Wrong(output) => format!("It compiles, but the check fails when it runs:\n\n{}\n", output.trim_end()),
        Setback::Accepted(refused) => {
            format!("This should not compile, because {}. But it does:\n\n    {}\n", refused.because, refused.code)
        }
        Setback::Unrefuted(refused, errors) => format!(
            "This should be refused because {}, but it fails for another reason. \
             Can the caller choose a type that the arguments should decide?\n\n{}",
            refused.because,
            first(errors)
        ),
        Setback::Misworded(refused, errors) => {
            format!("This is rightly refused, but its error should say \"{}\".\n\n{}", refused.says, first(errors))
        }
        Setback::Endless(doing) => {
            format!("It was stopped, after {doing} for too long. Does a recursion or a loop end?\n")
        }
    };
    let state = if answer == exercise.given() { "To do:" } else { "Not yet:" };
    format!("\n{BOLD}{state} {}{BOLD:#} (read course/{})\n\n{task}\n{report}", exercise.path(), exercise.chapter)
}

/// The progress, and what to do next.
pub fn footer(folder: &Folder, stuck: Option<&Exercise>, mode: Mode) -> String {
    let (total, solved) = (course::all().len(), course::all().iter().filter(|each| folder.is_solved(each)).count());
    let next = match (stuck, folder.next(), mode) {
        (None, None, _) => "That is all of them. The end of course/comparison.md says what to read next.".into(),
        (_, _, Mode::Watch) => {
            "Save the file to check it again. Type h (hint), s (solution), l (list) or q (quit), and Enter.".into()
        }
        (Some(stuck), ..) => format!("Edit the file and check again, or try `rshape learn hint {}`.", stuck.name),
        (None, Some(next), _) => format!("Next is {}: run `rshape learn check`.", next.path()),
    };
    format!(
        "\n[{GOOD}{}{GOOD:#}{}] {solved} of {total} solved\n{next}\n",
        "#".repeat(solved),
        "-".repeat(total - solved)
    )
}

fn is_mismatch(errors: &[Diagnostic]) -> bool {
    errors.first().is_some_and(|error| error.message == "mismatched types")
}

/// Where the first error is, without the type that rustc found there.
fn concealed(errors: &[Diagnostic], answer: &str) -> String {
    let spans = errors.iter().take(1).flat_map(|error| &error.spans);
    let number = spans.map(|span| outermost(span).line_start).min().unwrap_or(1);
    let line = answer.lines().nth(number.saturating_sub(1)).unwrap_or_default();
    format!("Line {number} has a type that is not right yet:\n\n    {}\n", line.trim())
}

/// The first error, without the notes that are about the library's insides.
fn first(errors: &[Diagnostic]) -> String {
    let rendered = errors.first().map_or("", |error| error.rendered.as_deref().unwrap_or(&error.message));
    let lines: Vec<(String, &str)> =
        rendered.trim_end().lines().map(|line| (strip_str(line).to_string(), line)).collect();
    let starts_part = |plain: &str| plain.starts_with("note:") || plain.starts_with("help:");
    let mut text = String::new();
    for (index, part) in lines.chunk_by(|_, (plain, _)| !starts_part(plain)).enumerate() {
        if index == 0 || part.iter().any(|(plain, _)| plain.contains("--> exercises")) {
            for (_, line) in part.iter().filter(|(plain, _)| !is_noise(plain)) {
                // To the learner the file is no module, and `proof::*` is imported.
                text += &(line.replace("exercise::", "").replace("proof::", "") + "\n");
            }
        }
    }
    if is_mismatch(errors) && rendered.contains("Value<") {
        text += &format!("\n{GLOSS}{}", if rendered.contains("AnyMode") { ANY_MODE } else { "" });
    }
    match errors.len() {
        0 | 1 => text,
        count => format!("{text}\nThis is the first of {count} errors.\n"),
    }
}

/// Whether a line of an error is about the library's insides, or about rustc's own flags.
fn is_noise(line: &str) -> bool {
    let Some(aside) = line.trim_start().strip_prefix("= ") else { return false };
    let holds = |words: &[&str]| words.iter().any(|words| aside.contains(words));
    holds(&["required for", "is not implemented for"]) && holds(&["rshape::faults", "rshape::__private", "Holds"])
        || holds(&["to implement `Shl<", "to implement `Shr<"]) && holds(&["Check"])
        || holds(&["redundant requirement", "this error originates in", "the full name for the type", "`--verbose`"])
        // rustc's advice on two generic types that differ is to add a bound, which would assume what is to be proved.
        || holds(&["you might be missing a type parameter", "#traits-as-parameters"])
}
