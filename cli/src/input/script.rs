//! One script: its text, its statements, and the lines that it asks to have ignored.

use super::document::{self, Chunk, Role};
use super::excerpt::Piece;
use super::tree::call;
use rshape_translate::problem::Problem;
use rshape_translate::syntax::{self, Expr, Lines, Place};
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
    /// For a script that is put together from others, where its parts come from.
    pub(super) pieces: Vec<Piece>,
}

impl Script {
    /// A script that is all R.
    pub fn new(name: String, text: String) -> Self {
        Self { name, code: text.clone(), lines: Lines::new(&text), text, chunks: None, pieces: Vec::new() }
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

    /// The line of its file on which `place` starts.
    pub fn line(&self, place: Place) -> u32 {
        let (file, place) = self.locate(place);
        file.lines.position(place.start).0
    }

    /// Whether it is R Markdown or Quarto.
    pub fn is_document(&self) -> bool {
        self.chunks.is_some()
    }

    /// The header of each chunk that holds something and is never run.
    pub fn skipped_chunks(&self) -> impl Iterator<Item = Place> {
        let is_skipped = |chunk: &&Chunk| chunk.role == Role::Skipped && !self.at(chunk.body).trim().is_empty();
        self.chunks.iter().flatten().filter(is_skipped).map(|chunk| self.lines.around(chunk.start))
    }

    /// If `place` lies in a chunk that is skipped, may fail or runs unseen code, what makes it so: for example,
    /// "the chunk option `error = TRUE` on line 12".
    pub fn cause(&self, place: Place) -> Option<String> {
        let (file, place) = self.locate(place);
        let chunks = file.chunks.as_ref()?;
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
                Role::Tolerated => program.extend(own.map(|statement| call("try", statement.place, vec![statement]))),
                Role::Unseen => program.push(call("source", Place { start, end: start }, Vec::new())),
                Role::Skipped => {}
            }
        }
        Ok(program)
    }

    /// The test of whether `# rshape: ignore` silences a place: one on the comment's own line, or on the next if the
    /// comment stands alone.
    pub fn silencer(&self) -> impl Fn(Place) -> bool {
        let line = |place: Place| self.lines.position(place.start).0;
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
        let lines: HashSet<u32> = comments.map(|comment| line(comment) + u32::from(stands_alone(comment))).collect();
        move |place| lines.contains(&line(place))
    }
}

impl Host for Script {
    fn location(&self, place: Place) -> Location {
        let (file, place) = self.locate(place);
        let (line, column) = file.lines.position(place.start);
        Location { file: file.name.clone(), line, column }
    }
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
