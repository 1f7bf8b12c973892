//! `rshape check`.

use crate::analysis::Analysis;
use crate::arguments::{CheckOptions, CommonOptions, Format};
use crate::input::{Input, Script};
use crate::outcome::{Failure, Status};
use crate::project::{self, Projects, SETTINGS};
use crate::report::{Summary, github, json, one_line, print, text};
use crate::{deep_thread, progress};
use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// Checks every script, and prints the findings.
pub fn check(&CheckOptions { ref paths, format, verbose, ref common }: &CheckOptions) -> Result<Status, Failure> {
    let inputs = gather(paths, &common.code)?;
    if inputs.is_empty() && format != Format::Json {
        return print(&format!("nothing to check: {SETTINGS} leaves out every script\n")).map(|()| Status::Clean);
    }
    let (mut summary, mut document) = (Summary::default(), json::Document::default());
    let (mut failures, mut refused) = (String::new(), Vec::new());
    analyse_all(&inputs, common, |analysis| {
        summary.add(analysis);
        let (found, passed) = match format {
            Format::Text => (text::diagnostics(analysis), text::unchecked(analysis)),
            Format::Github => (github::diagnostics(analysis), github::unchecked(analysis)),
            Format::Json => {
                document.add(analysis);
                return Ok(());
            }
        };
        let said = if verbose { found + &passed } else { found };
        // Among many files, a failure to check one would read as one more fault.
        if format == Format::Text && inputs.len() > 1 && analysis.status() == Status::Refused {
            failures += &said;
            refused.push(one_line(&analysis.script.name));
            return Ok(());
        }
        print(&said)
    })?;
    if !refused.is_empty() {
        print(&format!("Could not be checked: {}\n\n{failures}", refused.join(", ")))?;
    }
    print(&if format == Format::Json { document.finish(&summary) } else { summary.sentence(verbose) })?;
    Ok(summary.status)
}

/// The scripts that the command line names, each once, but for those that their project leaves out.
fn gather(paths: &[PathBuf], code: &[String]) -> Result<Vec<Input>, Failure> {
    let mut inputs = Vec::from_iter((!code.is_empty()).then(|| Input::Code(code.join("\n"))));
    let (mut projects, mut seen) = (Projects::default(), HashSet::new());
    for path in paths {
        match Input::of_path(path) {
            // A file that is named is left out too, since that is how a commit hook passes them.
            Input::File(_) if !project::is_root(path) && projects.excludes(path)? => {
                progress::announce(&format!("{SETTINGS} leaves out {}", path.display()));
            }
            Input::File(_) if path.is_dir() => inputs.extend(Input::search(path, |found| projects.excludes(found))?),
            input => inputs.push(input),
        }
    }
    inputs.retain(|input| seen.insert(input.name()));
    Ok(inputs)
}

/// Analyses the inputs on every core, and hands each to `report` in their order as soon as it is ready.
fn analyse_all(
    inputs: &[Input],
    options: &CommonOptions,
    mut report: impl FnMut(&Analysis) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let start = if inputs.len() > 1 { progress::start_logged } else { progress::start };
    let (bar, next) = (start("checking", inputs.len()), &AtomicUsize::new(0));
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 0..thread::available_parallelism().map_or(1, usize::from).min(inputs.len()) {
            let sender = sender.clone();
            let claims = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            let work = move || {
                let mut own = claims.take_while(|&index| index < inputs.len());
                own.all(|index| sender.send((index, analyse(&inputs[index], options))).is_ok())
            };
            deep_thread().spawn_scoped(scope, work).map_err(Failure::cannot("start a thread"))?;
        }
        drop(sender);
        let (mut ready, mut due) = (HashMap::new(), 0);
        for (index, analysis) in receiver {
            bar.inc(1);
            ready.insert(index, analysis?);
            while let Some(analysis) = ready.remove(&due) {
                report(&analysis)?;
                due += 1;
            }
        }
        Ok(())
    })
}

/// A file that cannot be read is a finding like any other, so that the rest are still checked.
fn analyse(input: &Input, options: &CommonOptions) -> Result<Analysis, Failure> {
    match input.read(options.encoding) {
        Ok(script) => Analysis::check(script, false, options.time_limit),
        Err(failure) => Ok(Analysis::refused(Script::new(input.name(), String::new()), failure.into())),
    }
}
