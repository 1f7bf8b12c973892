//! Writing to standard output and standard error, through the macros that test harnesses capture.

use super::signal::message_text;
use crate::faults::{Error, Result};
use crate::kernels::common::coerce::{flag, invalid, not_a_vector, texts, wrong_mode};
use crate::kernels::vectors::text::significant_digits;
use crate::print::number::{PRINT_DIGITS, double_text};
use crate::print::{Style, render};
use crate::storage::{Cells, Class, Dynamic, Text, View};

/// `print(x, digits, quote, row.names)`.
pub fn print(x: View<'_>, digits: View<'_>, quote: View<'_>, row_names: View<'_>) -> Result<Dynamic> {
    if matches!(x.cells, Cells::Missing | Cells::Failed(_)) {
        return Err(not_a_vector(x, "any"));
    }
    let digits = significant_digits(digits, 0, |n| format!("invalid printing digits {n}"))?;
    if !quote.is_missing() && !matches!(x.class(), Class::Plain) && flag(quote, "quote", true)? {
        return Err(Error::unsupported("`quote = TRUE` for a value with a class"));
    }
    let (quote, row_names) = (flag(quote, "quote", true)?, flag(row_names, "row.names", true)?);
    println!("{}", render(x, Style { digits, quote, row_names, ..Style::default() }));
    Ok(x.to_dynamic())
}

/// `cat(..., sep)`.
pub fn cat(dots: View<'_>, sep: View<'_>) -> Result<Dynamic> {
    print!("{}", concatenated(dots, sep)?);
    Ok(Dynamic::default())
}

/// What `cat` writes.
pub fn concatenated(dots: View<'_>, sep: View<'_>) -> Result<String> {
    let separators: Vec<&str> = match sep.cells {
        Cells::Missing => vec![" "],
        Cells::Character(cells) => cells.iter().map(word).collect(),
        _ => return Err(wrong_mode(&[sep], Error::new("invalid 'sep' specification"))),
    };
    let mut next_separator = separators.iter().copied().cycle();
    let mut out = String::new();
    for (position, x) in dots.items().values().enumerate() {
        let words: Vec<String> = match x.cells {
            Cells::Null => continue,
            Cells::Double(cells) => cells.iter().map(|&x| double_text(x, PRINT_DIGITS)).collect(),
            Cells::Items([]) => Vec::new(),
            Cells::Function(_) | Cells::Items(_) => {
                let (number, mode) = (position + 1, x.type_name());
                return Err(Error::new(format!("argument {number} (type '{mode}') cannot be handled by 'cat'")));
            }
            _ => texts(x)?.iter().map(|text| word(text).to_owned()).collect(),
        };
        // A separator stands before every argument but the first, even before an empty one.
        if position > 0 {
            out.extend(next_separator.next());
        }
        for (at, word) in words.iter().enumerate() {
            if at > 0 {
                out.extend(next_separator.next());
            }
            out.push_str(word);
        }
    }
    if separators.iter().any(|separator| separator.contains('\n')) {
        out.push('\n');
    }
    Ok(out)
}

/// `writeLines(text, sep)`.
pub fn write_lines(text: View<'_>, sep: View<'_>) -> Result<Dynamic> {
    let Cells::Character(lines) = text.cells else {
        return Err(wrong_mode(&[text], Error::new("can only write character objects")));
    };
    let sep = match sep.cells {
        Cells::Missing => "\n",
        Cells::Character([sep, ..]) => word(sep),
        _ => return Err(wrong_mode(&[sep], invalid("sep"))),
    };
    print!("{}", lines.iter().flat_map(|line| [word(line), sep]).collect::<String>());
    Ok(Dynamic::default())
}

/// `message(...)`.
pub fn message(dots: View<'_>) -> Result<Dynamic> {
    eprintln!("{}", message_text(dots)?);
    Ok(Dynamic::default())
}

fn word(text: &Text) -> &str {
    text.as_deref().unwrap_or("NA")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::storage::{Argument, Arguments};

    fn written(values: &[Cells<'_>], separators: &[&str]) -> String {
        let items: Vec<_> = values.iter().map(|&cells| Argument::positional(View::plain(cells))).collect();
        let separators: Vec<Text> = separators.iter().map(|&text| Some(text.into())).collect();
        let dots = View::plain(Cells::List(Arguments::Borrowed(&items)));
        concatenated(dots, View::plain(Cells::Character(&separators))).unwrap()
    }

    #[test]
    fn cat_separates_as_r_does() {
        let (one, many) = (Cells::Logical(&[1]), Cells::Double(&[1.0 / 3.0, 1e5, 2.0]));
        assert_eq!(written(&[one, many], &[" "]), "TRUE 0.3333333 1e+05 2");
        assert_eq!(written(&[one, many], &["-", "+"]), "TRUE-0.3333333+1e+05-2");
        assert_eq!(written(&[one, Cells::Null, one], &[" "]), "TRUE TRUE");
        assert_eq!(written(&[one, Cells::Integer(&[]), one], &[" "]), "TRUE  TRUE");
        assert_eq!(written(&[one, one], &["\n"]), "TRUE\nTRUE\n");
    }
}
