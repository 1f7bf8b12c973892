//! Values for the grid: making one that a type admits, and showing one as R.

use super::claim::{Claim, Contents, Extent, Mode, Shape};
use fastrand::Rng;
use rshape::__private::{self as r, Cells, Data, Dynamic, NA_DOUBLE, NA_INTEGER, Names, View};
use std::sync::Arc;

/// A number, or `NA`.
pub type Cell = Option<f64>;

/// The shapes of the grid, as extents and a length. Short vectors come twice, since most arguments are one.
#[rustfmt::skip]
pub const SHAPES: &[(&[usize], usize)] = &[
    (&[], 0), (&[], 1), (&[], 2), (&[], 3), (&[], 4), (&[], 6), (&[], 0), (&[], 1), (&[], 2), (&[], 3), (&[], 1),
    (&[0], 0), (&[1], 1), (&[3], 3),
    (&[0, 0], 0), (&[0, 2], 0), (&[2, 0], 0), (&[1, 1], 1), (&[1, 2], 2), (&[1, 3], 3), (&[2, 1], 2), (&[3, 1], 3),
    (&[2, 2], 4), (&[2, 3], 6), (&[3, 2], 6), (&[3, 3], 9),
    (&[1, 1, 1], 1), (&[2, 1, 3], 6), (&[2, 3, 2], 12), (&[2, 2, 0], 0),
];

/// One of `items`.
pub fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

/// The mode of a value that types describe.
pub fn mode(value: View<'_>) -> Option<Mode> {
    Some(match value.cells {
        Cells::Null => Mode::Null,
        Cells::Logical(_) => Mode::Logical,
        Cells::Integer(_) => Mode::Integer,
        Cells::Double(_) => Mode::Double,
        Cells::Character(_) => Mode::Character,
        Cells::Function(_) => Mode::Function,
        _ => return None,
    })
}

/// The cells, if they are numbers or logicals.
pub fn numbers(value: View<'_>) -> Option<Vec<Cell>> {
    match value.cells {
        Cells::Logical(cells) | Cells::Integer(cells) => {
            Some(cells.iter().map(|&cell| (cell != NA_INTEGER).then_some(cell.into())).collect())
        }
        Cells::Double(cells) => Some(cells.iter().map(|&cell| (!cell.is_nan()).then_some(cell)).collect()),
        _ => None,
    }
}

/// Cells of one of the kinds that rules tell apart.
pub fn cells(rng: &mut Rng, mode: Mode, length: usize) -> Vec<Cell> {
    let na = f64::NAN;
    let kinds: &[&[f64]] = match mode {
        Mode::Logical => &[&[0., 1.], &[0., 1.], &[1.], &[0.], &[0., 1., na], &[na]],
        _ => &[
            &[1.],
            &[1., 2.],
            &[1., 2.],
            &[1., 2., 3.],
            &[1., 2., 3., 4., 7.],
            &[0., 1., 2.],
            &[0.],
            &[-1., -2., -3.],
            &[0., -1., -2., -5.],
            &[-2., -1., 0., 1., 3.],
            &[1., 2., na],
            &[-1., na],
            &[na],
            &[0.5, 1.5, 2.25, -0.5],
            &[],
        ],
    };
    // The empty kind stands for a run.
    let kind = pick(rng, kinds);
    let (from, by) = (f64::from(rng.i32(-3..=3)), pick(rng, &[1., 1., -1., 2., -2.]));
    let cell = |at: usize| if kind.is_empty() { from + by * at as f64 } else { pick(rng, kind) };
    (0..length)
        .map(cell)
        .map(|x| (!x.is_nan()).then_some(if mode == Mode::Double { x } else { x.ceil() + 0.0 }))
        .collect()
}

/// A value with these cells. Strings are letters, which names are too, or digits, which coerce to numbers.
fn assemble(rng: &mut Rng, mode: Mode, dim: &[usize], cells: &[Cell]) -> Dynamic {
    let whole = || cells.iter().map(|cell| cell.map_or(NA_INTEGER, |x| x as i32)).collect();
    let letter = |at: usize| Some(Arc::from(&"abcdefghijkl"[at % 12..][..1]));
    let data = match mode {
        Mode::Null => return Dynamic::default(),
        Mode::Logical => Data::Logical(whole()),
        Mode::Integer => Data::Integer(whole()),
        Mode::Double => Data::Double(cells.iter().map(|cell| cell.unwrap_or(NA_DOUBLE)).collect()),
        Mode::Character if rng.bool() => {
            Data::Character(cells.iter().map(|&x| letter(x?.abs() as usize % 2)).collect())
        }
        Mode::Character => Data::Character(cells.iter().map(|&x| Some(x?.to_string().into())).collect()),
        _ => return r::builtin::<r::base::Sum>().to_dynamic(),
    };
    let extents = if dim.is_empty() { &[cells.len()] } else { dim };
    let along = extents.iter().map(|&extent| (extent > 0).then(|| (0..extent).map(letter).collect())).collect();
    let names = (rng.u8(..3) == 0 && !cells.is_empty()).then(|| Arc::new(Names { along, ..Names::default() }));
    Dynamic { data, dim: dim.into(), names }
}

/// Some value that `claim` is true of. If `large`, its cells are the largest integer where the claim allows.
pub fn inhabitant(rng: &mut Rng, claim: &Claim, large: bool) -> Dynamic {
    loop {
        let mut size = |extent: &Extent| extent.size(rng);
        let (dim, length) = match &claim.shape {
            Shape::Len(extent) => (Vec::new(), size(extent)),
            Shape::Dim(extents) => {
                let dim: Vec<usize> = extents.iter().map(size).collect();
                (dim.clone(), dim.iter().product())
            }
            Shape::Any => {
                let (dim, length) = pick(rng, SHAPES);
                (dim.to_vec(), length)
            }
        };
        let mode = match claim.mode {
            Mode::AnyMode | Mode::Foreign => {
                pick(rng, &[Mode::Null, Mode::Logical, Mode::Integer, Mode::Double, Mode::Character, Mode::Function])
            }
            known => known,
        };
        let cells = match claim.contents {
            Contents::Opaque if large && mode == Mode::Integer => vec![Some(i32::MAX.into()); length],
            Contents::Opaque => cells(rng, mode, length),
            Contents::Listed(ref items) => items.iter().map(|item| item.map(|whole| whole as f64)).collect(),
            Contents::Run { from, by } => (0..length as i64).map(|at| Some((from + by * at) as f64)).collect(),
            Contents::Between { low, high } => {
                (0..length).map(|_| Some(rng.i64(low..=high.unwrap_or(low + 6).min(low + 9)) as f64)).collect()
            }
        };
        let truths = cells.iter().flatten().all(|&x| x == 0.0 || x == 1.0);
        let value = assemble(rng, mode, &dim, &cells);
        if (truths || mode != Mode::Logical) && claim.admits(value.view()) {
            return value;
        }
    }
}

/// R text that gives the value, but for its names.
pub fn deparse(value: View<'_>) -> String {
    let (name, cells): (_, Vec<String>) = match (value.cells, numbers(value)) {
        (Cells::Missing, _) => return String::new(),
        (Cells::Null, _) => return "NULL".to_owned(),
        (Cells::Function(function), _) => return function.node.code.source.split('`').nth(1).unwrap_or("?").to_owned(),
        (Cells::List(items), _) => return items.values().map(deparse).collect::<Vec<_>>().join(", "),
        _ if let Some(labels) = value.labels() => return format!("factor({labels:?})"),
        (Cells::Items(items), _) => {
            let name = |at: usize| value.names_along(0).and_then(|names| names[at].as_deref()).unwrap_or_default();
            let items = items.iter().enumerate().map(|(at, item)| format!("{}={}", name(at), deparse(item.view())));
            return format!(
                "{}({})",
                if value.rows().is_some() { "data.frame" } else { "list" },
                items.collect::<Vec<_>>().join(", ")
            );
        }
        (Cells::Character(cells), _) => (
            "character",
            cells.iter().map(|cell| cell.as_ref().map_or("NA".into(), |text| format!("{text:?}"))).collect(),
        ),
        (_, numbers) => {
            let cells = numbers.into_iter().flatten();
            (value.type_name(), cells.map(|cell| cell.map_or("NA".to_owned(), |x| x.to_string())).collect())
        }
    };
    let vector = format!("as.{name}(c({}))", cells[..cells.len().min(24)].join(","));
    let extents: Vec<String> = value.dim.iter().map(usize::to_string).collect();
    if extents.is_empty() { vector } else { format!("array({vector}, c({}))", extents.join(",")) }
}
