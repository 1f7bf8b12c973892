//! Text to tokens.

use super::token::{PUNCTUATION, Token, TokenKind};
use super::{Place, invalid, number, quoted};
use crate::problem::Problem;

pub(super) struct Scanned {
    /// Ends with `End` or `Invalid`.
    pub tokens: Vec<Token>,
    pub comments: Vec<Place>,
}

/// A token's kind and its end, as an offset in the whole text.
pub(super) type Lexed = Result<(TokenKind, usize), Problem>;

pub(super) fn scan(text: &str) -> Scanned {
    let mut scanned = Scanned { tokens: Vec::new(), comments: Vec::new() };
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        if is_blank(first) {
            start += first.len_utf8();
        } else if first == '#' {
            let end = end_of_run(text, start, |next| next != '\n');
            scanned.comments.push(Place { start, end });
            start = end;
        } else {
            match token(text, start, first) {
                Ok((kind, end)) => {
                    scanned.tokens.push(Token { kind, place: Place { start, end } });
                    start = end;
                }
                Err(problem) => {
                    scanned.tokens.push(Token { place: problem.place, kind: TokenKind::Invalid(Box::new(problem)) });
                    return scanned;
                }
            }
        }
    }
    scanned.tokens.push(Token { kind: TokenKind::End, place: Place { start, end: start } });
    scanned
}

/// The end of the run of wanted characters that begins at `start`.
pub(super) fn end_of_run(text: &str, start: usize, wanted: impl Fn(char) -> bool) -> usize {
    text[start..].find(|next| !wanted(next)).map_or(text.len(), |length| start + length)
}

fn token(text: &str, start: usize, first: char) -> Lexed {
    match text.as_bytes()[start..] {
        [b'\n', ..] => Ok((TokenKind::Newline, start + 1)),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number::scan(text, start),
        [b'r' | b'R', b'"' | b'\'', ..] => quoted::scan_raw(text, start),
        [b'"' | b'\'' | b'`', ..] => quoted::scan(text, start, first),
        [b'%', ..] => {
            let end = end_of_run(text, start + 1, |next| next != '%' && next != '\n');
            match text[end..].starts_with('%') {
                true => Ok((TokenKind::Special, end + 1)),
                false => Err(stray(start, first)),
            }
        }
        _ if first == '.' || first.is_alphabetic() => {
            let end = end_of_run(text, start, continues_name);
            Ok((TokenKind::of_word(&text[start..end]), end))
        }
        _ => match PUNCTUATION.iter().find(|mark| text[start..].starts_with(**mark)) {
            Some(mark) => Ok((TokenKind::Fixed(mark), start + mark.len())),
            None => Err(stray(start, first)),
        },
    }
}

fn continues_name(next: char) -> bool {
    next.is_alphanumeric() || matches!(next, '.' | '_' | '\u{300}'..='\u{36f}')
}

fn is_no_break_space(next: char) -> bool {
    matches!(next, '\u{a0}' | '\u{2007}' | '\u{202f}')
}

fn is_blank(next: char) -> bool {
    next.is_whitespace() && next != '\n' && !is_no_break_space(next)
}

fn stray(start: usize, found: char) -> Problem {
    let hint = match found {
        '%' => "the remainder is `%%`, and an operator such as `%in%` ends with `%` on the same line".to_owned(),
        '“' | '”' | '„' | '‘' | '’' => "this is a typographic quote; R needs a plain \" or '".to_owned(),
        '−' | '–' | '—' => "this is a typographic dash; R needs a plain -".to_owned(),
        _ if is_no_break_space(found) => "this is a no-break space; R needs a plain one".to_owned(),
        _ => format!("the character U+{:04X} may stand only in a string or a comment", u32::from(found)),
    };
    Problem { hint: Some(hint), ..invalid("unexpected input", Place { start, end: start + found.len_utf8() }) }
}
