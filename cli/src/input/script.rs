//! One script: its text, its statements, and the lines that it asks to have ignored.

use super::chunks::{self, Chunk, Role};
use rshape_translate::problem::Problem;
use rshape_translate::syntax::{self, Argument, Expr, ExprKind, Lines, Place};
use rshape_translate::{Host, Location};
use std::collections::HashSet;

/// A script or a document, decoded.
pub struct Script {
    /// What diagnostics call it.
    pub name: String,
    /// All of its text.
    pub text: String,
    /// The text with all but its R blanked out.
    pub code: String,
    /// The index of the text.
    pub lines: Lines,
    /// For a document, its chunks.
    chunks: Option<Vec<Chunk>>,
}

impl Script {
    /// A script that is all R.
    pub fn new(name: String, text: String) -> Self {
        Self { name, code: text.clone(), lines: Lines::new(&text), text, chunks: None }
    }

    /// An R Markdown or Quarto document.
    pub fn of_document(name: String, text: String) -> Self {
        let (mut code, mut chunks) = chunks::extract(&text);
        for chunk in &mut chunks {
            let range = chunk.place.start..chunk.place.end;
            // A chunk that is allowed to fail need not even be R.
            if chunk.role == Role::Tolerated && syntax::parse(&code[range.clone()]).is_err() {
                code.replace_range(range.clone(), &" ".repeat(range.len()));
                chunk.place.end = chunk.place.start;
            }
        }
        Self { code, chunks: Some(chunks), ..Self::new(name, text) }
    }

    /// The text at `place`.
    pub fn at(&self, place: Place) -> &str {
        self.text.get(place.start..place.end).unwrap_or_default()
    }

    /// The line on which `place` starts.
    pub fn line(&self, place: Place) -> u32 {
        self.lines.position(place.start).0
    }

    /// Its statements.
    pub fn parse(&self) -> Result<Vec<Expr>, Problem> {
        let Some(chunks) = &self.chunks else { return syntax::parse(&self.code) };
        // Each chunk must be whole by itself.
        for &Chunk { place: Place { start, end }, .. } in chunks {
            syntax::parse(&self.code[start..end]).map_err(|problem| {
                let place = Place { start: start + problem.place.start, end: start + problem.place.end };
                Problem { place, ..problem }
            })?;
        }
        let (mut statements, mut program) = (syntax::parse(&self.code)?.into_iter().peekable(), Vec::new());
        for &Chunk { place, role } in chunks {
            let own = std::iter::from_fn(|| statements.next_if(|statement| statement.place.start < place.end));
            // The translator knows what these two functions mean for the code in and after them.
            match role {
                Role::Code => program.extend(own),
                Role::Tolerated => program.extend(own.map(|statement| call("try", statement.place, Some(statement)))),
                Role::Unseen => program.push(call("source", place, None)),
            }
        }
        Ok(program)
    }

    /// The lines silenced by `# rshape: ignore`: the comment's own, or the next if the comment stands alone.
    pub fn ignored_lines(&self) -> HashSet<u32> {
        let asks = |comment: &Place| {
            let mut parts = self.code[comment.start..comment.end].split('#');
            parts.any(|part| {
                let rest =
                    part.trim_start().strip_prefix("rshape:").and_then(|rest| rest.trim_start().strip_prefix("ignore"));
                rest.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
            })
        };
        let stands_alone =
            |comment: Place| self.code[self.lines.around(comment.start).start..comment.start].trim().is_empty();
        let comments = syntax::comments(&self.code).into_iter().filter(asks);
        comments.map(|comment| self.line(comment) + u32::from(stands_alone(comment))).collect()
    }
}

impl Host for Script {
    fn location(&self, place: Place) -> Location {
        let (line, column) = self.lines.position(place.start);
        Location { file: self.name.clone(), line, column }
    }
}

fn call(name: &str, place: Place, argument: Option<Expr>) -> Expr {
    let callee = Box::new(Expr { kind: ExprKind::Name(name.to_owned()), place });
    let arguments = argument.into_iter().map(|value| Argument { name: None, value: Some(value), place }).collect();
    Expr { kind: ExprKind::Call { callee, arguments }, place }
}
