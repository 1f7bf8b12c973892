//! R given verbatim, in a raw string or a file. rustc can only point at the literal, so errors quote the R line.

use super::errors::{describe, error_at};
use super::{Origin, literal};
use proc_macro::{Literal, Span};
use proc_macro2::{Ident, TokenStream};
use rshape_translate::problem::Problem;
use rshape_translate::syntax::{Lines, Place};
use rshape_translate::{Host, Location};
use std::path::{Path, PathBuf};

/// How many characters of a long line are quoted on each side of the caret.
const QUOTED: usize = 60;

pub struct Text {
    text: String,
    lines: Lines,
    /// Where the text begins.
    start: Location,
    /// The literal that holds or names the text.
    span: Span,
}

impl Text {
    pub fn of_raw_string(literal: &Literal) -> Option<Self> {
        let (opening, text) = literal::raw_string(literal)?;
        let span = literal.span();
        let start = Location { file: span.file(), line: span.line() as u32, column: (span.column() + opening) as u32 };
        Some(Self { lines: Lines::new(&text), text, start, span })
    }

    /// The file called `name`, and its full path.
    pub fn of_file(name: &str, span: Span) -> Result<(Self, String), String> {
        let path = find(name, span)?;
        let bytes = std::fs::read(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        let text = String::from_utf8(bytes).map_err(|error| {
            let line = error.as_bytes()[..error.utf8_error().valid_up_to()].split(|&byte| byte == b'\n').count();
            format!("{name} is not UTF-8 at line {line}\nhelp: save the file as UTF-8")
        })?;
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let path = path.to_str().ok_or_else(|| format!("the path {} is not UTF-8", path.display()))?;
        let start = Location { file: name.to_owned(), line: 1, column: 1 };
        Ok((Self { lines: Lines::new(&text), text, start, span }, path.to_owned()))
    }

    /// The line on which `place` starts, with carets under it.
    fn quote(&self, place: Place) -> String {
        let line = self.lines.around(place.start);
        let before = &self.text[line.start..place.start];
        let before = &before[before.char_indices().nth_back(QUOTED).map_or(0, |(offset, _)| offset)..];
        let after: String = self.text[place.start..line.end].chars().take(QUOTED).collect();
        let indent: String = before.chars().map(|character| if character == '\t' { '\t' } else { ' ' }).collect();
        let width = self.text[place.start..place.end.min(line.end)].chars().count().clamp(1, QUOTED);
        format!("  {before}{after}\n  {indent}{}", "^".repeat(width))
    }
}

/// Looks beside the calling file, as `include_str!` does, and then beside `Cargo.toml`.
fn find(name: &str, span: Span) -> Result<PathBuf, String> {
    let beside_caller = span.local_file().and_then(|file| file.parent().map(Path::to_owned));
    let beside_manifest = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let folders = beside_caller.into_iter().chain(beside_manifest);
    let mut paths = folders.filter_map(|folder| std::path::absolute(folder.join(name)).ok());
    paths.find(|path| path.is_file()).ok_or_else(|| {
        format!(
            "cannot find the file {name}\nhelp: the name is relative to this file's folder, or to that of Cargo.toml"
        )
    })
}

impl Host for Text {
    fn location(&self, place: Place) -> Location {
        let (line, column) = self.lines.position(place.start);
        let column = if line == 1 { self.start.column + column - 1 } else { column };
        Location { file: self.start.file.clone(), line: self.start.line + line - 1, column }
    }

    fn span(&self, _place: Place) -> proc_macro2::Span {
        self.span.into()
    }

    fn variable(&self, name: &str, _place: Place) -> Option<Ident> {
        super::variable(name, self.span.into())
    }
}

impl Origin for Text {
    fn text(&self) -> &str {
        &self.text
    }

    fn error(&self, problem: &Problem) -> TokenStream {
        let Location { file, line, column } = self.location(problem.place);
        let (own_line, _) = self.lines.position(problem.place.start);
        let context = format!("\nin R line {own_line}, at {file}:{line}:{column}\n{}", self.quote(problem.place));
        error_at(self.span, &describe(problem, &context))
    }
}
