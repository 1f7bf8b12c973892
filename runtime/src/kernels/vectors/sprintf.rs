//! `sprintf`: matching the directives of a format with arguments.

use super::directive::Directive;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{doubles, integers, mode_of, not_a_vector, texts, wrong_mode};
use crate::kernels::common::results::cells_at;
use crate::storage::{Cells, Data, Dynamic, NA_INTEGER, View, is_na_double};

/// `sprintf(fmt, ...)`.
pub fn sprintf(fmt: View<'_>, dots: View<'_>) -> Result<Dynamic> {
    let Cells::Character(formats) = fmt.cells else {
        return Err(wrong_mode(&[fmt], Error::new("'fmt' is not a character vector")));
    };
    let values = dots.items().values();
    if let Some(x) = values.clone().find(|&x| mode_of(x).is_none()) {
        return Err(not_a_vector(x, "character"));
    }
    let mut lengths = values.clone().map(View::len).chain([formats.len()]);
    if lengths.clone().any(|len| len == 0) {
        return Ok(Data::Character(Vec::new()).into());
    }
    let len = lengths.clone().max().unwrap_or(0);
    if let Some(short) = lengths.find(|short| len % short != 0) {
        return Err(faults::UnevenFormat::error(len, short));
    }
    let mut supply = Supply { values: values.map(Supplied::new).collect(), row: 0, next: 0 };
    let mut lines = Vec::with_capacity(len);
    for (row, format) in formats.iter().cycle().take(len).enumerate() {
        (supply.row, supply.next) = (row, 0);
        lines.push(Some(expand(format.as_deref().unwrap_or("NA"), &mut supply)?.into()));
    }
    match supply.values.iter().filter(|value| !value.used).count() {
        0 => {}
        1 => faults::warn("one argument not used by format"),
        _ => faults::warn("arguments not used by format"),
    }
    Ok(Data::Character(lines).into())
}

/// One argument after the format.
struct Supplied<'a> {
    value: View<'a>,
    /// Whether `%d` can write it: doubles must all be integers in disguise.
    whole: bool,
    used: bool,
}

impl<'a> Supplied<'a> {
    fn new(value: View<'a>) -> Self {
        let whole = match value.cells {
            Cells::Double(cells) => cells.iter().all(|&x| f64::from(x as i32) == x || is_na_double(x)),
            _ => true,
        };
        Self { value, whole, used: false }
    }
}

/// The arguments, as one line of the result consumes them.
struct Supply<'a> {
    values: Vec<Supplied<'a>>,
    row: usize,
    next: usize,
}

impl Supply<'_> {
    /// This line's cell of the argument at `position`, from 1, or of the next; and whether that argument is whole.
    fn take(&mut self, position: Option<usize>) -> Result<(Dynamic, bool)> {
        self.next += usize::from(position.is_none());
        let Some(supplied) = self.values.get_mut(position.unwrap_or(self.next) - 1) else {
            let words = position.map(|position| format!("reference to non-existent argument {position}"));
            return Err(Error::new(words.as_deref().unwrap_or("too few arguments")));
        };
        supplied.used = true;
        Ok((cells_at(supplied.value, &[self.row % supplied.value.len()]).into(), supplied.whole))
    }
}

fn expand(format: &str, supply: &mut Supply<'_>) -> Result<String> {
    let mut out = String::new();
    let mut rest = format;
    while let Some((before, after)) = rest.split_once('%') {
        out.push_str(before);
        if let Some(after) = after.strip_prefix('%') {
            out.push('%');
            rest = after;
            continue;
        }
        let end = after.find(|c| "disfeEgGxXoaA".contains(c)).map_or(after.len(), |at| at + 1);
        out.push_str(&field(&after[..end], supply)?);
        rest = &after[end..];
    }
    Ok(out + rest)
}

/// Splits off a leading `n$`.
fn position(text: &str) -> (Option<usize>, &str) {
    let numbered = text.split_once('$').filter(|(digits, _)| digits.starts_with(|c| matches!(c, '1'..='9')));
    numbered.and_then(|(digits, rest)| Some((Some(digits.parse().ok()?), rest))).unwrap_or((None, text))
}

/// Writes the directive whose text after `%` is `text`.
fn field(text: &str, supply: &mut Supply<'_>) -> Result<String> {
    let (at, text) = position(text);
    let text = match text.split_once('*') {
        None => text.to_owned(),
        Some((_, after)) if after.contains('*') => {
            return Err(Error::new("at most one asterisk '*' is supported in each conversion specification"));
        }
        Some((before, after)) => {
            let (at, after) = position(after);
            let (size, _) = supply.take(at)?;
            match integers(size.view())?[0] {
                size_cell if size_cell != NA_INTEGER && matches!(size.data, Data::Integer(_) | Data::Double(_)) => {
                    format!("{before}{size_cell}{after}")
                }
                _ => return Err(Error::new("argument for '*' conversion specification must be a number of length 1")),
            }
        }
    };
    let (cell, whole) = supply.take(at)?;
    let (cell, directive) = (cell.view(), Directive::parse(&text)?);
    let wrong = |advice: &str| Err(Error::new(format!("invalid format '%{text}'; use format {advice} objects")));
    match (directive.conversion(), cell.cells) {
        ('s', _) => Ok(directive.string(texts(cell)?[0].as_deref().unwrap_or("NA"))),
        (_, Cells::Character(_)) => wrong("%s for character"),
        ('f' | 'e' | 'E' | 'g' | 'G', _) => Ok(directive.double(doubles(cell)?[0])),
        ('x' | 'X' | 'o', Cells::Logical(_)) => wrong("%d or %i for logical"),
        _ if whole => Ok(directive.integer(integers(cell)?[0])),
        _ => wrong("%f, %e, %g or %a for numeric"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::storage::{Argument, Arguments};
    use proptest::prelude::*;

    proptest! {
    #[test]
    fn any_format_gives_a_string_or_an_error(format in "%1\\$s%2\\$s(%|[-+ #.*$0-9]{1,3}|[dsfegxoaé]){0,8}", x: f64, n: i32) {
    let (doubles, integers, formats) = ([x], [n], [Some(format.into())]);
    let items = [Cells::Integer(&integers), Cells::Double(&doubles)].map(|x| Argument::positional(View::plain(x)));
    match sprintf(View::plain(Cells::Character(&formats)), View::plain(Cells::List(Arguments::Borrowed(&items)))) {
    Ok(lines) => prop_assert_eq!(lines.view().len(), 1),
    Err(error) => prop_assert!(!error.message().is_empty()),
    }
    }
    }
}
