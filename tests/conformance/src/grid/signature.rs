//! Drawing the operand types of one call.

use super::claim::{self, Claim, Contents, Extent, Mode, Shape};
use super::object::{self, Object};
use super::value::{self, Cell, SHAPES, pick};
use fastrand::Rng;
use rshape::__private::{Argument, Arguments, Data, Dynamic};
use rshape_translate::base::{self, Formal, Function};
use std::fmt;

/// The type of one operand.
#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Missing,
    Value(Claim),
    /// One value, for an argument such as `sep` that few values suit.
    Text(&'static str),
    /// A base function, by its R name.
    Builtin(&'static str),
    Dots(Vec<Operand>),
    /// Strings that the type knows.
    Strings(&'static [&'static str]),
    Object(Object),
}

impl Operand {
    /// The type, in Rust.
    pub fn rust(&self) -> String {
        match self {
            Self::Missing => "Missing".to_owned(),
            Self::Value(claim) => claim.rust(),
            Self::Text(_) => "Ty<Character, Len<U1>, Opaque>".to_owned(),
            Self::Builtin(name) => format!("Builtin<base::{}>", base::find(name).expect("a base function").type_name()),
            Self::Dots(items) => format!("Dots<{}>", claim::list(items.iter().map(Self::rust))),
            Self::Strings(cells) => {
                format!(
                    "Ty<Character, Len<U{}>, Strings<{}>>",
                    cells.len(),
                    claim::list(cells.iter().map(|cell| object::text(cell)))
                )
            }
            Self::Object(object) => object.rust(),
        }
    }

    /// Some value of this type, with cells that overflow easily if `large`.
    pub fn inhabitant(&self, rng: &mut Rng, large: bool) -> Dynamic {
        match self {
            Self::Missing => Data::Missing.into(),
            Self::Value(claim) => value::inhabitant(rng, claim, large),
            Self::Text(text) => object::strings(&[text]),
            Self::Strings(cells) => object::strings(cells),
            Self::Object(object) => object.inhabitant(rng),
            Self::Builtin(name) => super::function::kernel(name).to_dynamic(),
            Self::Dots(items) => {
                let values: Vec<Dynamic> = items.iter().map(|item| item.inhabitant(rng, large)).collect();
                let items: Vec<Argument> = values.iter().map(|value| Argument::positional(value.view())).collect();
                Data::List(Arguments::Borrowed(&items).to_owned()).into()
            }
        }
    }

    /// The same type, with nothing known of the cells.
    pub fn opaque(&self) -> Self {
        match self {
            Self::Value(claim) => Self::Value(Claim { contents: Contents::Opaque, ..claim.clone() }),
            Self::Dots(items) => Self::Dots(items.iter().map(Self::opaque).collect()),
            other => other.clone(),
        }
    }

    /// Whether it tells a rule all that the rule may read: the mode, the shape, and if `contents`, each cell's number.
    pub fn is_exact(&self, contents: bool) -> bool {
        match self {
            Self::Value(claim) => {
                let listed = match &claim.contents {
                    Contents::Listed(items) => !items.contains(&None),
                    other => matches!(other, Contents::Run { .. }),
                };
                !matches!(claim.mode, Mode::AnyMode | Mode::Foreign)
                    && claim.shape.is_exact()
                    && (!contents || listed || claim.shape.admits(&[], 0))
            }
            Self::Dots(items) => items.iter().all(|item| item.is_exact(contents)),
            Self::Object(_) => false,
            _ => true,
        }
    }
}

impl fmt::Display for Operand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => f.write_str("_"),
            Self::Value(claim) => claim.fmt(f),
            Self::Text(text) => write!(f, "{text:?}"),
            Self::Builtin(name) => f.write_str(name),
            Self::Strings(cells) => write!(f, "{cells:?}"),
            Self::Object(object) => object.fmt(f),
            Self::Dots(items) => f.write_str(&items.iter().map(Self::to_string).collect::<Vec<_>>().join(", ")),
        }
    }
}

/// Operand types for `function`. Half of all signatures are exact, and the others forget some of what they knew.
pub fn draw(rng: &mut Rng, function: &Function) -> Vec<Operand> {
    let mut drawer = Drawer { vague: rng.bool(), rng, first: None };
    function.supported().map(|formal| drawer.operand(function, formal)).collect()
}

/// The types of `count` values. A second often has the cells of the first, since a join keeps only what is shared.
pub fn values(rng: &mut Rng, count: usize) -> Vec<Operand> {
    let mut drawer = Drawer { vague: rng.bool(), rng, first: None };
    if count == 2 && drawer.chance(30) {
        let cells = value::cells(drawer.rng, Mode::Integer, 2);
        let dims = [(); 2].map(|()| pick(drawer.rng, &[&[][..], &[], &[2], &[1, 2], &[2, 1]]));
        return dims.map(|dim| drawer.typed(Mode::Integer, dim, &cells)).into();
    }
    (0..count).map(|_| drawer.value()).collect()
}

struct Drawer<'a> {
    rng: &'a mut Rng,
    vague: bool,
    /// The first operand's shape, which later ones often repeat, since unrelated shapes seldom fit together.
    first: Option<(&'static [usize], usize)>,
}

impl Drawer<'_> {
    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }

    fn operand(&mut self, function: &Function, formal: &Formal) -> Operand {
        let left_out = formal.optional && self.chance(if formal.usual { 30 } else { 60 });
        match formal.name {
            "..." => self.dots(function),
            _ if left_out => Operand::Missing,
            _ if formal.function => Operand::Builtin(pick(
                self.rng,
                match function.name {
                    "outer" | "sweep" | "Reduce" | "mapply" => &["+", "==", "/", "c", "max", "pmin", "paste", "rep"],
                    _ => {
                        &["sum", "range", "identity", "length", "rev", "is.na", "paste", "dim", "t", "which", "seq_len"]
                    }
                },
            )),
            "sep" | "collapse" => Operand::Text("-"),
            "name" if function.name.starts_with('$') => Operand::Text("a"),
            "fmt" => Operand::Text("%s"),
            "mode" => Operand::Text(pick(self.rng, &["numeric", "character", "logical"])),
            "dimnames" => Operand::Missing,
            "value" if function.name == "dimnames<-" => Operand::Dots(self.values(3)),
            "na.rm" | "drop" | "byrow" | "decreasing" | "na.last" | "simplify" | "USE.NAMES" | "right"
            | "accumulate" | "diag" | "quote" | "call." => {
                let truth = f64::from(self.rng.bool());
                let flag = if formal.name == "na.last" && self.rng.bool() { None } else { Some(truth) };
                self.typed(Mode::Logical, &[], &[flag])
            }
            "trim" => Operand::Value(Claim {
                mode: Mode::Double,
                shape: Shape::Len(Extent::Exact(1)),
                contents: Contents::Opaque,
            }),
            "after" | "nomatch" | "nsmall" | "width" | "start" | "stop" => {
                let count = f64::from(self.rng.u8(..4));
                self.typed(Mode::Double, &[], &[Some(count)])
            }
            "MARGIN" => {
                let margins: &[f64] =
                    pick(self.rng, &[&[1.][..], &[1.], &[2.], &[2.], &[3.], &[1., 2.], &[2., 1.], &[3., 1.]]);
                self.typed(Mode::Double, &[], &margins.iter().copied().map(Some).collect::<Vec<_>>())
            }
            "digits" if function.group != "Maths" => self.numbers(1),
            _ if formal.shapes_result && self.chance(85) => {
                let lengths: &[usize] = match formal.name {
                    "dim" | "perm" | "value" | "list" | "times" | "x" => &[1, 2, 2, 3],
                    _ => &[1],
                };
                let length = pick(self.rng, lengths);
                self.numbers(length)
            }
            _ => self.value(),
        }
    }

    fn dots(&mut self, function: &Function) -> Operand {
        if function.group != "Subscripts" {
            let ignored = function.formals.iter().any(|formal| formal.name == "..." && !formal.usual);
            return Operand::Dots(if ignored { Vec::new() } else { self.values(3) });
        }
        let rank = self.first.map_or(1, |(dim, _)| dim.len().max(1));
        let count = pick(self.rng, &[1, 1, 1, rank, rank, rank, rank, rank, 2, 3]);
        let subscript = |_| match self.rng.u8(..10) {
            0..2 if !function.name.starts_with("[[") => Operand::Missing,
            0..7 => {
                let length = pick(self.rng, if function.name.starts_with("[[") { &[1] } else { &[1, 1, 2, 3] });
                self.numbers(length)
            }
            7 => {
                let length = self.rng.usize(1..=3);
                let cells = value::cells(self.rng, Mode::Logical, length);
                self.typed(Mode::Logical, &[], &cells)
            }
            _ => self.value(),
        };
        Operand::Dots((0..count).map(subscript).collect())
    }

    fn values(&mut self, most: usize) -> Vec<Operand> {
        (0..pick(self.rng, &[0, 1, 1, 1, 2, 2, 2, 2, 2, most])).map(|_| self.value()).collect()
    }

    fn numbers(&mut self, length: usize) -> Operand {
        let mode = pick(self.rng, &[Mode::Integer, Mode::Double]);
        let cells = value::cells(self.rng, mode, length);
        self.typed(mode, &[], &cells)
    }

    fn value(&mut self) -> Operand {
        let first = self.first;
        let (dim, length) = match first {
            Some(first) if self.chance(15) => first,
            _ => pick(self.rng, SHAPES),
        };
        let mode = match self.rng.u8(..100) {
            0..3 => return Operand::Builtin("sum"),
            3..10 => return self.typed(Mode::Null, &[], &[]),
            10..22 => Mode::Character,
            22..44 => Mode::Logical,
            44..72 => Mode::Integer,
            _ => Mode::Double,
        };
        self.first.get_or_insert((dim, length));
        let cells = value::cells(self.rng, mode, length);
        self.typed(mode, dim, &cells)
    }

    /// A type that is true of the value.
    fn typed(&mut self, mode: Mode, dim: &[usize], cells: &[Cell]) -> Operand {
        if mode == Mode::Null {
            return Operand::Value(Claim { mode, shape: Shape::Len(Extent::Exact(0)), contents: Contents::Opaque });
        }
        let shape = match dim {
            _ if self.vague && self.chance(12) => Shape::Any,
            [] => Shape::Len(self.extent(cells.len())),
            _ => Shape::Dim(dim.iter().map(|&size| self.extent(size)).collect()),
        };
        let known = mode != Mode::Character && !cells.is_empty() && cells.iter().flatten().all(|x| x.fract() == 0.0);
        let items: Vec<Option<i64>> = cells.iter().map(|cell| cell.map(|x| x as i64)).collect();
        let contents = match items.iter().copied().collect::<Option<Vec<i64>>>().as_deref() {
            _ if !known || self.chance(if self.vague { 25 } else { 15 }) => Contents::Opaque,
            Some(all) if !shape.is_exact() || self.vague && self.chance(40) => {
                let (low, high) = all.iter().fold((all[0], all[0]), |(low, high), &x| (low.min(x), high.max(x)));
                let slack = i64::from(mode != Mode::Logical && high < 1000);
                let open = slack == 1 && self.chance(25);
                Contents::Between { low, high: (!open).then(|| high + self.rng.i64(0..=2 * slack)) }
            }
            _ if !shape.is_exact() => Contents::Opaque,
            Some(all @ &[from, next, ..]) if from != next && all.windows(2).all(|x| x[1] - x[0] == next - from) => {
                Contents::Run { from, by: next - from }
            }
            _ => Contents::Listed(items),
        };
        let mode = if self.vague && self.chance(20) { Mode::AnyMode } else { mode };
        Operand::Value(Claim { mode, shape, contents })
    }

    fn extent(&mut self, size: usize) -> Extent {
        match self.rng.u8(..10) {
            0..2 if self.vague => Extent::AtMost(size.max(1) + self.rng.usize(..=1)),
            2 if self.vague => Extent::Unknown,
            _ => Extent::Exact(size),
        }
    }
}
