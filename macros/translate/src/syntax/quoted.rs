//! Strings, raw strings and names in backticks.

use super::lexer::{Lexed, end_of_run};
use super::token::TokenKind;
use super::{Literal, Place, invalid};
use crate::problem::Problem;

/// What an escape stands for.
enum Escape {
    Plain(char),
    Byte(u8),
    Unicode(u32),
}

/// Scans the string or name whose opening `quote` is at `start`.
pub(super) fn scan(text: &str, start: usize, quote: char) -> Lexed {
    let (mut bytes, mut at) = (Vec::new(), start + 1);
    let (mut has_bytes, mut has_unicode) = (false, false);
    loop {
        let stop = end_of_run(text, at, |next| next != quote && next != '\\');
        bytes.extend_from_slice(&text.as_bytes()[at..stop]);
        if text[stop..].starts_with(quote) {
            at = stop + 1;
            break;
        }
        let Some(letter) = text[stop..].chars().nth(1) else { return Err(unclosed(start, start + 1)) };
        let (meaning, end) = escape(text, stop, letter)?;
        let place = Place { start: stop, end };
        at = end;
        match meaning {
            Escape::Plain(plain) => bytes.push(plain as u8),
            Escape::Byte(0) | Escape::Unicode(0) => return Err(invalid("nul character not allowed", place)),
            Escape::Byte(byte) => {
                has_bytes = true;
                bytes.push(byte);
            }
            Escape::Unicode(_) if quote == '`' => {
                return Err(invalid("\\uxxxx sequences not supported inside backticks", place));
            }
            Escape::Unicode(point) => {
                has_unicode = true;
                match join_surrogates(text, point, &mut at) {
                    Some(whole) => bytes.extend_from_slice(whole.encode_utf8(&mut [0; 4]).as_bytes()),
                    // Half a pair has no UTF-8 form.
                    None => bytes.push(0xff),
                }
            }
        }
        if has_bytes && has_unicode {
            return Err(invalid("mixing Unicode and octal/hex escapes in a string is not allowed", place));
        }
    }
    let kind = match quote {
        '`' if bytes.is_empty() => return Err(empty_name(Place { start, end: at })),
        '`' => TokenKind::Name(String::from_utf8_lossy(&bytes).into_owned()),
        _ => {
            TokenKind::Constant(String::from_utf8(bytes).map_or(Literal::Bytes, |text| Literal::Character(Some(text))))
        }
    };
    Ok((kind, at))
}

/// Scans a raw string such as `r"-(text)-"`, whose `r` is at `start`.
pub(super) fn scan_raw(text: &str, start: usize) -> Lexed {
    let bracket = end_of_run(text, start + 2, |next| next == '-');
    let closer = match text.as_bytes().get(bracket) {
        Some(b'(') => ')',
        Some(b'[') => ']',
        Some(b'{') => '}',
        _ => {
            let problem = invalid("malformed raw string literal", Place { start, end: bracket });
            return Err(Problem { hint: Some("R's raw strings look like r\"(text)\"".to_owned()), ..problem });
        }
    };
    let ending = format!("{closer}{}{}", &text[start + 2..bracket], &text[start + 1..start + 2]);
    let (content, _) = text[bracket + 1..].split_once(&ending).ok_or_else(|| unclosed(start, bracket + 1))?;
    Ok((TokenKind::Constant(Literal::Character(Some(content.to_owned()))), bracket + 1 + content.len() + ending.len()))
}

pub(super) fn empty_name(place: Place) -> Problem {
    invalid("attempt to use zero-length variable name", place)
}

fn unclosed(start: usize, end: usize) -> Problem {
    let problem = invalid("unexpected INCOMPLETE_STRING", Place { start, end });
    Problem { hint: Some("this quote is never closed".to_owned()), ..problem }
}

/// The escape whose backslash is at `start`, and its end.
fn escape(text: &str, start: usize, letter: char) -> Result<(Escape, usize), Problem> {
    let after = start + 1 + letter.len_utf8();
    let refuse = |message: String, end: usize| Err(invalid(message, Place { start, end }));
    let plain = match letter {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0c',
        'v' => '\x0b',
        '\\' | '"' | '\'' | '`' | ' ' | '\n' => letter,
        '0'..='7' => {
            let (value, end) = digits(text, start + 1, 8, 3);
            return match u8::try_from(value) {
                Ok(byte) => Ok((Escape::Byte(byte), end)),
                Err(_) => refuse("exceeded maximum allowed octal value \\377".into(), end),
            };
        }
        'x' | 'u' | 'U' => {
            let braced = letter != 'x' && text[after..].starts_with('{');
            let first = after + usize::from(braced);
            let most = if letter == 'x' { 2 } else { 4 << usize::from(letter == 'U') };
            let (value, end) = digits(text, first, 16, most);
            return if end == first {
                refuse(format!("'\\{letter}' used without hex digits in character string"), end)
            } else if braced && !text[end..].starts_with('}') {
                refuse(format!("invalid \\{letter}{{{}}} sequence", "x".repeat(most)), end)
            } else if value > u32::from(char::MAX) {
                refuse(format!("invalid \\Uxxxxxxxx value {value:x}"), end)
            } else if letter == 'x' {
                Ok((Escape::Byte(value as u8), end))
            } else {
                Ok((Escape::Unicode(value), end + usize::from(braced)))
            };
        }
        _ => {
            let message = format!("'\\{letter}' is an unrecognized escape in character string");
            let hint = Some("a backslash is written `\\\\`".to_owned());
            return Err(Problem { hint, ..invalid(message, Place { start, end: after }) });
        }
    };
    Ok((Escape::Plain(plain), after))
}

/// The value of at most `most` digits at `start`, and their end.
fn digits(text: &str, start: usize, radix: u32, most: usize) -> (u32, usize) {
    let found = text[start..].chars().take(most).map_while(|digit| digit.to_digit(radix));
    found.fold((0, start), |(value, end), digit| (value * radix + digit, end + 1))
}

/// The character for `point`, which takes the escape at `at` too if the two are a surrogate pair.
fn join_surrogates(text: &str, point: u32, at: &mut usize) -> Option<char> {
    if (0xd800..0xdc00).contains(&point)
        && let [b'\\', letter @ (b'u' | b'U'), ..] = text.as_bytes()[*at..]
        && let Ok((Escape::Unicode(low @ 0xdc00..0xe000), end)) = escape(text, *at, char::from(letter))
    {
        *at = end;
        return char::from_u32(0x10000 + ((point - 0xd800) << 10) + (low - 0xdc00));
    }
    char::from_u32(point)
}
