//! Variables, each assigned once.

use crate::base;
use crate::signature::Signature;

/// An index into [`Program::variables`](super::Program::variables).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Var(pub usize);

/// One variable.
#[derive(Debug)]
pub struct Variable {
    /// The R variable that first held it.
    pub name: Option<String>,
    /// Where its type comes from.
    pub ty: Type,
    /// Where its value lies.
    pub storage: Storage,
    /// Whether some rule reads its contents, so that the type of a literal lists them.
    pub lifted: bool,
}

/// Where a variable's type comes from.
#[derive(Debug)]
pub enum Type {
    /// From a step, or from the caller.
    Computed,
    /// From the literal.
    Literal(Constant),
    /// It is the library's type of this name, such as `Missing`.
    Named(&'static str),
    /// It is unmodelled, for the reason at this index of [`Program::causes`](super::Program::causes).
    Unknown(usize),
    /// It is no value, but something that a rule is told.
    Told(Told),
    /// It is a base function.
    Builtin(&'static base::Function),
}

/// What a rule can be told besides the types of values.
#[derive(Clone, Debug)]
pub enum Told {
    /// A natural number.
    Number(usize),
    /// Yes or no.
    Truth(bool),
    /// The library's constructor of this name, with these fields.
    Term(&'static str, Vec<Told>),
    /// A list.
    List(Vec<Told>),
    /// A name.
    Text(String),
    /// A signature, for a function with these formal arguments.
    Signature(Box<Signature>, Vec<String>),
}

/// The cells of a literal; `None` is `NA`.
#[derive(Clone, Debug)]
pub enum Constant {
    /// `NULL`.
    Null,
    /// Logical cells.
    Logical(Vec<Option<bool>>),
    /// Integer cells.
    Integer(Vec<Option<i32>>),
    /// Double cells.
    Double(Vec<Option<f64>>),
    /// Character cells.
    Character(Vec<Option<String>>),
}

/// Where a variable's value lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Storage {
    /// Only its type exists.
    Nowhere,
    /// It is spelled out wherever it is read.
    Static,
    /// In a Rust variable, stored as its type says.
    Owned,
    /// As `Owned`, in an `Option`, since some path does not assign it.
    Optional,
    /// In a Rust variable that is only ever viewed.
    Held,
    /// It is a view, which keeps these variables alive.
    Borrowed(Vec<Var>),
    /// It is the value of another variable, under another type.
    Alias(Var),
}

impl Constant {
    /// How many cells there are.
    pub fn len(&self) -> usize {
        match self {
            Self::Null => 0,
            Self::Logical(cells) => cells.len(),
            Self::Integer(cells) => cells.len(),
            Self::Double(cells) => cells.len(),
            Self::Character(cells) => cells.len(),
        }
    }
}
