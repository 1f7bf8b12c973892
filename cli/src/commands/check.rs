//! `rshape check`.

use crate::analysis::{Analysis, Ledger, Queue};
use crate::arguments::{CheckOptions, Format};
use crate::input::{Input, Script};
use crate::outcome::{Failure, Status};
use crate::project::{self, Files, Projects, SETTINGS};
use crate::report::{Summary, github, json, one_line, print, text};
use crate::unit::Subject;
use crate::{deep_thread, progress};
use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;

/// Checks every script, and prints the findings.
pub fn check(options: &CheckOptions) -> Result<Status, Failure> {
    let &CheckOptions { ref paths, format, verbose, ref common, .. } = options;
    let inputs = gather(paths, &common.code)?;
    if inputs.is_empty() && format != Format::Json {
        return print(&format!("nothing to check: {SETTINGS} leaves out every script\n")).map(|()| Status::Clean);
    }
    let (mut summary, mut document) = (Summary::default(), json::Document::default());
    let (mut failures, mut refused) = (String::new(), Vec::new());
    for report in analyse_all(&inputs, options)?.reports() {
        summary.add(&report);
        let said = match format {
            Format::Text if verbose => text::findings(&report) + &text::unchecked(&report),
            Format::Text => text::findings(&report),
            Format::Github if verbose => github::findings(&report) + &github::unchecked(&report),
            Format::Github => github::findings(&report),
            Format::Json => {
                document.add(&report);
                continue;
            }
        };
        // Among many files, a failure to check one would read as one more fault.
        if format == Format::Text && inputs.len() > 1 && report.status() == Status::Refused {
            failures += &said;
            refused.push(one_line(&report.file.name));
        } else {
            print(&said)?;
        }
    }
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

/// Analyses the inputs on every core.
fn analyse_all(inputs: &[Input], options: &CheckOptions) -> Result<Ledger, Failure> {
    let start = if inputs.len() > 1 { progress::start_logged } else { progress::start };
    let (bar, next) = (start("checking", inputs.len()), AtomicUsize::new(0));
    let (files, ledger) = (Files::new(&options.common, inputs), Mutex::new(Ledger::default()));
    let enter = || ledger.lock().unwrap_or_else(PoisonError::into_inner);
    let work = || {
        let finished = |subject: &Subject, analysis| enter().add(subject, analysis);
        let mut queue = Queue::new(options.common.time_limit, !options.no_cache, finished);
        let claims = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for (rank, input) in claims.map_while(|rank| Some((rank, inputs.get(rank)?))) {
            match files.input(input) {
                Ok(file) => Subject::all(rank, input, &file, &files).into_iter().try_for_each(|one| queue.push(one))?,
                // A file that cannot be read is a finding like any other, so that the rest are still checked.
                Err(failure) => {
                    let empty = Script::new(input.name(), String::new()).into();
                    let subject = Subject { rank, ..Subject::of_script(input, empty, &files) };
                    enter().add(&subject, Analysis::refused(subject.file.clone(), failure.into()));
                }
            }
            bar.inc(1);
        }
        queue.flush()
    };
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from).min(inputs.len());
        let workers: Vec<_> = (0..cores).map(|_| deep_thread().spawn_scoped(scope, work)).collect();
        workers.into_iter().try_for_each(|worker| {
            let ended = worker.map_err(Failure::cannot("start a thread"))?.join();
            ended.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    })?;
    Ok(std::mem::take(&mut enter()))
}
