//! Asking rustc what a rule makes of some operand types.

use super::claim::Claim;
use super::signature::Operand;
use super::term::Term;
use crate::batch::{self, Outcome, Stage};
use rshape::__private::CATALOGUE;
use rshape_translate::base::Function;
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
    fn begun<Op, T: Begin<Op>>() -> &'static str { std::any::type_name::<T::Outcome>() }
    fn stepped<Op, T: Step<Op>>() -> &'static str { std::any::type_name::<(T::Out, T::Verdict)>() }
";

/// The ruling on each call.
pub fn rulings(calls: &[(&Function, Vec<Operand>)]) -> Vec<Ruling> {
    let mut aliases: BTreeMap<String, usize> = BTreeMap::new();
    let mut rows = String::new();
    for (function, operands) in calls {
        let asker = if function.formals.iter().any(|formal| formal.function) { "stepped" } else { "begun" };
        rows += &format!("{asker}::<base::{}, (Start, ", function.type_name());
        for operand in operands {
            let next = aliases.len();
            rows += &format!("T{}, ", aliases.entry(operand.rust()).or_insert(next));
        }
        rows += ")>,\n";
    }
    let aliases: String = aliases.iter().map(|(rust, number)| format!("type T{number} = {rust};\n")).collect();
    let body = format!(
        "{PRELUDE}{aliases}static ROWS: &[fn() -> &'static str] = &[{rows}];\nfor row in ROWS {{ println!(\"{{}}\", row()); }}"
    );
    match batch::run(&[body], &[Stage::Build]).remove(0) {
        Outcome::Ran(run) if run.out.lines().count() == calls.len() => run.out.lines().map(read).collect(),
        other => panic!("the rules cannot be evaluated: {:.2000}", format!("{other:?}")),
    }
}

fn read(line: &str) -> Ruling {
    let term = Term::parse(line);
    let out = match term.parts() {
        ("Done", [out]) => out,
        ("", [out, verdict]) if verdict.name == "Fine" => out,
        ("", [_, verdict]) | ("Stopped", [verdict, _]) => return words(verdict).map_or(malformed(line), Ruling::Fault),
        _ => return malformed(line),
    };
    if out.name == "Never" { Ruling::Never } else { Claim::read(out).map_or(malformed(line), Ruling::Gives) }
}

fn malformed(line: &str) -> Ruling {
    Ruling::Malformed(
        line.split_inclusive("::")
            .map(|part| {
                part.trim_end_matches(|c: char| part.ends_with("::") && (c.is_alphanumeric() || ":_".contains(c)))
            })
            .collect(),
    )
}

/// The headline of a verdict's first fault.
fn words(verdict: &Term) -> Option<String> {
    if let ("Failure" | "And", [first, ..]) = verdict.parts() {
        return words(first);
    }
    let entry = CATALOGUE.iter().find(|entry| entry.name == verdict.name)?;
    entry.values.iter().zip(&verdict.arguments).try_fold(entry.message.to_owned(), |message, (name, value)| {
        let spelled = match value.name {
            "Null" | "NULL" => "NULL".to_owned(),
            "Function" => "closure".to_owned(),
            "AtMost" | "Unknown" | "Minus" | "HNil" | "Missing" => return None,
            mode => value.number().map_or(mode.to_lowercase(), |number| number.to_string()),
        };
        Some(message.replace(&format!("{{{name}}}"), &spelled))
    })
}
