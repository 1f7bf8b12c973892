//! The arguments of a call that reads a table, if all of them are written out.

use crate::unit::names::Names;
use rshape_runtime::kernels::files::{ColumnClass, ColumnClasses, Options, RowNames};
use rshape_translate::syntax::{Argument, Expr, ExprKind, Literal};
use rshape_translate::walk;

/// The formals that all the readers begin with.
const FIRST: [&str; 5] = ["file", "header", "sep", "quote", "dec"];

/// The defaults of the function of this name, if it reads a table.
pub fn preset(name: &str) -> Option<Options> {
    Some(match name {
        "read.table" => Options::default(),
        "read.csv" => Options::delimited(b',', '.'),
        "read.csv2" => Options::delimited(b';', ','),
        "read.delim" => Options::delimited(b'\t', '.'),
        "read.delim2" => Options::delimited(b'\t', ','),
        _ => return None,
    })
}

/// The `options` as the arguments change them. `bound` are the program's own names, which `T` and `c` must not be.
pub fn read(mut options: Options, arguments: &[Argument], bound: &Names) -> Option<Options> {
    // `head = TRUE` is common, and no other formal starts with an h.
    let full = |name: &'_ str| if "header".starts_with(name) { "header".to_owned() } else { name.to_owned() };
    let named: Vec<Option<String>> = arguments.iter().map(|argument| argument.name.as_deref().map(full)).collect();
    let has = |formal: &str| named.iter().flatten().any(|name| name == formal);
    let mut unnamed = FIRST.into_iter().filter(|formal| !has(formal));
    for (name, argument) in named.iter().zip(arguments) {
        match name.as_deref().or_else(|| unnamed.next())? {
            "file" => {}
            "stringsAsFactors" if has("as.is") => {}
            formal => set(&mut options, formal, &constants(argument.value.as_ref()?, bound)?)?,
        }
    }
    Some(options)
}

/// The cells of a constant, or of `c()` of some without names.
fn constants(expr: &Expr, bound: &Names) -> Option<Vec<Literal>> {
    match (&expr.kind, walk::call(expr)) {
        (ExprKind::Literal(literal), _) => Some(vec![literal.clone()]),
        (ExprKind::Name(name), _) if matches!(&**name, "T" | "F") && !bound.contains(name) => {
            Some(vec![Literal::Logical(Some(name == "T"))])
        }
        (_, Some(("c", items))) if !bound.contains("c") => {
            let cells = items.iter().map(|item| constants(item.value.as_ref().filter(|_| item.name.is_none())?, bound));
            Some(cells.collect::<Option<Vec<_>>>()?.concat())
        }
        _ => None,
    }
}

fn set(options: &mut Options, formal: &str, cells: &[Literal]) -> Option<()> {
    let strings = || cells.iter().map(string).collect::<Option<Vec<_>>>();
    match (formal, cells) {
        ("header", &[Literal::Logical(truth)]) => options.header = Some(truth?),
        ("fill", &[Literal::Logical(truth)]) => options.fill = Some(truth?),
        ("strip.white", &[Literal::Logical(truth)]) => options.strip_white = truth?,
        ("check.names", &[Literal::Logical(truth)]) => options.check_names = truth?,
        ("as.is", &[Literal::Logical(truth)]) => options.as_is = vec![truth?],
        ("stringsAsFactors", &[Literal::Logical(truth)]) => options.as_is = vec![!truth?],
        ("sep", [text]) => options.sep = byte(text)?,
        ("comment.char" | "comment", [text]) => options.comment_char = byte(text)?,
        ("dec", [text]) => options.dec = byte(text)??.into(),
        ("quote", [text]) => options.quote = string(text).filter(|text| text.is_ascii())?.into(),
        ("fileEncoding", [text]) => options.file_encoding = string(text)?.to_owned(),
        ("encoding", [text]) if string(text) == Some("UTF-8") => {}
        ("skip", [number]) => options.skip = count(number)?,
        ("nrows", [number]) => options.nrows = count(number).filter(|&rows| rows > 0)?,
        ("na.strings", _) => options.na_strings = strings()?.into_iter().map(str::to_owned).collect(),
        ("col.names", _) => options.col_names = Some(strings()?.into_iter().map(|name| Some(name.into())).collect()),
        ("row.names", [Literal::Null]) => options.row_names = RowNames::Automatic,
        ("row.names", [Literal::Character(name)]) => options.row_names = RowNames::Named(name.clone()?),
        ("row.names", [number]) => options.row_names = RowNames::At(count(number)?.checked_sub(1)?),
        ("colClasses", _) => {
            options.col_classes = ColumnClasses::InOrder(cells.iter().map(class).collect::<Option<_>>()?)
        }
        _ => return None,
    }
    Some(())
}

fn string(cell: &Literal) -> Option<&str> {
    if let Literal::Character(text) = cell { text.as_deref() } else { None }
}

/// The one character of a string, or `Some(None)` if it is empty.
fn byte(cell: &Literal) -> Option<Option<u8>> {
    string(cell).filter(|text| text.len() <= 1).map(|text| text.bytes().next())
}

fn count(cell: &Literal) -> Option<usize> {
    match *cell {
        Literal::Integer(number) => number?.try_into().ok(),
        Literal::Double(number) => number.filter(|number| number.is_finite()).map(|number| number as usize),
        _ => None,
    }
}

/// An item of `colClasses`; `Some(None)` for `NA`.
fn class(cell: &Literal) -> Option<Option<ColumnClass>> {
    if *cell == Literal::Logical(None) {
        return Some(None);
    }
    Some(Some(match string(cell)? {
        "NULL" => ColumnClass::Null,
        "logical" => ColumnClass::Logical,
        "integer" => ColumnClass::Integer,
        "numeric" | "double" => ColumnClass::Double,
        "character" => ColumnClass::Character,
        "factor" => ColumnClass::Factor,
        _ => return None,
    }))
}
