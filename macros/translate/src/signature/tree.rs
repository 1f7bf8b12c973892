//! A signature as it is written.

use crate::place::Place;

/// What a function takes and gives.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Signature {
    /// The whole signature.
    pub place: Place,
    /// The names of its sizes, in the order in which they first appear.
    pub sizes: Vec<String>,
    /// The arguments that it states, each with the place of its name.
    pub arguments: Vec<(String, Place, Stated)>,
    /// The result, if it is stated, and its place.
    pub result: Option<(Stated, Place)>,
    /// The conditions after `where`, each as `(a, b)` for `a <= b`.
    pub conditions: Vec<(Size, Size)>,
}

/// A stated type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stated {
    /// A vector for one extent, an array for several, and any shape for none.
    Cells(Mode, Vec<Extent>),
    /// `k: size`.
    Count(Size),
    /// `NULL`.
    Null,
    /// `T or NULL`.
    OrNull(Box<Stated>),
    /// `list(a: T, b: U)`.
    Record(Vec<(String, Stated)>),
    /// `list(T)[n]`.
    List(Box<Stated>, Extent),
    /// `data.frame(a: double)[n]`.
    Frame(Vec<(String, Stated)>, Extent),
    /// `factor[n]`.
    Factor(Extent),
    /// The Rust struct with this number, in `r_fn!`: `struct(0)` for a list, and `struct(0)[n]` for a data frame.
    Struct(usize, Option<Extent>),
}

/// A stated mode. `numeric` is `Double`, since an integer may be passed for that too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// `logical`.
    Logical,
    /// `integer`.
    Integer,
    /// `double` or `numeric`.
    Double,
    /// `character`.
    Character,
    /// `any`.
    Any,
}

/// A stated extent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Extent {
    /// `n + 1`.
    Exactly(Size),
    /// `<= n`.
    AtMost(Size),
    /// `?`.
    Any,
}

/// A computed size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Size {
    /// A whole number.
    Number(usize),
    /// The size at this index of [`Signature::sizes`].
    Name(usize),
    /// `+`, `-` or `*`.
    Binary(char, Box<Size>, Box<Size>),
    /// `min(a, b)`.
    Min(Box<Size>, Box<Size>),
    /// `max(a, b)`.
    Max(Box<Size>, Box<Size>),
}

impl Signature {
    /// The most sizes for which a proof or a counterexample is looked for.
    pub const MOST_SIZES: usize = 6;

    /// The size of this name, which is added if it is new.
    pub fn size(&mut self, name: &str) -> Size {
        let known = self.sizes.iter().position(|size| size == name);
        Size::Name(known.unwrap_or_else(|| {
            self.sizes.push(name.to_owned());
            self.sizes.len() - 1
        }))
    }

    /// What it states of the argument of this name.
    pub fn argument(&self, name: &str) -> Option<&Stated> {
        self.arguments.iter().find(|(formal, ..)| formal == name).map(|(.., stated)| stated)
    }

    /// Whether `where` says of the size at `index` that it is `>= 0`.
    pub fn admits_zero(&self, index: usize) -> bool {
        self.conditions.contains(&(Size::Number(0), Size::Name(index)))
    }
}
