//! Diagnostics for people, drawn on the R source.

use super::one_line;
use crate::analysis::{Analysis, Diagnostic, Report, Unchecked};
use crate::input::Script;
use crate::outcome::Failure;
use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use rshape_translate::syntax::Place;
use rshape_translate::{Host, Location};

/// Every diagnostic of a script.
pub fn diagnostics(analysis: &Analysis) -> String {
    analysis.diagnostics.iter().map(|found| diagnostic(found, &analysis.script) + "\n").collect()
}

/// Every diagnostic of a file.
pub fn findings(report: &Report) -> String {
    report.diagnostics.iter().map(|(script, found)| diagnostic(found, script) + "\n").collect()
}

/// A line for each thing that was not checked, and for each step that keeps a signature from being proved.
pub fn unchecked(Report { file, unchecked, verdicts, .. }: &Report) -> String {
    let line = |heading: &str, passed: &Unchecked, script: &Script| {
        let Location { file, line, column } = script.location(passed.place);
        one_line(&format!("{file}:{line}:{column}: {heading}: {}", passed.what)) + "\n"
    };
    let unproved = verdicts.iter().flat_map(|(script, verdict)| {
        verdict.unproved.iter().map(|step| line(&format!("`{}` is not proved", verdict.signed.function), step, script))
    });
    unchecked.iter().map(|passed| line("not checked", passed, file)).chain(unproved).collect()
}

/// A failure of the command as a whole.
pub fn failure(failure: &Failure) -> String {
    diagnostic(&failure.clone().into(), &Script::new(String::new(), String::new()))
}

fn diagnostic(found: &Diagnostic, script: &Script) -> String {
    let mut title = Level::ERROR.primary_title(&found.message);
    if let Some(entry) = &found.entry {
        title = title.id(entry);
    }
    let mut first = Group::with_title(title);
    if let Some(caret) = found.caret {
        first = first.element(snippet(script, caret, found.detail.as_deref()));
    } else if let Some(detail) = &found.detail {
        first = first.element(Level::NOTE.message(detail));
    }
    let mut groups = vec![first];
    groups.extend(found.calls.iter().map(|call| {
        let title = Level::NOTE.secondary_title(one_line(&match (call.function.as_str(), call.pass.as_deref()) {
            ("for", Some("") | None) => "on a pass of this loop".to_owned(),
            ("for", Some(counter)) => format!("on the pass of this loop for {counter}"),
            ("while" | "repeat", _) => "on the first pass of this loop".to_owned(),
            (function, Some("") | None) => format!("in this call of `{function}`"),
            (function, Some(item)) => format!("in this call of `{function}`, for {item}"),
        }));
        title.element(snippet(script, call.place, None))
    }));
    let last =
        groups.pop().map(|last| last.elements(found.notes.iter().map(|note| Level::NOTE.message(one_line(note)))));
    groups.extend(last);
    match found.hint.as_deref().map(one_line) {
        Some(hint) if found.caret.is_none() => groups.push(Group::with_title(Level::HELP.secondary_title(hint))),
        Some(hint) => {
            let last = groups.pop().map(|last| last.element(Level::HELP.message(hint)));
            groups.extend(last);
        }
        None => {}
    }
    Renderer::styled().render(&groups) + "\n"
}

/// The line on which `place` starts, with the place marked as far as that line goes.
fn snippet<'a>(script: &'a Script, place: Place, label: Option<&'a str>) -> Snippet<'a, Annotation<'a>> {
    let (script, place) = script.locate(place);
    let line = script.lines.around(place.start);
    let marked = place.start - line.start..place.end.min(line.end) - line.start;
    let snippet = Snippet::source(script.at(line)).path(&script.name).line_start(script.line(place) as usize);
    snippet.annotation(AnnotationKind::Primary.span(marked).label(label))
}
