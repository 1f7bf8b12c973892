//! Findings as workflow commands, which GitHub Actions shows on the lines of a pull request.

use crate::analysis::Report;
use crate::input::Script;
use crate::outcome::Status;
use rshape_translate::syntax::Place;

/// An `::error` for each diagnostic.
pub fn findings(Report { file, diagnostics, .. }: &Report) -> String {
    let commands = diagnostics.iter().map(|(script, found)| {
        let mut lines = vec![
            found.message.clone() + &found.detail.as_ref().map(|detail| format!(" ({detail})")).unwrap_or_default(),
        ];
        lines.extend(found.calls.iter().map(|call| {
            let caller = &script.locate(call.place).0.name;
            let elsewhere = if *caller == file.name { String::new() } else { format!(" of {caller}") };
            format!("in the call of `{}` on line {}{elsewhere}", call.function, script.line(call.place))
        }));
        lines.extend(found.notes.iter().map(|note| format!("note: {note}")));
        lines.extend(found.hint.iter().map(|hint| format!("help: {hint}")));
        let verdict = if found.kind.status() == Status::Refused { "could not be checked: " } else { "" };
        let title = found.entry.as_deref().unwrap_or("not checked");
        command(
            "error",
            file,
            found.caret.map(|caret| script.locate(caret).1),
            title,
            &format!("{verdict}{}", lines.join("\n")),
        )
    });
    commands.collect()
}

/// A `::notice` for each thing that was not checked.
pub fn unchecked(Report { file, unchecked, .. }: &Report) -> String {
    let commands = unchecked.iter().map(|passed| {
        command("notice", file, Some(passed.place), "not checked", &format!("not checked: {}", passed.what))
    });
    commands.collect()
}

fn command(level: &str, script: &Script, place: Option<Place>, title: &str, message: &str) -> String {
    let position = place.map(|place| {
        let ((line, column), (last, after)) = (script.lines.position(place.start), script.lines.position(place.end));
        // GitHub takes columns only within one line, and counts the last one in.
        let end = if last == line { format!("endColumn={}", column.max(after - 1)) } else { format!("endLine={last}") };
        format!(",line={line},col={column},{end}")
    });
    let property = |text: &str| escape(text).replace(':', "%3A").replace(',', "%2C");
    let (file, title) = (property(&script.name), property(&format!("rshape {title}")));
    // The job's log shows only the text, and a pull request only the first few annotations.
    let start = place.map(|place| script.lines.position(place.start)).map(|(line, column)| format!(":{line}:{column}"));
    let text = escape(&format!("{}{}: {message}", script.name, start.unwrap_or_default()));
    format!("::{level} file={file}{},title={title}::{text}\n", position.unwrap_or_default())
}

fn escape(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}
