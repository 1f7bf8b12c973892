//! The R chunks of an R Markdown or Quarto document.

use rshape_translate::syntax::Place;

/// A part of a document that matters to its R.
pub struct Chunk {
    /// The chunk's lines without its fences, or the line that runs unseen code.
    pub place: Place,
    /// How it takes part.
    pub role: Role,
}

/// How a chunk takes part when the document is rendered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It runs.
    Code,
    /// It may not run (`eval = flag`), or may fail without harm (`error = TRUE`).
    Tolerated,
    /// It runs code that is written elsewhere or inline, which may change any variable.
    Unseen,
}

/// The values of the options that decide a chunk's role.
#[derive(Clone, Copy, Default)]
struct Options<'a> {
    eval: Option<&'a str>,
    error: Option<&'a str>,
    unseen: bool,
}

impl<'a> Options<'a> {
    /// Takes up the options in a chunk's header, a `#|` line, or the document's settings.
    fn read(&mut self, text: &'a str) {
        self.eval = option(text, "eval").or(self.eval);
        self.error = option(text, "error").or(self.error);
        self.unseen |= ["child", "code", "file", "ref.label"].iter().any(|name| option(text, name).is_some());
    }

    /// `None` if the chunk never runs.
    fn role(self) -> Option<Role> {
        let is = |value: &str, word: &str| value.eq_ignore_ascii_case(word) || value.eq_ignore_ascii_case(&word[..1]);
        match (self.eval.unwrap_or("T"), self.error.unwrap_or("F")) {
            (eval, _) if is(eval, "false") => None,
            _ if self.unseen => Some(Role::Unseen),
            (eval, error) if is(eval, "true") && is(error, "false") => Some(Role::Code),
            _ => Some(Role::Tolerated),
        }
    }
}

/// The value after `name =` or `name:`.
fn option<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    text.match_indices(name).find_map(|(start, _)| {
        let is_whole = !text[..start].ends_with(|before: char| before.is_alphanumeric() || "._-\"'".contains(before));
        let value = text[start + name.len()..].trim_start().strip_prefix(['=', ':']).filter(|_| is_whole)?;
        value.split([',', '}', ')', '\n', '#']).next().map(str::trim)
    })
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

    fn is_r(&self) -> bool {
        let after_name = self.info.strip_prefix('{').and_then(|header| header.trim_start().strip_prefix(['r', 'R']));
        let is_other =
            option(self.info, "engine").is_some_and(|name| !name.trim_matches(['"', '\'']).eq_ignore_ascii_case("r"));
        after_name.is_some_and(|rest| rest.starts_with([' ', '\t', ',', '}'])) && !is_other
    }
}

/// The document with everything but its R blanked out, so that offsets keep their meaning, and its chunks.
pub fn extract(document: &str) -> (String, Vec<Chunk>) {
    let mut code: Vec<u8> = document.bytes().map(|byte| if byte == b'\n' { byte } else { b' ' }).collect();
    let (mut chunks, mut defaults) = (Vec::new(), front_matter(document));
    let mut offset = 0;
    let mut lines = document
        .split_inclusive('\n')
        .map(|line| {
            offset += line.len();
            (Place { start: offset - line.len(), end: offset }, line)
        })
        .peekable();
    while let Some((opening, line)) = lines.next() {
        let unseen = Chunk { place: Place { end: opening.start, ..opening }, role: Role::Unseen };
        let Some(fence) = Fence::of(line).filter(Fence::is_r) else {
            chunks.extend(assigns_inline(line).then_some(unseen));
            continue;
        };
        let (mut options, mut body) = (defaults, Vec::new());
        options.read(fence.info);
        // As in knitr, the next chunk's header also ends a chunk that was left open.
        let ends = |next: Fence| next.ticks >= fence.ticks && (next.info.is_empty() || next.is_r());
        while let Some((place, line)) = lines.next_if(|(_, line)| !Fence::of(line).is_some_and(ends)) {
            let line = line.strip_prefix(fence.margin.trim_end()).unwrap_or(line);
            match line.trim() {
                option if option.starts_with("#|") => options.read(option),
                reference if reference.starts_with("<<") && reference.ends_with(">>") => options.unseen = true,
                _ => body.push((place.end - line.len()..place.end, line)),
            }
        }
        match options.role() {
            None => {}
            Some(Role::Unseen) => chunks.push(unseen),
            Some(role) => {
                let place = Place { start: opening.end, end: body.last().map_or(opening.end, |(range, _)| range.end) };
                for (range, line) in body {
                    code[range].copy_from_slice(line.as_bytes());
                }
                chunks.push(Chunk { place, role });
                if let Some((before, settings)) = document[place.start..place.end].split_once("opts_chunk$set(")
                    && !before.rsplit('\n').next().is_some_and(|line| line.contains('#'))
                {
                    defaults.read(settings);
                    defaults.unseen = false;
                }
            }
        }
    }
    (String::from_utf8(code).expect("whole lines were copied"), chunks)
}

/// The chunk options that the YAML header sets for the whole document.
fn front_matter(document: &str) -> Options<'_> {
    let mut options = Options::default();
    let header =
        document.strip_prefix("---").and_then(|rest| rest.split_once("\n---")).map_or("", |(header, _)| header);
    header
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("eval:") || line.starts_with("error:"))
        .for_each(|line| options.read(line));
    options
}

/// Whether a line of prose holds inline R that assigns, or includes another document.
fn assigns_inline(line: &str) -> bool {
    let mut spans = line.split('`').skip(1).step_by(2);
    line.contains("{{< include ")
        || spans.any(|span| (span.starts_with("r ") || span.starts_with("{r} ")) && span.contains("<-"))
}
