//! Options that are written in YAML: on a chunk's `#|` lines, and in the document's header.

use super::options::{Options, Value};
use super::{mention, r_options};
use rshape_translate::syntax;
use yaml_rust2::parser::{Event, Parser, Tag};
use yaml_rust2::scanner::TScalarStyle;

/// Takes up the `#|` lines of a chunk, which start on line `line` and have lost that mark.
pub fn read_comments(options: &mut Options, text: &str, line: usize) {
    // knitr also takes R's `name = value` here, and tells the two apart by the first line.
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default();
    if first.split_once(':').is_none_or(|(key, _)| key.trim_end().contains([' ', '='])) {
        return r_options::read_list(options, text, line);
    }
    let read = each_entry(text, line, "the chunk option", |path, value, origin| {
        if let [name] = path {
            options.set(name, value, origin);
        }
    });
    if read.is_none() {
        options.doubt(text, line);
    }
}

/// The chunk options that the YAML header sets for the whole document.
pub fn read_header(document: &str) -> Options {
    let mut options = Options::default();
    let mut lines = (1..).zip(document.lines().map(str::trim_end)).skip_while(|(_, line)| line.is_empty());
    let Some((opening, "---")) = lines.next() else { return options };
    let text: Vec<&str> = lines.map(|(_, line)| line).take_while(|line| !["---", "..."].contains(line)).collect();
    let text = text.join("\n");
    let read = each_entry(&text, opening + 1, "the document's option", |path, value, origin| {
        // Which format is rendered is not known.
        let (is_certain, path) = match path {
            ["format", _, rest @ ..] => (false, rest),
            _ => (true, path),
        };
        let name = match (path, &value) {
            (["execute"] | ["execute", "enabled"], Value::Truth(false)) => "eval",
            ([name @ ("eval" | "error")] | ["execute", name] | ["knitr", "opts_chunk", name], _) => name,
            _ => return,
        };
        if is_certain { options.set(name, value, origin) } else { options.perhaps_set(name, value, origin) }
    });
    if read.is_none() {
        options.doubt(&text, opening);
    }
    options
}

/// Calls `visit` for each entry of the mappings in `text`, with the keys that lead to it, its value and a mention of
/// it as `what`. Gives `None` if the text is not YAML. Aliases are not followed, so no text can grow as it is read.
fn each_entry(
    text: &str,
    first_line: usize,
    what: &str,
    mut visit: impl FnMut(&[&str], Value, &dyn Fn() -> String),
) -> Option<()> {
    /// No option lies deeper than `format: html: knitr: opts_chunk: eval`.
    const DEEPEST: usize = 5;
    /// A collection that has not ended yet.
    enum Open {
        Sequence,
        AwaitsKey,
        /// A mapping whose last key is this, on this line of the text.
        AwaitsValue(String, usize),
    }
    let (mut parser, mut open, lines) = (Parser::new_from_str(text), Vec::new(), text.lines().collect::<Vec<_>>());
    loop {
        let (event, mark) = parser.next_token().ok()?;
        let (value, opened) = match &event {
            Event::StreamEnd => return Some(()),
            Event::Scalar(text, style, _, tag) => (Some(scalar(text, *style, tag.as_ref())), None),
            Event::Alias(_) => (Some(Value::Unknown), None),
            Event::SequenceStart(..) => (Some(Value::Unknown), Some(Open::Sequence)),
            Event::MappingStart(..) => (Some(Value::Unknown), Some(Open::AwaitsKey)),
            Event::SequenceEnd | Event::MappingEnd => (open.pop().and(None), None),
            _ => continue,
        };
        if let (Some(value), Some(&Open::AwaitsValue(_, line)), ..=DEEPEST) = (value, open.last(), open.len()) {
            let keys = open.iter().map(|level| if let Open::AwaitsValue(key, _) = level { key.as_str() } else { "" });
            let origin = || mention(what, lines.get(line - 1).unwrap_or(&""), first_line + line - 1);
            visit(&keys.collect::<Vec<_>>(), value, &origin);
        }
        match (opened, open.last_mut(), event) {
            (Some(collection), ..) => open.push(collection),
            (_, Some(top @ Open::AwaitsValue(..)), _) => *top = Open::AwaitsKey,
            (_, Some(top @ Open::AwaitsKey), Event::Scalar(key, ..)) => *top = Open::AwaitsValue(key, mark.line()),
            (_, Some(top @ Open::AwaitsKey), _) => *top = Open::AwaitsValue(String::new(), mark.line()),
            _ => {}
        }
    }
}

/// R reads YAML 1.1, in which `no` and `off` are false too. `!expr` marks R code.
fn scalar(text: &str, style: TScalarStyle, tag: Option<&Tag>) -> Value {
    match (tag, &*text.to_lowercase()) {
        (Some(tag), _) => match syntax::parse(text).as_deref() {
            Ok([expr]) if tag.suffix == "expr" => r_options::value(expr),
            _ => Value::Unknown,
        },
        _ if style != TScalarStyle::Plain => Value::Text(text.to_owned()),
        (_, "true" | "yes" | "y" | "on") => Value::Truth(true),
        (_, "false" | "no" | "n" | "off") => Value::Truth(false),
        (_, "" | "~" | "null") => Value::Null,
        _ => Value::Text(text.to_owned()),
    }
}
