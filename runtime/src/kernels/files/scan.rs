//! R's own ways to write a record, which are not CSV: white space as the separator, comments, several kinds of quote,
//! and quotes in the middle of a field.

use super::Options;
use csv::StringRecord;

/// A quote that opens at this offset and never closes.
pub struct OpenQuote(pub usize);

/// A place in a text.
pub struct Scanner<'a> {
    text: &'a str,
    options: &'a Options,
    /// Where the next record starts.
    pub at: usize,
}

impl<'a> Scanner<'a> {
    /// Starts at the byte `at`.
    pub fn new(text: &'a str, options: &'a Options, at: usize) -> Self {
        Self { text, options, at }
    }

    /// Reads one record, of which an empty line has one empty field. `strip` takes white space off the fields.
    pub fn record(&mut self, fields: &mut StringRecord, strip: bool) -> Result<(), OpenQuote> {
        fields.clear();
        match self.options.sep {
            Some(sep) => loop {
                fields.push_field(&self.separated(sep, strip)?);
                if !self.take_if(|next| next == char::from(sep)) {
                    break;
                }
            },
            None => {
                while self.take_if(is_space) {}
                while fields.is_empty() || !self.is_at_end() {
                    fields.push_field(&self.spaced()?);
                    while self.take_if(is_space) {}
                }
            }
        }
        self.at = self.text[self.at..].find('\n').map_or(self.text.len(), |end| self.at + end + 1);
        Ok(())
    }

    fn peek(&self) -> Option<char> {
        self.text[self.at..].chars().next()
    }

    fn take(&mut self) -> Option<char> {
        self.peek().inspect(|next| self.at += next.len_utf8())
    }

    fn take_if(&mut self, is_wanted: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(is_wanted) && self.take().is_some()
    }

    /// Whether the line has ended, or only a comment is left of it.
    fn is_at_end(&self) -> bool {
        self.peek().is_none_or(|next| next == '\n' || Some(next) == self.options.comment_char.map(char::from))
    }

    fn is_quote(&self, mark: char) -> bool {
        self.options.quote.iter().any(|&quote| char::from(quote) == mark)
    }

    /// The next character of a field that `ends` would end.
    fn next_of_field(&mut self, ends: impl Fn(char) -> bool) -> Option<char> {
        if self.is_at_end() || self.peek().is_some_and(ends) { None } else { self.take() }
    }

    /// A field up to `sep`. A quote may open anywhere in it, and stands for itself when doubled.
    fn separated(&mut self, sep: u8, strip: bool) -> Result<String, OpenQuote> {
        let (mut field, mut kept) = (String::new(), 0);
        while let Some(next) = self.next_of_field(|next| next == char::from(sep)) {
            if self.is_quote(next) {
                let opened = self.at;
                loop {
                    match self.take().ok_or(OpenQuote(opened - 1))? {
                        inner if inner == next && !self.take_if(|after| after == next) => break,
                        inner => field.push(inner),
                    }
                }
            } else if strip && is_space(next) {
                field.extend(Some(next).filter(|_| !field.is_empty()));
                continue;
            } else {
                field.push(next);
            }
            kept = field.len();
        }
        field.truncate(kept);
        Ok(field)
    }

    /// A field up to white space, or one in quotes, where a backslash protects a quote.
    fn spaced(&mut self) -> Result<String, OpenQuote> {
        let Some(quote) = self.peek().filter(|&next| self.is_quote(next)) else {
            return Ok(std::iter::from_fn(|| self.next_of_field(is_space)).collect());
        };
        let (mut field, opened) = (String::new(), self.at);
        self.at += 1;
        loop {
            match self.take().ok_or(OpenQuote(opened))? {
                '\\' if self.take_if(|after| after == quote) => field.push(quote),
                '\\' => field.extend(['\\'].into_iter().chain(self.take())),
                inner if inner == quote => return Ok(field),
                inner => field.push(inner),
            }
        }
    }
}

fn is_space(mark: char) -> bool {
    mark == ' ' || mark == '\t'
}
