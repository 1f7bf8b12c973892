//! Asking rustc what a rule makes of some operand types.

use super::claim::Claim;
use super::term::Term;
use crate::batch::{self, Outcome, Stage};
use rshape::__private::catalogue;
use std::collections::BTreeMap;

/// A rule's answer.
#[derive(Debug)]
pub enum Ruling {
    /// A result has this type.
    Gives(Claim),
    /// There is never a result.
    Never,
    /// The call is refused in these words.
    Fault(String),
    /// The rule gave something that is no type.
    Malformed(String),
}

/// `begun` names a rule's outcome without having rustc prove anything of it, so the rule runs once instead of three
/// times. A rule that calls a function needs the whole step.
const PRELUDE: &str = "
    use rshape::__private::*;
    use rshape::{AtMost, Dim, Unknown, typenum::{B0, B1}};
    trait HasMode { type Mode; }
    impl<M, S, K> HasMode for Ty<M, S, K> { type Mode = M; }
    type Foreign = <Unmodelled as HasMode>::Mode;
    fn begun<Op, T: Begin<Op>>() -> &'static str { std::any::type_name::<T::Outcome>() }
    fn stepped<Op, T: Step<Op>>() -> &'static str { std::any::type_name::<(T::Out, T::Verdict)>() }
";

/// One step, in Rust.
pub struct Question {
    /// The type that stands for the operation.
    pub operation: String,
    /// Whether it may call a function.
    pub calls: bool,
    /// The operands' types.
    pub operands: Vec<String>,
}

/// The type that answers each question, as rustc names it.
pub fn answers(questions: &[Question]) -> Vec<String> {
    let mut aliases: BTreeMap<&str, usize> = BTreeMap::new();
    let mut rows = String::new();
    for Question { operation, calls, operands } in questions {
        rows += &format!("{}::<{operation}, (Start<'static>, ", if *calls { "stepped" } else { "begun" });
        for operand in operands {
            let next = aliases.len();
            rows += &format!("T{}, ", aliases.entry(operand).or_insert(next));
        }
        rows += ")>,\n";
    }
    let aliases: String = aliases.iter().map(|(rust, number)| format!("type T{number} = {rust};\n")).collect();
    let body = format!(
        "{PRELUDE}{aliases}static ROWS: &[fn() -> &'static str] = &[{rows}];\nfor row in ROWS {{ println!(\"{{}}\", row()); }}"
    );
    match batch::run(&[body], &[Stage::Build]).remove(0) {
        Outcome::Ran(run) if run.out.lines().count() == questions.len() => run.out.lines().map(str::to_owned).collect(),
        other => panic!("the rules cannot be evaluated: {:.2000}", format!("{other:?}")),
    }
}

/// The type that an answer gives, if it gives one.
pub fn result<'t, 'a>(answer: &'t Term<'a>) -> Option<&'t Term<'a>> {
    answer.arguments.first().filter(|out| out.name == "Ty")
}

/// The ruling in an answer.
pub fn read(line: &str) -> Ruling {
    let term = Term::parse(line);
    let out = match term.parts() {
        ("Done", [out]) => out,
        ("", [out, verdict]) if verdict.name == "Fine" => out,
        ("", [_, verdict]) | ("Stopped", [verdict, _]) => {
            return words(verdict).map_or(Ruling::Malformed(line.to_owned()), Ruling::Fault);
        }
        _ => return Ruling::Malformed(line.to_owned()),
    };
    if out.name == "Never" {
        Ruling::Never
    } else {
        Claim::read(out).map_or(Ruling::Malformed(line.to_owned()), Ruling::Gives)
    }
}

/// The headline of a verdict's first fault.
fn words(verdict: &Term) -> Option<String> {
    if let ("Failure" | "And", [first, ..]) = verdict.parts() {
        return words(first);
    }
    let entry = catalogue().find(|entry| entry.name == verdict.name)?;
    entry.values.iter().zip(&verdict.arguments).try_fold(entry.message.to_owned(), |message, (name, value)| {
        let spelled = match value.name {
            _ if !message.contains(&format!("{{{name}}}")) => return Some(message),
            "Null" | "NULL" => "NULL".to_owned(),
            "Function" => "closure".to_owned(),
            "Text" => value.text()?,
            "AtMost" | "Unknown" | "Minus" | "HNil" | "Missing" => return None,
            mode => value.number().map_or(mode.to_lowercase(), |number| number.to_string()),
        };
        Some(message.replace(&format!("{{{name}}}"), &spelled))
    })
}
