//! Trying an answer. It is compiled as a module of a crate that holds the check, which is never in the learner's folder.

use super::course::{self, Exercise, MODULES, Refused};
use super::rules;
use crate::outcome::Failure;
use crate::progress;
use crate::toolchain::{Compiled, Library, Product, Running};
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticSpan};
use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, fs, thread};

const COMPILE_LIMIT: Duration = Duration::from_secs(60);
const RUN_LIMIT: Duration = Duration::from_secs(10);
const OUTPUT_LIMIT: u64 = 16 << 10;

/// rustc's codes for a bound that fails, an associated type that differs, and a type that differs.
const REFUTATIONS: [&str; 3] = ["E0277", "E0271", "E0308"];

/// Why an answer is not right yet.
pub enum Setback<'a> {
    /// It uses what the exercise does not allow, as this sentence says.
    Barred(String),
    /// It lacks this code, which the task asks for.
    Lacks(&'a str),
    /// The answer itself has these errors.
    Broken(Vec<Diagnostic>),
    /// It compiles, but the check on it has these errors.
    Unfit(Vec<Diagnostic>),
    /// The check ran and failed, with this output.
    Wrong(String),
    /// What should be refused compiles.
    Accepted(&'a Refused),
    /// It is refused, but these errors are about something else, such as a type that cannot be inferred.
    Unrefuted(&'a Refused, Vec<Diagnostic>),
    /// It is refused, but with these errors, which lack the words.
    Misworded(&'a Refused, Vec<Diagnostic>),
    /// It was stopped while doing this.
    Endless(&'static str),
}

/// What is wrong with `answer`, if anything.
pub fn judge<'a>(exercise: &'a Exercise, answer: &str) -> Result<Option<Setback<'a>>, Failure> {
    if let Some(breach) = rules::breach(exercise, answer) {
        return Ok(Some(Setback::Barred(breach)));
    }
    let library = Library::get()?;
    let _bar = progress::start("checking", 1);
    let scratch = tempfile::tempdir().map_err(Failure::cannot("make a temporary folder"))?;
    let (folder, path) = (scratch.path(), exercise.path());
    let write = |name: &str, text: &str| {
        fs::create_dir_all(folder.join("exercises"))
            .and_then(|()| fs::write(folder.join(name), text))
            .map_err(Failure::cannot("write to a temporary folder"))
    };
    let compile = |statements: &str, product: Product| {
        let prelude = include_str!("prelude.rs.txt");
        // By name, so that an answer cannot put its own `Vector` or `same` in the place of the check's.
        let names = rules::given_names(exercise, statements).join(", ");
        let check = format!("fn check() {{\nuse exercise::{{{names}}};\n{statements}\n}}");
        write("check.rs", &format!("{prelude}\n#[path = {path:?}]\nmod exercise;\n\n{check}\n"))?;
        library.compile_for_reader(&folder.join("check.rs"), product, COMPILE_LIMIT)
    };
    write(&path, answer)?;
    MODULES.iter().try_for_each(|module| write(module, course::file(module)))?;

    let program = folder.join("check").with_extension(env::consts::EXE_EXTENSION);
    let Compiled::Finished(errors) = compile(&exercise.check, Product::Program(&program))? else {
        return Ok(Some(Setback::Endless("compiling")));
    };
    match errors.into_iter().partition::<Vec<_>, _>(|error| !is_in_check(error)) {
        (own, _) if !own.is_empty() => return Ok(Some(Setback::Broken(own))),
        (_, others) if !others.is_empty() => return Ok(Some(Setback::Unfit(others))),
        _ => {}
    }
    match run(&program, folder).map_err(Failure::cannot("run the check"))? {
        None => return Ok(Some(Setback::Endless("running"))),
        Some(output) if !folder.join("passed").exists() => return Ok(Some(Setback::Wrong(output))),
        Some(_) => {}
    }
    for refused in &exercise.refused {
        let Compiled::Finished(errors) = compile(&refused.code, Product::Errors)? else {
            return Ok(Some(Setback::Endless("compiling")));
        };
        if let Some(setback) = weigh_refusal(refused, errors) {
            return Ok(Some(setback));
        }
    }
    if !rules::is_readable(answer) {
        return Ok(Some(Setback::Barred("The check cannot split this file into Rust's tokens.".into())));
    }
    Ok(rules::lack(exercise, answer).map(Setback::Lacks))
}

/// What is wrong with how rustc answered code that it should refuse, if anything.
fn weigh_refusal(refused: &Refused, errors: Vec<Diagnostic>) -> Option<Setback<'_>> {
    let refutes = |error: &Diagnostic| error.code.as_ref().is_some_and(|code| REFUTATIONS.contains(&&*code.code));
    if errors.is_empty() {
        Some(Setback::Accepted(refused))
    } else if !errors.iter().any(refutes) {
        Some(Setback::Unrefuted(refused, errors))
    } else if !errors.iter().any(|error| refutes(error) && error.message.contains(&refused.says)) {
        Some(Setback::Misworded(refused, errors))
    } else {
        None
    }
}

/// The place in a file that `span` comes from, through any macros.
pub fn outermost(span: &DiagnosticSpan) -> &DiagnosticSpan {
    span.expansion.as_ref().map_or(span, |expansion| outermost(&expansion.span))
}

fn is_in_check(error: &Diagnostic) -> bool {
    error.spans.iter().any(|span| span.is_primary && outermost(span).file_name == "check.rs")
}

/// What the program prints, or nothing if it does not end in time.
fn run(program: &Path, folder: &Path) -> io::Result<Option<String>> {
    let (reader, writer) = io::pipe()?;
    let mut child = Running::start(
        Command::new(program).current_dir(folder).stdin(Stdio::null()).stdout(writer.try_clone()?).stderr(writer),
    )?;
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let (mut kept, mut start) = (Vec::new(), reader.take(OUTPUT_LIMIT));
        let _ = start.read_to_end(&mut kept).and_then(|_| io::copy(&mut start.into_inner(), &mut io::sink()));
        sender.send(String::from_utf8_lossy(&kept).into_owned())
    });
    let output = receiver.recv_timeout(RUN_LIMIT).ok();
    let _ = child.kill();
    child.wait()?;
    Ok(output)
}
