//! Numbers as text: the fewest digits that show every number of a set, in fixed or scientific notation.

use crate::storage::{NA_INTEGER, is_na_double};
use std::io::Write;

/// The significant digits of `print`, `cat` and `format`.
pub const PRINT_DIGITS: usize = 7;

/// The significant digits of `as.character` and `paste`.
pub const TEXT_DIGITS: usize = 15;

/// The most significant digits that R accepts.
pub const MAX_DIGITS: usize = 22;

/// A layout that several doubles share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notation {
    /// The width that holds them all.
    pub width: usize,
    /// The digits after the point.
    pub decimals: usize,
    /// Whether there is an exponent.
    pub scientific: bool,
}

/// The decimal exponent of `|x|` rounded to `digits` significant digits, and how many of those are needed.
fn significant(x: f64, digits: usize) -> (i32, i32) {
    let mut buffer = [0; MAX_DIGITS + 10];
    let mut rest = &mut buffer[..];
    // The buffer holds the longest such text.
    let _ = write!(rest, "{:.*e}", digits.clamp(1, MAX_DIGITS) - 1, x.abs());
    let unused = rest.len();
    let text = std::str::from_utf8(&buffer[..buffer.len() - unused]).unwrap_or_default();
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let needed = mantissa.trim_end_matches('0').bytes().filter(u8::is_ascii_digit).count();
    (exponent.parse().unwrap_or(0), needed.max(1) as i32)
}

/// The word for a double that is not finite.
pub fn special(x: f64) -> Option<&'static str> {
    match x {
        _ if x.is_finite() => None,
        f64::INFINITY => Some("Inf"),
        f64::NEG_INFINITY => Some("-Inf"),
        _ if is_na_double(x) => Some("NA"),
        _ => Some("NaN"),
    }
}

impl Notation {
    /// The layout that shows each cell to `digits` significant digits: fixed, unless that is wider than scientific.
    /// Fixed notation then gets at least `least_decimals`.
    pub fn fitting(cells: &[f64], digits: usize, least_decimals: usize) -> Self {
        let (mut before, mut after, mut needed, mut sign, mut exponent_width, mut words) = (0, 0, 0, 0, 4, 0);
        for &x in cells {
            if let Some(word) = special(x) {
                words = words.max(word.len());
                continue;
            }
            let (exponent, count) = significant(x, digits);
            // 99999.7 rounds to 1e+05 at five digits, yet has five before the point.
            let slack = 0.5 / 10f64.powi((digits as i32 - exponent).max(0));
            let carried = (1..=22).contains(&exponent) && x.abs() < 10f64.powi(exponent) - slack;
            before = before.max(i32::from(x < 0.0) + (exponent + 1 - i32::from(carried)).max(1));
            after = after.max(count - exponent - 1);
            needed = needed.max(count);
            sign = sign.max(i32::from(x < 0.0));
            exponent_width = exponent_width.max(if exponent.abs() >= 100 { 5 } else { 4 });
        }
        if needed == 0 {
            return Self { width: words, decimals: 0, scientific: false };
        }
        let with_point = |decimals: usize| decimals + usize::from(decimals > 0);
        let scientific_width = (sign + 1 + exponent_width) as usize + with_point(needed as usize - 1);
        if before as usize + with_point(after as usize) > scientific_width {
            return Self { width: scientific_width.max(words), decimals: needed as usize - 1, scientific: true };
        }
        let decimals = least_decimals.max(after as usize);
        Self { width: (before as usize + with_point(decimals)).max(words), decimals, scientific: false }
    }

    /// One double in this layout, without padding.
    pub fn text(self, x: f64) -> String {
        // Adding zero drops the sign of a negative zero.
        match special(x) {
            Some(word) => word.to_owned(),
            None if self.scientific => with_exponent(x + 0.0, self.decimals),
            None => format!("{:.*}", self.decimals, x + 0.0),
        }
    }
}

/// A finite double as C's `%e` writes it: the exponent has a sign and at least two digits.
pub fn with_exponent(x: f64, decimals: usize) -> String {
    let text = format!("{x:.decimals$e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    format!("{mantissa}e{:+03}", exponent.parse::<i32>().unwrap_or(0))
}

/// One double on its own, to at most `digits` significant digits.
pub fn double_text(x: f64, digits: usize) -> String {
    Notation::fitting(&[x], digits, 0).text(x)
}

/// An integer cell.
pub fn integer_text(x: i32) -> String {
    if x == NA_INTEGER { "NA".to_owned() } else { x.to_string() }
}

/// A logical cell.
pub fn logical_text(x: i32) -> &'static str {
    match x {
        NA_INTEGER => "NA",
        0 => "FALSE",
        _ => "TRUE",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn the_narrower_notation_wins() {
        let cases = [
            (1e5, "1e+05"),
            (123456.0, "123456"),
            (1e-4, "1e-04"),
            (0.00012, "0.00012"),
            (-0.0, "0"),
            (99999.999, "1e+05"),
            (1e-300, "1e-300"),
            (1234567890.1, "1234567890"),
        ];
        for (x, text) in cases {
            assert_eq!(double_text(x, PRINT_DIGITS), text);
        }
    }

    proptest! {
    #[test]
    fn seventeen_digits_read_back(x: f64) {
    prop_assert_eq!(double_text(x, 17).parse::<f64>()?, x);
    }

    #[test]
    fn every_cell_fits_its_width_and_keeps_its_digits(cells in prop::collection::vec((-1.0..1.0, -9..12), 1..6), digits in 1..15usize) {
    let cells: Vec<f64> = cells.iter().map(|&(x, exponent): &(f64, i32)| x * 10f64.powi(exponent)).collect();
    let notation = Notation::fitting(&cells, digits, 0);
    for x in cells {
    let text = notation.text(x);
    prop_assert!(text.len() <= notation.width, "{text} in {notation:?}");
    prop_assert!((text.parse::<f64>()? - x).abs() <= x.abs() * 10f64.powi(1 - digits as i32));
    }
    }
    }
}
