//! Finding the R chunks of a document.

use super::options::{Options, Role, Value};
use super::{inline, mention, r_options, yaml_options};
use rshape_translate::syntax::{Lines, Place};
use std::collections::HashMap;

/// A part of a document that matters to its R.
pub struct Chunk {
    /// Where it starts: at its opening fence, or in the prose.
    pub start: usize,
    /// Its lines without the fences. In prose it is empty.
    pub body: Place,
    /// How it takes part.
    pub role: Role,
    /// What gave it that role and on which line, unless it simply runs.
    pub cause: Option<String>,
}

/// A line that opens or closes a block of code.
struct Fence<'a> {
    /// The indent and `>` marks before it.
    margin: &'a str,
    ticks: usize,
    info: &'a str,
}

impl<'a> Fence<'a> {
    fn of(line: &'a str) -> Option<Self> {
        let (margin, rest) = line.split_at(line.len() - line.trim_start_matches([' ', '\t', '>']).len());
        let info = rest.trim_start_matches('`');
        let ticks = rest.len() - info.len();
        (ticks >= 3 && (info.trim_start().starts_with('{') || !info.contains('`'))).then(|| Self {
            margin,
            ticks,
            info: info.trim(),
        })
    }

    /// If it opens a chunk of R, its label and options: `setup, echo = FALSE` for `{r setup, echo = FALSE}`.
    fn header(&self) -> Option<&'a str> {
        let rest = self.info.strip_prefix('{')?.trim_start().strip_prefix(['r', 'R'])?;
        rest.starts_with([' ', '\t', ',', '}']).then(|| rest.rsplit_once('}').map_or(rest, |(header, _)| header))
    }
}

/// The document with everything but its R blanked out, so that offsets keep their meaning, and its chunks in order.
pub fn extract(document: &str) -> (String, Vec<Chunk>) {
    let mut reader = Reader {
        document,
        lines: Lines::new(document),
        defaults: yaml_options::read_header(document),
        code: document.bytes().map(|byte| if byte == b'\n' { byte } else { b' ' }).collect(),
        chunks: Vec::new(),
        labelled: HashMap::new(),
    };
    let (mut offset, mut prose) = (0, 0);
    let mut lines = document
        .split_inclusive('\n')
        .map(|line| {
            offset += line.len();
            (Place { start: offset - line.len(), end: offset }, line)
        })
        .peekable();
    while let Some((opening, line)) = lines.next() {
        let Some((header, fence)) = Fence::of(line).and_then(|fence| Some((fence.header()?, fence))) else { continue };
        reader.prose(Place { start: prose, end: opening.start });
        // As in knitr, the next chunk's header also ends a chunk that was left open.
        let ends = |next: Fence| next.ticks >= fence.ticks && (next.info.is_empty() || next.header().is_some());
        let body = std::iter::from_fn(|| lines.next_if(|(_, line)| !Fence::of(line).is_some_and(ends)));
        let body = body.map(|(place, line)| {
            let line = line.strip_prefix(fence.margin.trim_end()).unwrap_or(line);
            (Place { start: place.end - line.len(), ..place }, line)
        });
        prose = reader.chunk(opening, header, &body.collect::<Vec<_>>());
    }
    reader.prose(Place { start: prose, end: document.len() });
    reader.finish()
}

struct Reader<'a> {
    document: &'a str,
    lines: Lines,
    /// The options for the whole document, as the code so far has left them.
    defaults: Options,
    code: Vec<u8>,
    chunks: Vec<Chunk>,
    /// The chunks under each label, by their index.
    labelled: HashMap<String, Vec<usize>>,
}

impl Reader<'_> {
    fn line(&self, offset: usize) -> usize {
        self.lines.position(offset).0 as usize
    }

    /// Takes up one chunk, and gives the end of its body.
    fn chunk(&mut self, opening: Place, header: &str, lines: &[(Place, &str)]) -> usize {
        let body = Place { start: opening.end, end: lines.last().map_or(opening.end, |(last, _)| last.end) };
        let (mut options, first) = (self.defaults.inherited(), self.line(opening.start));
        r_options::read_list(&mut options, header, first);
        let comments = lines.iter().map_while(|(_, line)| line.trim_start().strip_prefix("#|"));
        let comments: Vec<&str> = comments.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
        yaml_options::read_comments(&mut options, &comments.concat(), first + 1);

        let (mut role, mut cause) = options.role();
        if role != Role::Skipped {
            for &(place, line) in &lines[comments.len()..] {
                if line.trim().starts_with("<<") && line.trim().ends_with(">>") {
                    (role, cause) = (Role::Unseen, Some(mention("the reference", line, self.line(place.start))));
                } else {
                    self.code[place.start..place.end].copy_from_slice(line.as_bytes());
                }
            }
            let code = &mut self.code[body.start..body.end];
            r_options::read_settings(&mut self.defaults, &String::from_utf8_lossy(code), first + 1, role == Role::Code);
            if role == Role::Unseen {
                code.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
            }
        }
        if let Value::Text(label) = options.value("label") {
            self.labelled.entry(label).or_default().push(self.chunks.len());
        }
        self.chunks.push(Chunk { start: opening.start, body, role, cause });
        body.end
    }

    /// Takes up the inline R between two chunks, and the documents that are included there.
    fn prose(&mut self, Place { start, end }: Place) {
        let (prose, mut unseen) = (&self.document[start..end], Vec::new());
        for (at, code) in inline::spans(prose) {
            let line = self.line(start + at);
            r_options::read_settings(&mut self.defaults, code, line, false);
            unseen.extend(inline::assigns(code).then(|| (start + at, mention("the inline code", code, line))));
        }
        for (at, _) in prose.match_indices("{{< include ") {
            unseen.push((start + at, format!("the document included on line {}", self.line(start + at))));
        }
        unseen.sort();
        self.chunks.extend(unseen.into_iter().map(|(start, cause)| Chunk {
            start,
            body: Place { start, end: start },
            role: Role::Unseen,
            cause: Some(cause),
        }));
    }

    fn finish(mut self) -> (String, Vec<Chunk>) {
        // An empty chunk runs the code that another chunk, or a file given to `read_chunk()`, has under its label.
        let reads_files = self.document.contains("read_chunk(");
        for (label, indices) in self.labelled.iter().filter(|(_, indices)| reads_files || indices.len() > 1) {
            for &index in indices {
                let Chunk { start, body, role, .. } = self.chunks[index];
                if matches!(role, Role::Code | Role::Tolerated)
                    && self.code[body.start..body.end].trim_ascii().is_empty()
                {
                    let cause = Some(mention("the empty chunk", label, self.line(start)));
                    self.chunks[index] = Chunk { start, body, role: Role::Unseen, cause };
                }
            }
        }
        (String::from_utf8(self.code).expect("whole lines were copied"), self.chunks)
    }
}
