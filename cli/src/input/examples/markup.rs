//! The R within Rd's markup.

use super::Example;
use rshape_translate::syntax::Place;

/// Reads the text at `places`. In a help page (`is_page`), `%` starts a comment, and the section's brace ends it all.
pub fn read(text: &str, places: &[Place], is_page: bool) -> Example {
    let mut bytes =
        places.iter().flat_map(|place| place.start..place.end).map(|at| (at, text.as_bytes()[at])).peekable();
    let mut example = Example::default();
    // For each open brace, whether it is R's. `hidden` is how many were open where a `\dontrun` began.
    let (mut braces, mut hidden): (Vec<bool>, Option<usize>) = (Vec::new(), None);
    // What ends the string or the comment that is being read, and whether R sees a backslash before this byte.
    let (mut closer, mut is_escaped) = (None, false);
    while let Some((mut at, mut byte)) = bytes.next() {
        let in_string = closer.is_some_and(|closer| closer != b'\n');
        let is_escape = |next: u8| next == b'%' || is_page && next == b'\\' || !in_string && b"{}".contains(&next);
        match byte {
            b'\\' if let Some(next) = bytes.next_if(|&(_, next)| is_escape(next)) => (at, byte) = next,
            b'\\' if closer.is_none() && bytes.peek().is_some_and(|(_, next)| next.is_ascii_alphabetic()) => {
                let rest = &text[at + 1..];
                let word = &rest[..rest.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(rest.len())];
                if rest[word.len()..].starts_with('{') {
                    bytes.nth(word.len());
                    if hidden.is_none() && !matches!(word, "donttest" | "dontshow" | "testonly" | "dontdiff") {
                        hidden = Some(braces.len());
                        example.skipped.push(Place { start: at, end: at + 1 + word.len() });
                    }
                    braces.push(false);
                }
                // Of `\dots` a name is left, which is unknown.
                continue;
            }
            b'%' if is_page => {
                while bytes.next_if(|&(_, next)| next != b'\n').is_some() {}
                continue;
            }
            b'{' if closer.is_none() => braces.push(true),
            b'}' if closer.is_none() => match braces.pop() {
                None if is_page => break,
                Some(false) => {
                    hidden.take_if(|depth| *depth == braces.len());
                    continue;
                }
                _ => {}
            },
            _ => {}
        }
        // What is not run need not be R, so its quotes need not match.
        if hidden.is_some() {
            continue;
        }
        closer = match (closer, byte) {
            (None, b'"' | b'\'' | b'`') => Some(byte),
            (None, b'#') => Some(b'\n'),
            (Some(closer), _) if closer == byte && !is_escaped => None,
            _ => closer,
        };
        is_escaped = in_string && byte == b'\\' && !is_escaped;
        match example.code.last_mut() {
            Some(last) if last.end == at => last.end += 1,
            _ => example.code.push(Place { start: at, end: at + 1 }),
        }
    }
    example
}
