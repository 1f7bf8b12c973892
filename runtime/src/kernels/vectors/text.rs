//! Joining, measuring, cutting and formatting strings.

use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{count, integers, invalid, map, mode_of, number, texts, wrong_mode};
use crate::kernels::common::results::{element_names, named, shaped_like, string};
use crate::print::number::MAX_DIGITS;
use crate::print::string::{escaped, push_right, push_spaces, width};
use crate::print::{Column, Style};
use crate::storage::{Cells, Data, Dynamic, MAX_LENGTH, NA_INTEGER, Text, View};

/// `paste(..., sep, collapse)`.
pub fn paste(dots: View<'_>, sep: View<'_>, collapse: View<'_>) -> Result<Dynamic> {
    match sep.cells {
        Cells::Missing => join(dots, " ", collapse),
        Cells::Character([Some(sep), ..]) => join(dots, sep, collapse),
        _ => Err(wrong_mode(&[sep], Error::new("invalid separator"))),
    }
}

/// `paste0(..., collapse)`.
pub fn paste0(dots: View<'_>, collapse: View<'_>) -> Result<Dynamic> {
    join(dots, "", collapse)
}

fn join(dots: View<'_>, sep: &str, collapse: View<'_>) -> Result<Dynamic> {
    let parts = dots.items().values().map(texts).collect::<Result<Vec<_>>>()?;
    let len = parts.iter().map(|part| part.len()).max().unwrap_or(0);
    let lines = (0..len).map(|at| {
        let words = parts.iter().map(|part| match part.len() {
            0 => "",
            len => part[at % len].as_deref().unwrap_or("NA"),
        });
        words.collect::<Vec<_>>().join(sep)
    });
    match collapse.cells {
        Cells::Missing | Cells::Null => Ok(Data::Character(lines.map(|line| Some(line.into())).collect()).into()),
        Cells::Character([Some(collapse), ..]) => Ok(string(&lines.collect::<Vec<_>>().join(collapse))),
        _ => Err(wrong_mode(&[collapse], invalid("collapse"))),
    }
}

/// `nchar(x)`.
pub fn nchar(x: View<'_>) -> Result<Dynamic> {
    let counts = map(&texts(x)?, |text| text.as_ref().map_or(NA_INTEGER, |text| text.chars().count() as i32));
    Ok(shaped_like(Data::Integer(counts), x))
}

/// `toupper(x)`.
pub fn toupper(x: View<'_>) -> Result<Dynamic> {
    // R maps one character to one, so `ß` stays.
    recase(x, |c| if c.to_uppercase().len() == 1 { c.to_uppercase().next() } else { None })
}

/// `tolower(x)`.
pub fn tolower(x: View<'_>) -> Result<Dynamic> {
    recase(x, |c| c.to_lowercase().next())
}

fn recase(x: View<'_>, change: fn(char) -> Option<char>) -> Result<Dynamic> {
    let recased = |text: &str| text.chars().map(|c| change(c).unwrap_or(c)).collect::<String>().into();
    Ok(rewritten(texts(x)?.iter().map(|text| text.as_deref().map(recased)).collect(), x))
}

/// Only strings keep their shape and names: R converts anything else with `as.character` first.
fn rewritten(cells: Vec<Text>, x: View<'_>) -> Dynamic {
    shaped_like(Data::Character(cells), if matches!(x.cells, Cells::Character(_)) { x } else { View::NULL })
}

/// `substr(x, start, stop)`.
pub fn substr(x: View<'_>, start: View<'_>, stop: View<'_>) -> Result<Dynamic> {
    let (cells, start, stop) = (texts(x)?, integers(start)?, integers(stop)?);
    if !cells.is_empty() && (start.is_empty() || stop.is_empty()) {
        return Err(Error::new("invalid substring arguments"));
    }
    let parts = cells.iter().zip(start.iter().cycle().zip(stop.iter().cycle())).map(|(text, (&start, &stop))| {
        let text = text.as_ref().filter(|_| start.min(stop) != NA_INTEGER)?;
        Some(text.chars().take(stop.max(0) as usize).skip(start.max(1) as usize - 1).collect::<String>().into())
    });
    Ok(rewritten(parts.collect(), x))
}

/// `strrep(x, times)`.
pub fn strrep(x: View<'_>, times: View<'_>) -> Result<Dynamic> {
    let (cells, times) = (texts(x)?, integers(times)?);
    let len = cells.len().max(times.len());
    let repeated = cells.iter().cycle().zip(times.iter().cycle()).take(len).map(|pair| match pair {
        (None, _) | (_, &NA_INTEGER) => Ok(None),
        (_, ..0) => Err(Error::new("invalid 'times' value")),
        (Some(text), &times) if text.len().saturating_mul(times as usize) > MAX_LENGTH => {
            Err(Error::new("R character strings are limited to 2^31-1 bytes"))
        }
        (Some(text), &times) => Ok(Some(text.repeat(times as usize).into())),
    });
    let repeated = repeated.collect::<Result<Vec<Text>>>()?;
    let keeps_names = matches!(x.cells, Cells::Character(_)) && !x.is_empty() && repeated.len() == x.len();
    Ok(named(Data::Character(repeated), element_names(x).filter(|_| keeps_names).map(<[_]>::to_vec)))
}

/// `format(x, digits, nsmall, width)`.
pub fn format(x: View<'_>, digits: View<'_>, nsmall: View<'_>, least_width: View<'_>) -> Result<Dynamic> {
    let digits = significant_digits(digits, 1, |n| format!("invalid value {n} for 'digits' argument"))?;
    let least_decimals =
        Some(count(nsmall, "nsmall")?.unwrap_or(0)).filter(|&n| n <= 20).ok_or_else(|| invalid("nsmall"))?;
    let least_width = number(or_missing(least_width), "width")?.unwrap_or(0.0) as usize;
    if least_width.saturating_mul(x.len()) > MAX_LENGTH {
        return Err(faults::TooLarge::error());
    }
    let cells = match x.cells {
        Cells::Null => return Ok(string("NULL")),
        Cells::Character(cells) => left_justified(cells, least_width),
        _ if mode_of(x).is_none() => {
            return Err(wrong_mode(&[x], Error::unsupported("`format` of a function or a list")));
        }
        _ => {
            let column =
                Column::new(x.cells, 0..x.len(), Style { digits, least_decimals, quote: false, ..Style::default() });
            let pad = |text: &String| {
                let mut out = String::new();
                push_right(&mut out, text, column.width.max(least_width));
                Some(out.into())
            };
            column.texts.iter().map(pad).collect()
        }
    };
    Ok(shaped_like(Data::Character(cells), x))
}

/// Pads strings by the widths that they have when printed.
fn left_justified(cells: &[Text], least_width: usize) -> Vec<Text> {
    let words = cells.iter().map(|text| text.as_deref().unwrap_or("NA"));
    let printed_width = |word: &str| width(&escaped(word, false));
    let common = words.clone().map(printed_width).fold(least_width, usize::max);
    let pad = |word: &str| {
        let mut out = word.to_owned();
        push_spaces(&mut out, common - printed_width(word));
        Some(out.into())
    };
    words.map(pad).collect()
}

/// For arguments whose default is `NULL`.
fn or_missing(x: View<'_>) -> View<'_> {
    if matches!(x.cells, Cells::Null) { View::MISSING } else { x }
}

/// The `digits` of `format` or `print`, which differ in their least value and in their words for a wrong one.
pub fn significant_digits(digits: View<'_>, least: usize, words: fn(f64) -> String) -> Result<usize> {
    match number(or_missing(digits), "digits")?.map(f64::trunc) {
        None => Ok(Style::default().digits),
        Some(n) if (least as f64..=MAX_DIGITS as f64).contains(&n) => Ok(n as usize),
        Some(n) => Err(Error::new(words(n))),
    }
}
