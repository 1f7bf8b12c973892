//! One script: its text, its statements, and the lines that it asks to have ignored.

use super::document::{self, Chunk, Role};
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
        let (mut code, chunks) = document::extract(&text);
        for Chunk { body, role, .. } in &chunks {
            let range = body.start..body.end;
            // A chunk that is allowed to fail need not even be R.
            if *role == Role::Tolerated && syntax::parse(&code[range.clone()]).is_err() {
                code.replace_range(range.clone(), &" ".repeat(range.len()));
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

    /// If `place` lies in a chunk that is skipped, may fail or runs unseen code, what makes it so: for example,
    /// "the chunk option `error = TRUE` on line 12".
    pub fn cause(&self, place: Place) -> Option<String> {
        let chunks = self.chunks.as_ref()?;
        let chunk = chunks[..chunks.partition_point(|chunk| chunk.start <= place.start)].last()?;
        chunk.cause.clone().filter(|_| place.start <= chunk.body.end)
    }

    /// Its statements.
    pub fn parse(&self) -> Result<Vec<Expr>, Problem> {
        let Some(chunks) = &self.chunks else { return syntax::parse(&self.code) };
        // Each chunk must be whole by itself.
        for &Chunk { body: Place { start, end }, .. } in chunks {
            syntax::parse(&self.code[start..end]).map_err(|problem| {
                let place = Place { start: start + problem.place.start, end: start + problem.place.end };
                Problem { place, ..problem }
            })?;
        }
        let (mut statements, mut program) = (syntax::parse(&self.code)?.into_iter().peekable(), Vec::new());
        for &Chunk { start, body, role, .. } in chunks {
            let own = std::iter::from_fn(|| statements.next_if(|statement| statement.place.start < body.end));
            // The translator knows what these two functions mean for the code in and after them.
            match role {
                Role::Code => program.extend(own),
                Role::Tolerated => program.extend(own.map(|statement| call("try", statement.place, Some(statement)))),
                Role::Unseen => program.push(call("source", Place { start, end: start }, None)),
                Role::Skipped => {}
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

#[cfg(test)]
mod tests {
    use super::{Place, Script};

    /// The cause at the word `here`.
    fn cause(document: &str) -> Option<String> {
        let start = document.find("here").unwrap();
        Script::of_document(String::new(), document.to_owned()).cause(Place { start, end: start })
    }

    #[test]
    fn the_cause_names_the_option_and_its_line() {
        for (document, expected) in [
            ("\n```{r a-b, error = TRUE}\nhere\n```", "the chunk option `error = TRUE` on line 2"),
            ("```{r}\n#| echo: no\n#| eval: no\nhere\n```", "the chunk option `eval: no` on line 3"),
            ("```{r}\n#| a, echo = F,\n#| eval = ok\nhere\n```", "the chunk option `eval = ok` on line 3"),
            ("---\nexecute:\n  error: true\n---\n```{r}\nhere", "the document's option `error: true` on line 3"),
            ("```{r}\nopts_chunk$set(\neval = F)\n```{r}\nhere", "the default chunk option `eval = F` on line 3"),
            ("```{r here, child = 'b.Rmd'}\n```", "the chunk option `child = 'b.Rmd'` on line 1"),
            ("```{r}\nhere\n<<other>>\n```", "the reference `<<other>>` on line 3"),
            ("\nSee `r here = 1:2`.", "the inline code `here = 1:2` on line 2"),
            ("```{r a eval=FALSE}\nhere\n```", "options that cannot be read, on line 1"),
        ] {
            assert_eq!(cause(document).as_deref(), Some(expected), "{document}");
        }
        assert_eq!(cause("```{r error=TRUE}\n1\n```\n```{r}\nhere\n```"), None);
        assert_eq!(cause("```{r error=TRUE}\n1\n```\nhere"), None);
    }
}
