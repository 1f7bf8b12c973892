//! The names that R gives columns.

use crate::rules::prelude::*;

type_fn! {
    /// The digits of a number below 100, as bytes.
    fn DigitBytes(n) {
        let digit = |d| Get("0123456789".bytes, d);
        if n < 10 { [digit(n)] } else { [digit(n / 10), digit(n % 10)] }
    }

    /// `V1`, `V2` and so on, for the stem `V`.
    fn NumberedTitles(stem, count) { Map(Steps(1, 1, count), |n| Text(Concat(stem.bytes, DigitBytes(n)))) }

    /// Whether `data.frame` surely leaves this name as it is: it starts with a letter, and has no sign but `.` and `_`.
    fn IsSyntactic(name) {
        let is_among = |byte, text| Any(text.bytes, |other| SameTag(byte, other));
        let is_letter = |byte| is_among(byte, "etaoinshrdlcumwfgypbvkjxqz") || is_among(byte, "ETAOINSHRDLCUMWFGYPBVKJXQZ");
        let is_reserved = Any(["in", "if", "for", "else", "next", "break", "while", "repeat", "function", "NA", "NULL", "TRUE", "FALSE", "Inf", "NaN"], |word| SameText(word, name));
        is_letter(name.bytes.head) && !is_reserved && All(name.bytes, |byte| is_letter(byte) || is_among(byte, "._0123456789"))
    }

    /// The titles without those that repeat an earlier one, which R numbers.
    fn WithoutRepeats(titles) {
        Reverse(Fold(titles, [], |seen, title| Cons(if Any(seen, |other| SameText(other, title)) { Unknown } else { title }, seen)))
    }

    /// The titles after `check.names`.
    fn CheckedTitles(titles) { WithoutRepeats(Map(titles, |title| if IsSyntactic(title) { title } else { Unknown })) }
}
