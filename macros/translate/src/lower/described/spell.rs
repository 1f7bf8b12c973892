//! A line of a signature file as a term for the library's `rules/described`.

use crate::signature::described::{Cell, Form, Holder, Line, Outcome, Shape};
use crate::signature::{Extent, Size};
use crate::ssa::Told;

/// The position among the rule's arguments of the one for a formal, unless the call leaves it out.
pub(super) type Position<'p> = &'p dyn Fn(&str) -> Option<usize>;

fn term<const N: usize>(name: &'static str, fields: [Told; N]) -> Told {
    Told::Term(name, fields.into())
}

fn list<T>(items: &[T], spell: impl Fn(&T) -> Told) -> Told {
    Told::List(items.iter().map(spell).collect())
}

/// The line with this number at its site, which asks these forms of the arguments at these positions.
pub(super) fn line(line: &Line, number: usize, asked: &[(usize, &Form)], position: Position<'_>) -> Told {
    let asked = list(asked, |&(index, asked)| term("Asking", [Told::Number(index), form(asked, position)]));
    let relations = [("SizesAscend", &line.conditions), ("SizesDiffer", &line.differences)];
    let conditions =
        relations.iter().flat_map(|(name, pairs)| pairs.iter().map(|(a, b)| term(name, [size(a), size(b)])));
    let outcome = match &line.outcome {
        Outcome::Gives(result) => form(result, position),
        Outcome::Fails(_, shown) => {
            let shown = |index: usize| shown.get(index).map_or(Told::Number(0), |&shown| size(&Size::Name(shown)));
            term("Complaining", [Told::Number(number), shown(0), shown(1)])
        }
    };
    term("Claim", [asked, Told::List(conditions.collect()), outcome])
}

/// A line that asks nothing, and gives a value of this form.
pub(super) fn constant(result: &Form) -> Told {
    term("Claim", [Told::List(Vec::new()), Told::List(Vec::new()), form(result, &|_| None)])
}

fn form(stated: &Form, position: Position<'_>) -> Told {
    let inner = |stated: &Form| form(stated, position);
    match stated {
        Form::Unknown => term("FormUnknown", []),
        Form::Absent => term("Missing", []),
        Form::Null => term("Null", []),
        Form::Truth(truth) => term("FormTruth", [Told::Number(usize::from(*truth))]),
        Form::Text(text) => Told::Text(text.clone()),
        Form::Count(count) => term("Counting", [size(count)]),
        Form::Cells(mode, cells) => term("FormCells", [cell(mode, position), shape(cells, position)]),
        Form::Factor(length) => term("FormFactor", [extent(length)]),
        Form::Distances(points) => term("Distances", [extent(points)]),
        Form::List(item, length) => term("FormList", [inner(item), extent(length)]),
        Form::Record { holder, fields, is_open } => {
            let holder = match holder {
                Holder::List => term("InList", []),
                Holder::Object => term("InObject", []),
                Holder::Frame(rows) => term("InFrame", [extent(rows)]),
            };
            let titles = list(fields, |(title, _)| Told::Text(title.clone()));
            term("FormRecord", [holder, list(fields, |(_, field)| inner(field)), titles, Told::Truth(*is_open)])
        }
        Form::Columns { column, of_all, extents: [rows, columns] } => {
            term("FormColumns", [inner(column), Told::Truth(*of_all), extent(rows), extent(columns)])
        }
        Form::Either(choices) => term("FormEither", [list(choices, inner)]),
    }
}

fn cell(cell: &Cell, position: Position<'_>) -> Told {
    let name = match cell {
        Cell::Of(name) if let Some(index) = position(name) => return term("ModeAt", [Told::Number(index)]),
        Cell::Logical => "Logical",
        Cell::Integer => "Integer",
        Cell::Double => "Double",
        Cell::Numeric => "AnyNumber",
        Cell::Character => "Character",
        Cell::Any | Cell::Of(_) => "AnyMode",
    };
    term(name, [])
}

fn shape(shape: &Shape, position: Position<'_>) -> Told {
    match shape {
        Shape::Extents(extents) => match &extents[..] {
            [] => term("AnyShape", []),
            [length] => term("Len", [extent(length)]),
            _ => term("Dim", [list(extents, extent)]),
        },
        Shape::InAll(cells) => term("CellsInAll", [extent(cells)]),
        Shape::Like(names) => {
            term("ShapedLike", [Told::List(names.iter().filter_map(|name| position(name)).map(Told::Number).collect())])
        }
    }
}

fn extent(extent: &Extent) -> Told {
    match extent {
        Extent::Exactly(exact) => size(exact),
        Extent::AtMost(limit) => term("AtMost", [size(limit)]),
        Extent::Any => term("Unknown", []),
    }
}

fn size(stated: &Size) -> Told {
    let (name, a, b) = match stated {
        Size::Number(number) => return Told::Number(*number),
        Size::Name(index) => return term("SizeAt", [Told::Number(*index)]),
        Size::Binary('+', a, b) => ("SizePlus", a, b),
        Size::Binary('-', a, b) => ("SizeMinus", a, b),
        Size::Binary(_, a, b) => ("SizeTimes", a, b),
        Size::Min(a, b) => ("SizeMin", a, b),
        Size::Max(a, b) => ("SizeMax", a, b),
    };
    term(name, [size(a), size(b)])
}
