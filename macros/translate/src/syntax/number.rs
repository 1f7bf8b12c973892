//! Numeric constants.

use super::lexer::{Lexed, end_of_run};
use super::token::TokenKind;
use super::{Literal, Place, invalid};
use crate::problem::Problem;

/// Scans the number that begins at `start`, with its suffix.
pub(super) fn scan(text: &str, start: usize) -> Lexed {
    let (value, end) = match text.as_bytes()[start..] {
        [b'0', b'x' | b'X', ..] => hexadecimal(text, start)?,
        _ => decimal(text, start)?,
    };
    let (literal, end) = match text.as_bytes().get(end) {
        Some(b'i') => (Literal::Complex, end + 1),
        Some(b'L') if value.fract() == 0.0 && value <= f64::from(i32::MAX) => {
            (Literal::Integer(Some(value as i32)), end + 1)
        }
        // As in R, `1.5L` and `3000000000L` are doubles.
        Some(b'L') => (Literal::Double(Some(value)), end + 1),
        _ => (Literal::Double(Some(value)), end),
    };
    Ok((TokenKind::Constant(literal), end))
}

fn decimal(text: &str, start: usize) -> Result<(f64, usize), Problem> {
    let mut end = end_of_mantissa(text, start, 10);
    if text[end..].starts_with(['e', 'E']) {
        end = end_of_exponent(text, end).ok_or_else(|| malformed(start, end + 1, "an exponent needs digits"))?;
    }
    let value = text[start..end].parse().map_err(|_| malformed(start, end, "this is not a number"))?;
    Ok((value, end))
}

fn hexadecimal(text: &str, start: usize) -> Result<(f64, usize), Problem> {
    let mut end = end_of_mantissa(text, start + 2, 16);
    let mantissa = &text[start + 2..end];
    if mantissa.is_empty() {
        return Err(malformed(start, end, "`0x` needs hexadecimal digits"));
    }
    let digits = mantissa.chars().filter_map(|digit| digit.to_digit(16));
    let whole = digits.fold(0.0, |value, digit| value * 16.0 + f64::from(digit));
    let mut power = mantissa.split_once('.').map_or(0.0, |(_, fraction)| -4.0 * fraction.len() as f64);
    if text[end..].starts_with(['p', 'P']) {
        let marker = end;
        end = end_of_exponent(text, marker).ok_or_else(|| malformed(start, end + 1, "an exponent needs digits"))?;
        power += text[marker + 1..end].parse::<f64>().unwrap_or_default();
    } else if mantissa.contains('.') {
        return Err(malformed(start, end, "a hexadecimal fraction needs an exponent, as in 0x1.8p0"));
    }
    // Two factors, since the power alone may be out of range when the product is not.
    let half = (power / 2.0).trunc();
    Ok((if whole == 0.0 { 0.0 } else { whole * half.exp2() * (power - half).exp2() }, end))
}

fn end_of_mantissa(text: &str, start: usize, radix: u32) -> usize {
    let end = end_of_run(text, start, |next| next.is_digit(radix));
    if text[end..].starts_with('.') { end_of_run(text, end + 1, |next| next.is_digit(radix)) } else { end }
}

fn end_of_exponent(text: &str, marker: usize) -> Option<usize> {
    let digits = marker + 1 + usize::from(text[marker + 1..].starts_with(['+', '-']));
    Some(end_of_run(text, digits, |next| next.is_ascii_digit())).filter(|&end| end > digits)
}

fn malformed(start: usize, end: usize, hint: &str) -> Problem {
    Problem { hint: Some(hint.to_owned()), ..invalid("unexpected input", Place { start, end }) }
}
