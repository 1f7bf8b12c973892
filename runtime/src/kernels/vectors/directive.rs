//! One `%` directive of `sprintf`, and how it writes a cell.

use crate::faults::{Error, Result};
use crate::print::number::{special, with_exponent};
use crate::storage::NA_INTEGER;

/// The largest width or precision. R's own buffer for a field is about this long.
const MAX_FIELD: usize = 8000;

/// A parsed directive.
#[derive(Clone, Copy, Debug)]
pub struct Directive<'a> {
    flags: &'a str,
    width: usize,
    precision: Option<usize>,
    conversion: char,
}

impl<'a> Directive<'a> {
    /// Parses the text after `%`, in which any `n$` and `*` have been resolved.
    pub fn parse(text: &'a str) -> Result<Self> {
        let unrecognised = || Error::new(format!("unrecognised format specification '%{text}'"));
        let conversion = text.chars().next_back().filter(|&c| "disfeEgGxXoaA".contains(c)).ok_or_else(unrecognised)?;
        let body = &text[..text.len() - 1];
        let sizes = body.trim_start_matches(['-', '+', ' ', '#', '0']);
        let size = |digits: &str| match digits.parse() {
            _ if digits.is_empty() => Ok(0),
            _ if !digits.bytes().all(|byte| byte.is_ascii_digit()) => Err(unrecognised()),
            Ok(size @ ..=MAX_FIELD) => Ok(size),
            _ => Err(Error::unsupported(format_args!("a field of more than {MAX_FIELD} characters in `sprintf`"))),
        };
        let (width, precision) = match sizes.split_once('.') {
            Some((width, precision)) => (size(width)?, Some(size(precision)?)),
            None => (size(sizes)?, None),
        };
        if matches!(conversion, 'a' | 'A') {
            return Err(Error::unsupported("hexadecimal doubles in `sprintf`"));
        }
        Ok(Self { flags: &body[..body.len() - sizes.len()], width, precision, conversion })
    }

    /// The letter that ends the directive.
    pub fn conversion(self) -> char {
        self.conversion
    }

    /// Writes a string. As in C, width and precision count bytes.
    pub fn string(self, text: &str) -> String {
        self.pad("", &text[..text.floor_char_boundary(self.precision.unwrap_or(usize::MAX))], false)
    }

    /// Writes an integer.
    pub fn integer(self, x: i32) -> String {
        if x == NA_INTEGER {
            return self.string("NA");
        }
        let marked = |prefix| if self.flags.contains('#') && x != 0 { prefix } else { "" };
        let (prefix, digits) = match self.conversion {
            'x' => (marked("0x"), format!("{x:x}")),
            'X' => (marked("0X"), format!("{x:X}")),
            'o' => ("", format!("{}{x:o}", marked("0"))),
            _ => (self.sign(x < 0), x.unsigned_abs().to_string()),
        };
        match self.precision {
            Some(0) if x == 0 => self.pad(prefix, "", false),
            Some(least) => self.pad(prefix, &format!("{digits:0>least$}"), false),
            None => self.pad(prefix, &digits, true),
        }
    }

    /// Writes a double.
    pub fn double(self, x: f64) -> String {
        match special(x) {
            Some(word) if x.is_nan() => return self.pad(if self.flags.contains(' ') { " " } else { "" }, word, false),
            Some(_) => return self.pad(self.sign(x < 0.0), "Inf", false),
            None => {}
        }
        let (size, precision) = (x.abs(), self.precision.unwrap_or(6));
        let general = matches!(self.conversion, 'g' | 'G');
        let text = match self.conversion {
            'f' => format!("{size:.precision$}"),
            _ if general => shortest_notation(size, precision.max(1)),
            _ => with_exponent(size, precision),
        };
        let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
        let mut text = match (self.flags.contains('#'), mantissa.contains('.')) {
            (true, false) => format!("{mantissa}.{exponent}"),
            (false, true) if general => format!("{}{exponent}", mantissa.trim_end_matches('0').trim_end_matches('.')),
            _ => text,
        };
        if self.conversion.is_ascii_uppercase() {
            text.make_ascii_uppercase();
        }
        self.pad(self.sign(x.is_sign_negative()), &text, true)
    }

    fn sign(self, negative: bool) -> &'static str {
        if negative { "-" } else { ["+", " "].into_iter().find(|flag| self.flags.contains(flag)).unwrap_or("") }
    }

    fn pad(self, prefix: &str, body: &str, zeros_allowed: bool) -> String {
        let room = self.width.saturating_sub(prefix.len() + body.len());
        if self.flags.contains('-') {
            [prefix, body, &" ".repeat(room)].concat()
        } else if zeros_allowed && self.flags.contains('0') {
            [prefix, &"0".repeat(room), body].concat()
        } else {
            [&" ".repeat(room), prefix, body].concat()
        }
    }
}

/// C's `%g` before it drops trailing zeros.
fn shortest_notation(size: f64, digits: usize) -> String {
    let scientific = with_exponent(size, digits - 1);
    match scientific.split_once('e').and_then(|(_, exponent)| exponent.parse::<isize>().ok()) {
        Some(exponent) if (-4..digits as isize).contains(&exponent) => {
            format!("{size:.*}", (digits as isize - 1 - exponent) as usize)
        }
        _ => scientific,
    }
}
