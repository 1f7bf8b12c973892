//! A type as data: written out for rustc, read back from it, and held against a value.

use super::term::Term;
use super::value::{self, Cell};
use fastrand::Rng;
use rshape::__private::View;
use std::fmt;

/// What a type says of one extent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Exact(usize),
    AtMost(usize),
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Len(Extent),
    Dim(Vec<Extent>),
    Any,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    Opaque,
    /// `None` is `NA`.
    Listed(Vec<Option<i64>>),
    Run {
        from: i64,
        by: i64,
    },
    Between {
        low: i64,
        high: Option<i64>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::enum_variant_names, reason = "the variants print as the library's types")]
pub enum Mode {
    Null,
    Logical,
    Integer,
    Double,
    Character,
    Function,
    AnyMode,
    Foreign,
}

/// A `Ty`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    pub mode: Mode,
    pub shape: Shape,
    pub contents: Contents,
}

impl Extent {
    /// Some size that it admits.
    pub fn size(self, rng: &mut Rng) -> usize {
        match self {
            Self::Exact(size) => size,
            Self::AtMost(bound) => rng.usize(..=bound),
            Self::Unknown => rng.usize(..=4),
        }
    }

    /// Whether it is true of this size.
    pub fn admits(self, size: usize) -> bool {
        match self {
            Self::Exact(exact) => size == exact,
            Self::AtMost(bound) => size <= bound,
            Self::Unknown => true,
        }
    }

    /// Reads an extent that rustc has named.
    pub fn read(term: &Term) -> Option<Self> {
        Some(match term.parts() {
            ("Unknown", _) => Self::Unknown,
            ("AtMost", [bound]) => Self::AtMost(bound.number()? as usize),
            _ => Self::Exact(term.number()? as usize),
        })
    }

    /// The extent, in Rust.
    pub fn rust(self) -> String {
        match self {
            Self::Exact(size) => integer(size as i64),
            Self::AtMost(bound) => format!("AtMost<{}>", integer(bound as i64)),
            Self::Unknown => "Unknown".to_owned(),
        }
    }
}

impl Shape {
    /// Whether it admits one shape only.
    pub fn is_exact(&self) -> bool {
        match self {
            Self::Len(extent) => matches!(extent, Extent::Exact(_)),
            Self::Dim(extents) => extents.iter().all(|extent| matches!(extent, Extent::Exact(_))),
            Self::Any => false,
        }
    }

    /// Whether it is true of a value with these extents and this length.
    pub fn admits(&self, dim: &[usize], length: usize) -> bool {
        match self {
            Self::Len(extent) => dim.is_empty() && extent.admits(length),
            Self::Dim(extents) => {
                extents.len() == dim.len() && extents.iter().zip(dim).all(|(extent, &size)| extent.admits(size))
            }
            Self::Any => true,
        }
    }
}

impl Contents {
    fn admits(&self, value: View<'_>) -> bool {
        let Some(cells) = value::numbers(value) else { return *self == Self::Opaque || value.is_empty() };
        let is = |cell: Cell, whole: i64| cell == Some(whole as f64);
        match *self {
            Self::Opaque => true,
            Self::Listed(ref items) => items.iter().map(|item| item.map(|whole| whole as f64)).eq(cells),
            Self::Run { from, by } => cells.len() > 1 && (0..).zip(cells).all(|(at, cell)| is(cell, from + by * at)),
            Self::Between { low, high } => cells.iter().all(|cell| {
                cell.is_some_and(|x| x.fract() == 0.0 && x >= low as f64 && high.is_none_or(|high| x <= high as f64))
            }),
        }
    }
}

impl Claim {
    /// Whether it is true of `value`.
    pub fn admits(&self, value: View<'_>) -> bool {
        let mode = match self.mode {
            Mode::Foreign => true,
            Mode::AnyMode => value::mode(value).is_some(),
            mode => value::mode(value) == Some(mode),
        };
        mode && self.shape.admits(value.dim, value.len()) && self.contents.admits(value)
    }

    /// Reads a type that rustc has named; `None` if it is no well-formed `Ty`. Names, parts and strings are left out.
    pub fn read(term: &Term) -> Option<Self> {
        let ("Ty", [mode, shape, contents, ..]) = term.parts() else { return None };
        use Mode::*;
        let modes = [Null, Logical, Integer, Double, Character, Function, AnyMode, Foreign];
        let whole = |term: &Term| match term.parts() {
            ("Minus", [size]) => size.number().map(|size| -(size as i64)),
            _ => term.number().map(|size| size as i64),
        };
        let unless = |name: &str, term: &Term| if term.name == name { Some(None) } else { whole(term).map(Some) };
        Some(Self {
            mode: modes.into_iter().find(|known| format!("{known:?}") == mode.name)?,
            shape: match shape.parts() {
                ("Len", [extent]) => Shape::Len(Extent::read(extent)?),
                ("Dim", [extents]) => Shape::Dim(extents.items().map(Extent::read).collect::<Option<_>>()?),
                ("AnyShape", []) => Shape::Any,
                _ => return None,
            },
            contents: match contents.parts() {
                ("Opaque" | "Strings" | "Fraction", _) => Contents::Opaque,
                // rustc leaves out an argument that equals the default, which is the empty list.
                ("Listed", []) => Contents::Listed(Vec::new()),
                ("Listed", [list]) => {
                    Contents::Listed(list.items().map(|item| unless("Na", item)).collect::<Option<_>>()?)
                }
                ("Run", [from, by]) => Contents::Run { from: whole(from)?, by: whole(by)? },
                ("Between", [low, high]) => Contents::Between { low: whole(low)?, high: unless("Unknown", high)? },
                _ => return None,
            },
        })
    }

    /// The type, in Rust.
    pub fn rust(&self) -> String {
        let or = |name: &str, whole: Option<i64>| whole.map_or(name.to_owned(), integer);
        let shape = match &self.shape {
            Shape::Len(extent) => format!("Len<{}>", extent.rust()),
            Shape::Dim(extents) => format!("Dim<{}>", list(extents.iter().map(|extent| extent.rust()))),
            Shape::Any => "AnyShape".to_owned(),
        };
        let contents = match self.contents {
            Contents::Opaque => "Opaque".to_owned(),
            Contents::Listed(ref items) => format!("Listed<{}>", list(items.iter().map(|&item| or("Na", item)))),
            Contents::Run { from, by } => format!("Run<{}, {}>", integer(from), integer(by)),
            Contents::Between { low, high } => format!("Between<{}, {}>", integer(low), or("Unknown", high)),
        };
        format!("Ty<{:?}, {shape}, {contents}>", self.mode)
    }
}

/// A type-level list, in Rust.
pub fn list(items: impl DoubleEndedIterator<Item = String>) -> String {
    items.rfold("HNil".to_owned(), |rest, item| format!("HCons<{item}, {rest}>"))
}

fn integer(whole: i64) -> String {
    match whole {
        ..0 => format!("Minus<{}>", integer(-whole)),
        0..=1024 => format!("U{whole}"),
        _ => format!("UInt<{}, B{}>", integer(whole / 2), whole % 2),
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = |extent: &Extent| match extent {
            Extent::Exact(size) => size.to_string(),
            Extent::AtMost(bound) => format!("<={bound}"),
            Extent::Unknown => "?".to_owned(),
        };
        write!(f, "{:?}", self.mode)?;
        match &self.shape {
            Shape::Len(extent) => write!(f, "({})", size(extent))?,
            Shape::Dim(extents) => write!(f, "[{}]", extents.iter().map(size).collect::<Vec<_>>().join(" x "))?,
            Shape::Any => write!(f, "[..]")?,
        }
        match &self.contents {
            Contents::Opaque => Ok(()),
            Contents::Listed(items) => {
                let cells = items.iter().map(|item| item.map_or("NA".to_owned(), |whole| whole.to_string()));
                write!(f, "={}", cells.collect::<Vec<_>>().join(","))
            }
            Contents::Run { from, by } => write!(f, "={from},{},..", from + by),
            Contents::Between { low, high } => {
                write!(f, "={low}..{}", high.map(|high| high.to_string()).unwrap_or_default())
            }
        }
    }
}
