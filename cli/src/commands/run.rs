//! `rshape run`.

use crate::analysis::{Analysis, Diagnostic, Kind, Queue, hint};
use crate::arguments::ScriptOptions;
use crate::outcome::{Failure, Status};
use crate::progress;
use crate::project::Files;
use crate::report::{remark, text};
use crate::toolchain::Running;
use crate::unit::Subject;
use rshape_translate::syntax::Place;
use rshape_translate::{Site, Target};
use std::path::Path;
use std::process::Command;

/// Compiles the script and, if it has no fault, runs it.
pub fn run(options: &ScriptOptions) -> Result<Status, Failure> {
    let (mut analysis, tokens) =
        Analysis::translate(super::input(options).read(options.common.encoding)?.into(), Target::Run);
    if let Some(tokens) = tokens {
        let scratch = tempfile::tempdir().map_err(Failure::cannot("make a temporary folder"))?;
        let program = scratch.path().join("script").with_extension(std::env::consts::EXE_EXTENSION);
        let bar = progress::start("compiling", 1);
        analysis.compile(tokens, &program, options.common.time_limit)?;
        drop(bar);
        if analysis.diagnostics.is_empty() {
            let fault = execute(&program, &scratch.path().join("fault"), &analysis)?;
            analysis.diagnostics.extend(fault);
        }
    }
    let analysis = subscripted_function(&analysis, options).unwrap_or(analysis);
    remark(&text::diagnostics(&analysis));
    Ok(analysis.status())
}

/// `data[1, ]` reads a name of R's that rshape cannot run, but it fails in R too. Gives the check that shows that.
fn subscripted_function(refused: &Analysis, options: &ScriptOptions) -> Option<Analysis> {
    let [Diagnostic { kind: Kind::Unsupported, message, caret: Some(name), .. }] = &refused.diagnostics[..] else {
        return None;
    };
    if !message.contains("R's `") || !refused.script.text[name.end..].starts_with(['[', '$']) {
        return None;
    }
    let (input, files) = (super::input(options), Files::new(&options.common, &[]));
    let subject = Subject::of_script(&input, files.input(&input).ok()?, &files);
    let checked = Queue::explain(subject, options.common.time_limit).ok()?;
    let is_here = |found: &Diagnostic| {
        found.kind == Kind::Fault
            && found.caret.map(|caret| checked.script.line(caret)) == Some(refused.script.line(*name))
    };
    checked.diagnostics.iter().any(is_here).then_some(checked)
}

/// Runs the program, which describes a fault in the file `record`.
fn execute(program: &Path, record: &Path, analysis: &Analysis) -> Result<Option<Diagnostic>, Failure> {
    let status =
        Running::start(Command::new(program).arg(record)).and_then(|mut script| script.wait()).map_err(|error| {
            Failure::cannot("start the compiled script")(error).hint("set TMPDIR to a folder where programs may run")
        })?;
    if status.success() {
        return Ok(None);
    }
    let kind = if status.code() == Some(Status::Unsupported.code().into()) { Kind::Unsupported } else { Kind::Fault };
    let record = std::fs::read_to_string(record).unwrap_or_default();
    let [message, detail, entry, expression, line, column, ..] = record.split('\0').collect::<Vec<_>>()[..] else {
        return Ok(Some(Diagnostic::new(kind, format!("the script ended abnormally ({status})"))));
    };
    let present = |field: &str| (!field.is_empty()).then(|| field.to_owned());
    let mut fault = Diagnostic { detail: present(detail), entry: present(entry), ..Diagnostic::new(kind, message) };
    if let Some(start) = line.parse().ok().zip(column.parse().ok()).and_then(|position| offset(analysis, position)) {
        let site = site_at(analysis, start, expression);
        let whole = analysis.script.text[start..].starts_with(expression);
        fault.caret = Some(
            site.map_or(Place { start, end: start + if whole { expression.len() } else { 0 } }, |site| site.caret),
        );
        fault.hint = site.and_then(|site| hint(&fault, site, &analysis.script));
    }
    Ok(Some(fault))
}

fn offset(Analysis { script, .. }: &Analysis, position: (u32, u32)) -> Option<usize> {
    script.text.char_indices().map(|(offset, _)| offset).find(|&offset| script.lines.position(offset) == position)
}

/// The operation that starts at `start` and reads as `expression`, which the program may have shortened.
fn site_at<'a>(analysis: &'a Analysis, start: usize, expression: &str) -> Option<&'a Site> {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let wanted = squeezed(expression.trim_end_matches(['.', '…']));
    let here = analysis.sites.iter().filter(|site| site.place.start == start);
    here.filter(|site| squeezed(analysis.script.at(site.place)).starts_with(&wanted)).min_by_key(|site| site.place.end)
}
