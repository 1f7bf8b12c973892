//! Lists and factors as strings, `strsplit`, and `match.arg`.

use super::subscript::partial_match;
use crate::faults::{self, Error, Result};
use crate::kernels::common::coerce::{self, flag, mode_of, wrong_mode};
use crate::kernels::common::labels::element_names;
use crate::kernels::common::results::list;
use crate::print::{Column, Style, number::TEXT_DIGITS};
use crate::storage::{Cells, Data, Dynamic, Item, Text, View};
use regex_lite::Regex;

/// R's `as.character` of anything.
pub fn texts(x: View<'_>) -> Result<Vec<Text>> {
    match (x.labels(), x.list()) {
        (Some(labels), _) => Ok(labels),
        (_, Some(items)) => items.iter().map(|item| item_text(item.view())).collect(),
        _ => coerce::texts(x).map(Into::into),
    }
}

/// An item of a list as the R code that makes it, but a single string as it is.
fn item_text(x: View<'_>) -> Result<Text> {
    let style = Style { digits: TEXT_DIGITS, ..Style::default() };
    let words = || (0..x.len()).map(|at| Column::new(x.cells, at..at + 1, style).texts.concat()).collect::<Vec<_>>();
    let is_all_na = (0..x.len()).all(|at| crate::kernels::vectors::inspect::is_na_at(x, at));
    let text = match x.cells {
        Cells::Null => "NULL".to_owned(),
        Cells::Character([text]) => return Ok(text.clone()),
        _ if x.names.is_some() || mode_of(x).is_none() || x.len() > 50 || x.len() > 1 && is_all_na => {
            return Err(Error::unsupported("a list as strings, unless its items are short vectors without names"));
        }
        _ if x.len() == 1 => words().concat(),
        Cells::Double([]) => "numeric(0)".to_owned(),
        _ if x.is_empty() => format!("{}(0)", x.type_name()),
        Cells::Integer(cells @ [first, .., last])
            if cells.windows(2).all(|pair| pair[0] > i32::MIN && pair[0].checked_add(1) == Some(pair[1])) =>
        {
            format!("{first}:{last}")
        }
        _ => format!("c({})", words().join(", ")),
    };
    Ok(Some(text.into()))
}

/// `strsplit(x, split, fixed, perl)`.
pub fn strsplit(x: View<'_>, split: View<'_>, fixed: View<'_>, perl: View<'_>) -> Result<Dynamic> {
    let Cells::Character(cells) = x.cells else {
        return Err(wrong_mode(&[x], faults::NonCharacter::error(x.mode_name())));
    };
    let (fixed, perl) = (flag(fixed, "fixed", false)?, flag(perl, "perl", false)?);
    let patterns = if split.is_empty() { vec![Some("".into())] } else { texts(split)? };
    let is_ascii = cells.iter().flatten().all(|text| text.is_ascii());
    let splitter =
        |pattern: &Text| pattern.as_deref().map(|pattern| splitter(pattern, fixed, perl, is_ascii)).transpose();
    let splitters = patterns.iter().map(splitter).collect::<Result<Vec<_>>>()?;
    let parts = cells.iter().zip(splitters.iter().cycle()).map(|pair| match pair {
        (Some(text), Some(splitter)) => pieces(text, splitter),
        (text, _) => vec![text.clone()],
    });
    Ok(list(
        parts.map(|part| Item::from(Dynamic::from(Data::Character(part)))).collect(),
        element_names(x).map(<[Text]>::to_vec),
    ))
}

fn splitter(pattern: &str, fixed: bool, perl: bool, is_ascii: bool) -> Result<Regex> {
    let refused = || Error::unsupported(format_args!("the regular expression `{pattern}`"));
    if fixed || pattern == "|" {
        return Regex::new(&regex_lite::escape(if fixed { pattern } else { "" })).map_err(|_| refused());
    }
    // The crate's classes hold only ASCII, and of two alternatives it takes the first where POSIX takes the longest.
    let has_class = ["[:", "\\s", "\\S", "\\w", "\\W", "\\b"].iter().any(|class| pattern.contains(class));
    let mut alternatives: Vec<&str> = pattern.split('|').collect();
    if !perl && !pattern.contains(['(', '[', '\\']) {
        alternatives.sort_by_key(|alternative| std::cmp::Reverse(alternative.len()));
    }
    // Between brackets, POSIX reads a backslash as itself.
    let escapes_in_set =
        pattern.split('[').skip(1).any(|rest| rest.split(']').next().is_some_and(|set| set.contains('\\')));
    if has_class && !is_ascii || escapes_in_set && !perl && !pattern.contains("\\[") {
        return Err(refused());
    }
    Regex::new(&format!("(?s){}", alternatives.join("|"))).map_err(|_| refused())
}

/// R searches what is left afresh after each piece, and takes one character where the match is empty.
fn pieces(mut text: &str, splitter: &Regex) -> Vec<Text> {
    let mut out = Vec::new();
    while let Some(first) = text.chars().next() {
        let (end, next) = match splitter.find(text) {
            None => (text.len(), text.len()),
            Some(found) if found.end() == 0 => (first.len_utf8(), first.len_utf8()),
            Some(found) => (found.start(), found.end()),
        };
        out.push(Some(text[..end].into()));
        text = &text[next..];
    }
    out
}

/// `match.arg(arg, choices, several.ok)`.
pub fn match_arg(arg: View<'_>, choices: View<'_>, several: View<'_>) -> Result<Dynamic> {
    let choices = texts(choices)?;
    let chosen = match arg.cells {
        Cells::Character(wanted) if flag(several, "several.ok", false)? => {
            let found: Vec<usize> = wanted.iter().flatten().filter_map(|name| partial_match(&choices, name)).collect();
            if found.is_empty() {
                vec![choice(View::plain(Cells::Character(&wanted[..wanted.len().min(1)])), &choices)?]
            } else {
                found
            }
        }
        _ => vec![choice(arg, &choices)?],
    };
    Ok(Data::Character(chosen.into_iter().map(|at| choices.get(at).cloned().flatten()).collect()).into())
}

/// Which of the choices an argument names. `NULL`, and all the choices, name the first.
pub fn choice(arg: View<'_>, choices: &[Text]) -> Result<usize> {
    match arg.cells {
        Cells::Null => Ok(0),
        Cells::Character(wanted) if wanted == choices => Ok(0),
        Cells::Character([wanted]) => {
            let wanted = wanted.as_deref().unwrap_or("NA");
            partial_match(choices, wanted).ok_or_else(|| faults::NoChoice::error(wanted))
        }
        Cells::Character(_) => Err(Error::new("'arg' must be of length 1")),
        _ => Err(wrong_mode(&[arg], Error::new("'arg' must be NULL or a character vector"))),
    }
}
