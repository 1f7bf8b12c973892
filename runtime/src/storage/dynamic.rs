//! An owned value whose mode and shape are known only at run time: what every kernel returns.

use super::{Arguments, Cells, Class, Item, OwnedArguments, OwnedClosure, Text, View};
use crate::faults::Error;
use smallvec::SmallVec;
use std::sync::Arc;

/// Cells, inline up to 16 so that kernels allocate nothing for small shapes.
pub type Buffer<T> = SmallVec<[T; 16]>;

/// R's `dim`; empty for a plain vector.
pub type Extents = SmallVec<[usize; 4]>;

/// R's `names` of a plain vector, or `dimnames` of an array, and the class if there is one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Names {
    /// The names along each dimension. A plain vector has one entry, and a value with only a class has none.
    pub along: Vec<Option<Vec<Text>>>,
    /// R's `names(dimnames(x))`.
    pub titles: Option<Vec<Text>>,
    /// The class.
    pub class: Class,
}

/// The owned form of [`Cells`].
#[derive(Clone, Debug, Default)]
pub enum Data {
    /// `NULL`.
    #[default]
    Null,
    /// Logical cells.
    Logical(Buffer<i32>),
    /// Integer cells.
    Integer(Buffer<i32>),
    /// Double cells.
    Double(Buffer<f64>),
    /// Character cells.
    Character(Vec<Text>),
    /// A function.
    Function(OwnedClosure),
    /// The items of a list.
    Items(Vec<Item>),
    /// The arguments in `...`.
    List(OwnedArguments),
    /// An argument that was left out.
    Missing,
    /// An argument whose evaluation failed, which matters only if it is used.
    Failed(Error),
}

/// The owned form of [`View`].
#[derive(Clone, Debug, Default)]
pub struct Dynamic {
    /// The cells, column by column.
    pub data: Data,
    /// The extents.
    pub dim: Extents,
    /// The names, shared between the values that carry them.
    pub names: Option<Arc<Names>>,
}

impl Data {
    /// Borrows the cells.
    #[inline]
    pub fn cells(&self) -> Cells<'_> {
        match self {
            Self::Null => Cells::Null,
            Self::Logical(cells) => Cells::Logical(cells),
            Self::Integer(cells) => Cells::Integer(cells),
            Self::Double(cells) => Cells::Double(cells),
            Self::Character(cells) => Cells::Character(cells),
            Self::Function(function) => Cells::Function(function.borrow()),
            Self::Items(items) => Cells::Items(items),
            Self::List(items) => Cells::List(Arguments::Owned(items)),
            Self::Missing => Cells::Missing,
            Self::Failed(error) => Cells::Failed(error),
        }
    }
}

impl Dynamic {
    /// Borrows the value.
    #[inline]
    pub fn view(&self) -> View<'_> {
        View { cells: self.data.cells(), dim: &self.dim, names: self.names.as_ref() }
    }
}

impl From<Data> for Dynamic {
    #[inline]
    fn from(data: Data) -> Self {
        Self { data, dim: Extents::new(), names: None }
    }
}
