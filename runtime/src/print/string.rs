//! Strings as text: escapes, and padding by the columns that a terminal gives them.

use unicode_width::UnicodeWidthChar;

/// The columns that `text` takes.
pub fn width(text: &str) -> usize {
    // R gives the soft hyphen a column.
    text.chars().map(|c| if c == '\u{ad}' { 1 } else { c.width().unwrap_or(0) }).sum()
}

/// `text` with R's escapes, between double quotes if `quote`.
pub fn escaped(text: &str, quote: bool) -> String {
    let mark = if quote { "\"" } else { "" };
    let mut out = mark.to_owned();
    for c in text.chars() {
        match c {
            '\\' => out.push_str("\\\\"),
            '"' if quote => out.push_str("\\\""),
            '\x07'..='\r' => out.extend(['\\', char::from(b"abtnvfr"[c as usize - 7])]),
            _ if c.is_ascii_control() => out.push_str(&format!("\\{:03o}", c as u32)),
            '\u{80}'..='\u{9f}' | '\u{2028}' | '\u{2029}' => out.push_str(&format!("\\u{:04x}", c as u32)),
            _ => out.push(c),
        }
    }
    out + mark
}

/// A name, or a string without quotes.
pub fn label(name: Option<&str>) -> String {
    name.map_or_else(|| "<NA>".to_owned(), |name| escaped(name, false))
}

/// Appends `count` spaces.
pub fn push_spaces(out: &mut String, count: usize) {
    out.extend(std::iter::repeat_n(' ', count));
}

/// Appends `text` at the right of `columns` columns.
pub fn push_right(out: &mut String, text: &str, columns: usize) {
    push_spaces(out, columns.saturating_sub(width(text)));
    out.push_str(text);
}

/// Appends `text` at the left of `columns` columns.
pub fn push_left(out: &mut String, text: &str, columns: usize) {
    out.push_str(text);
    push_spaces(out, columns.saturating_sub(width(text)));
}

/// Whether R reads `name` as a name without backticks.
pub fn is_syntactic(name: &str) -> bool {
    const RESERVED: &str = "if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA NA_integer_ \
        NA_real_ NA_character_ NA_complex_";
    starts_as_name(name) && name.chars().all(is_in_name) && !RESERVED.split(' ').any(|word| word == name)
}

/// Whether `text` starts with a letter, or with a dot that starts no number.
pub fn starts_as_name(text: &str) -> bool {
    match text.strip_prefix('.') {
        Some(rest) => !rest.starts_with(|c: char| c.is_ascii_digit()),
        None => text.starts_with(char::is_alphabetic),
    }
}

/// Whether a name may hold this character.
pub fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '.' || c == '_'
}
