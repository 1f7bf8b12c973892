//! `rshape check`.

use crate::analysis::Analysis;
use crate::arguments::{CheckOptions, CommonOptions, Format};
use crate::input::{Input, Script};
use crate::outcome::{Failure, Status};
use crate::report::{Summary, github, json, print, text};
use crate::{deep_thread, progress};
use std::collections::{HashMap, HashSet};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// Checks every script, and prints the findings.
pub fn check(&CheckOptions { ref paths, format, verbose, ref common }: &CheckOptions) -> Result<Status, Failure> {
    let code = (!common.code.is_empty()).then(|| Input::Code(common.code.join("\n")));
    let mut seen = HashSet::new();
    let inputs = code.into_iter().chain(paths.iter().flat_map(|path| Input::search(path)));
    let inputs: Vec<Input> = inputs.filter(|input| seen.insert(input.name())).collect();

    let (mut summary, mut document) = (Summary::default(), json::Document::default());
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
        print(&if verbose { found + &passed } else { found })
    })?;
    print(&if format == Format::Json { document.finish(&summary) } else { summary.sentence(verbose) })?;
    Ok(summary.status)
}

/// Analyses the inputs on every core, and hands each to `report` in their order as soon as it is ready.
fn analyse_all(
    inputs: &[Input],
    options: &CommonOptions,
    mut report: impl FnMut(&Analysis) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let (bar, next) = (progress::start("checking", inputs.len()), &AtomicUsize::new(0));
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
