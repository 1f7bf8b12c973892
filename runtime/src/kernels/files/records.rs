//! From text to records. The `csv` crate reads standard CSV, and [`Scanner`] what R reads in its own way.

use super::Options;
use super::scan::{OpenQuote, Scanner};
use csv::{Reader, ReaderBuilder, StringRecord};

/// The records of a text, from some place on.
pub struct Records<'a> {
    text: &'a str,
    options: &'a Options,
    start: usize,
    source: Source<'a>,
}

enum Source<'a> {
    Standard(Box<Reader<&'a [u8]>>),
    Own(Scanner<'a>, bool),
}

impl<'a> Records<'a> {
    /// The rows that begin at the byte `start`.
    pub fn rows(text: &'a str, options: &'a Options, start: usize) -> Self {
        let rest = &text.as_bytes()[start..];
        let is_plain = options.comment_char.is_none() && !options.strip_white && options.blank_lines_skip;
        match (options.sep, &options.quote[..]) {
            (Some(sep), &[quote]) if is_plain && has_standard_quotes(rest, sep, quote) => {
                let reader = ReaderBuilder::new()
                    .has_headers(false)
                    .flexible(true)
                    .delimiter(sep)
                    .quote(quote)
                    .from_reader(rest);
                Self { text, options, start, source: Source::Standard(Box::new(reader)) }
            }
            _ => Self::scanned(text, options, start, options.strip_white),
        }
    }

    /// The records from `start` by R's own rules, which alone can `strip` white space outside quotes.
    pub fn scanned(text: &'a str, options: &'a Options, start: usize, strip: bool) -> Self {
        Self { text, options, start, source: Source::Own(Scanner::new(text, options, start), strip) }
    }

    /// Where the next record, or an empty line before it, starts.
    pub fn offset(&self) -> usize {
        match &self.source {
            Source::Standard(reader) => self.start + reader.position().byte() as usize,
            Source::Own(scanner, _) => scanner.at,
        }
    }

    /// Reads the next record into `fields`, and gives the offset at which it starts.
    pub fn next(&mut self, fields: &mut StringRecord) -> Result<Option<usize>, OpenQuote> {
        while self.offset() < self.text.len() {
            let mut start = self.offset();
            match &mut self.source {
                Source::Own(scanner, strip) => scanner.record(fields, *strip)?,
                Source::Standard(reader) => {
                    // Valid text in memory gives the crate nothing to refuse.
                    if !reader.read_record(fields).unwrap_or(false) {
                        break;
                    }
                    start += self.text[start..].bytes().take_while(|&byte| byte == b'\n').count();
                }
            }
            if !self.options.blank_lines_skip || fields.len() > 1 || !fields.as_slice().is_empty() {
                return Ok(Some(start));
            }
        }
        Ok(None)
    }
}

/// Whether quotes stand only around whole fields, or doubled within them.
fn has_standard_quotes(text: &[u8], sep: u8, quote: u8) -> bool {
    let is_edge = |beside: Option<&u8>| beside.is_none_or(|&byte| byte == sep || byte == b'\n' || byte == quote);
    let mut is_inside = false;
    for at in (0..text.len()).filter(|&at| text[at] == quote) {
        if !is_edge(if is_inside { text.get(at + 1) } else { text[..at].last() }) {
            return false;
        }
        is_inside = !is_inside;
    }
    !is_inside
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn all(mut records: Records<'_>) -> Option<Vec<(usize, StringRecord)>> {
        let (mut found, mut fields) = (Vec::new(), StringRecord::new());
        while let Some(start) = records.next(&mut fields).ok()? {
            found.push((start, fields.clone()));
        }
        Some(found)
    }

    proptest! {
        #[test]
        fn both_readers_agree(text in r#"(a|é| |,|\n|"a,\n"|""|"){0,9}"#) {
            let options = Options::delimited(b',', '.');
            prop_assert_eq!(all(Records::rows(&text, &options, 0)), all(Records::scanned(&text, &options, 0, false)));
        }
    }
}
