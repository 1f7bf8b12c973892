//! Lists, data frames and factors as operands.

use super::claim::{Claim, Contents, Extent, Mode, Shape, list};
use super::function::kernel;
use super::signature::{self, Operand};
use super::value::pick;
use fastrand::Rng;
use rshape::__private::{Argument, Data, Dynamic};
use rshape_translate::base::Function;
use std::fmt;

/// `a` starts `ab`, which starts `abc`, for partial matching.
const TITLES: [&str; 3] = ["ab", "b", "abc"];

const LEVELS: [&str; 2] = ["a", "b"];

/// The type of an object.
#[derive(Clone, Debug, PartialEq)]
pub enum Object {
    /// A list, or with `rows` a data frame. If it `is_open`, it may have a further part. A title may be empty.
    Record {
        parts: Vec<(&'static str, Operand)>,
        rows: Option<Extent>,
        is_open: bool,
    },
    /// A list of items of one type.
    Alike(Box<Operand>, Extent),
    Factor {
        length: Extent,
        knows_levels: bool,
        is_ordered: bool,
    },
}

/// A string as a type.
pub fn text(string: &str) -> String {
    format!("Text<{}>", list(string.bytes().map(|byte| format!("Byte<X{:X}, X{:X}>", byte / 16, byte % 16))))
}

/// A character vector.
pub fn strings(cells: &[&str]) -> Dynamic {
    Data::Character(cells.iter().map(|&cell| Some(cell.into())).collect()).into()
}

fn vector(mode: Mode, length: Extent) -> Operand {
    Operand::Value(Claim { mode, shape: Shape::Len(length), contents: Contents::Opaque })
}

fn call(function: &str, arguments: &[(&str, Dynamic)]) -> Dynamic {
    let arguments: Vec<Argument> = (arguments.iter())
        .map(|(name, value)| Argument {
            name: (!name.is_empty()).then_some(*name),
            ..Argument::positional(value.view())
        })
        .collect();
    kernel(function).function().and_then(|function| function.call(&arguments)).expect("a well-formed object")
}

impl Object {
    /// The type, in Rust.
    pub fn rust(&self) -> String {
        let (length, labels) = match self {
            Self::Record { parts, rows, is_open } => {
                let titles =
                    list(parts.iter().map(|(title, _)| if title.is_empty() { "HNil".into() } else { text(title) }));
                let (types, coverage) =
                    (list(parts.iter().map(|(_, part)| part.rust())), if *is_open { "Partly" } else { "InOrder" });
                let length = if *is_open { Extent::Unknown } else { Extent::Exact(parts.len()) };
                let height = rows.map_or("HNil".into(), Extent::rust);
                (rows.is_none().then_some(length), format!("Fields<{types}, {titles}, {coverage}, {height}>"))
            }
            Self::Alike(item, length) => (Some(*length), format!("Alike<{}>", item.rust())),
            Self::Factor { length, knows_levels, is_ordered } => {
                let levels = if *knows_levels { list(LEVELS.into_iter().map(text)) } else { "Unknown".into() };
                (Some(*length), format!("Factor<{levels}, B{}>", u8::from(*is_ordered)))
            }
        };
        let shape = length.map_or("AnyShape".into(), |length| format!("Len<{}>", length.rust()));
        format!("Ty<Foreign, {shape}, Opaque, {labels}>")
    }

    /// Some value of this type.
    pub fn inhabitant(&self, rng: &mut Rng) -> Dynamic {
        match self {
            Self::Record { parts, rows, is_open } => {
                let further = (*is_open && rng.bool()).then(|| ("z", vector(Mode::Double, Extent::Unknown)));
                let height = rows.map(|rows| Extent::Exact(rows.size(rng)));
                let part = |(title, part): &(&'static str, Operand)| match (height, part) {
                    (Some(height), Operand::Value(claim)) => {
                        (*title, Dynamic { names: None, ..vector(claim.mode, height).inhabitant(rng, false) })
                    }
                    (Some(length), Operand::Object(Self::Factor { knows_levels, is_ordered, .. })) => (
                        *title,
                        Self::Factor { length, knows_levels: *knows_levels, is_ordered: *is_ordered }.inhabitant(rng),
                    ),
                    _ => (*title, part.inhabitant(rng, false)),
                };
                let parts: Vec<_> = parts.iter().chain(&further).map(part).collect();
                call(if rows.is_some() { "data.frame" } else { "list" }, &parts)
            }
            Self::Alike(item, length) => {
                call("list", &Vec::from_iter((0..length.size(rng)).map(|_| ("", item.inhabitant(rng, false)))))
            }
            Self::Factor { length, knows_levels, is_ordered } => {
                let levels = if *knows_levels { &LEVELS[..] } else { &["b", "c", "a"][..rng.usize(1..=3)] };
                let cells: Vec<&str> = (0..length.size(rng)).map(|_| pick(rng, levels)).collect();
                let ordered = Data::Logical([i32::from(*is_ordered)][..].into()).into();
                call("factor", &[("", strings(&cells)), ("levels", strings(levels)), ("ordered", ordered)])
            }
        }
    }

    fn draw(rng: &mut Rng, may_nest: bool) -> Self {
        let extent = |rng: &mut Rng| {
            use Extent::*;
            pick(rng, &[Exact(0), Exact(1), Exact(2), Exact(2), Exact(3), Exact(3), AtMost(3), Unknown])
        };
        let factor =
            |rng: &mut Rng, length| Self::Factor { length, knows_levels: rng.bool(), is_ordered: rng.u8(..4) == 0 };
        let item = |rng: &mut Rng| match may_nest && rng.u8(..5) == 0 {
            true => Operand::Object(Self::draw(rng, false)),
            false => signature::values(rng, 1).remove(0),
        };
        let (length, is_open) = (extent(rng), rng.u8(..5) == 0);
        match rng.u8(..10) {
            0..3 => {
                let (count, are_named) = (rng.usize(..=3), is_open || rng.u8(..4) > 0);
                let parts =
                    TITLES[..count].iter().map(|&title| (if are_named { title } else { "" }, item(rng))).collect();
                Self::Record { parts, rows: None, is_open }
            }
            3 => Self::Alike(Box::new(item(rng)), length),
            4..8 => {
                let count = rng.usize(1..=3);
                let column = |&title| match pick(
                    rng,
                    &[
                        Mode::Double,
                        Mode::Double,
                        Mode::Double,
                        Mode::Integer,
                        Mode::Logical,
                        Mode::Character,
                        Mode::Foreign,
                    ],
                ) {
                    Mode::Foreign => (title, Operand::Object(factor(rng, Extent::Unknown))),
                    mode => (title, vector(mode, Extent::Unknown)),
                };
                Self::Record { parts: TITLES[..count].iter().map(column).collect(), rows: Some(length), is_open }
            }
            _ => factor(rng, length),
        }
    }
}

impl fmt::Display for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Record { parts, rows, is_open } => {
                let parts = parts.iter().map(|(title, part)| format!("{title}: {part}"));
                let parts: Vec<String> = parts.chain(is_open.then(|| "..".into())).collect();
                write!(
                    f,
                    "{}({})",
                    rows.map_or("list".into(), |rows| format!("data.frame[{rows:?}]")),
                    parts.join(", ")
                )
            }
            Self::Alike(item, length) => write!(f, "list({item})[{length:?}]"),
            factor => write!(f, "{factor:?}"),
        }
    }
}

/// Puts an object in the place of the first value, and objects or known strings in the place of some others. `false` if
/// there is no value.
pub fn substitute(rng: &mut Rng, function: &Function, operands: &mut [Operand]) -> bool {
    let mut places: Vec<&mut Operand> = Vec::new();
    for (_, operand) in function.supported().zip(operands).filter(|(formal, _)| formal.usual) {
        match operand {
            Operand::Dots(items) => places.extend(items),
            operand => places.push(operand),
        }
    }
    places.retain(|operand| matches!(operand, Operand::Value(_) | Operand::Text("a")));
    for (index, place) in places.iter_mut().enumerate() {
        let names: &[&[&str]] =
            &[&["ab"], &["b"], &["a"], &["abc"], &["z"], &["b", "ab"], &["a", "b"], &["b", "z", "c"]];
        match (index, &**place, rng.u8(..4)) {
            (_, Operand::Text(_), _) => **place = Operand::Strings(pick(rng, &names[..5])),
            (0, ..) | (_, _, 0) => **place = Operand::Object(Object::draw(rng, true)),
            (_, _, 1) => **place = Operand::Strings(pick(rng, names)),
            _ => {}
        }
    }
    !places.is_empty()
}
