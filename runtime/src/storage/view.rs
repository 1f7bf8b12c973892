//! A borrowed value: what every kernel reads, whether the cells belong to R or to Rust.

use super::{Arguments, Buffer, Closure, Data, Dynamic, Item, Names, Text};
use crate::faults::Error;
use std::sync::Arc;

/// The cells of a value, column by column.
#[derive(Clone, Copy, Debug)]
pub enum Cells<'a> {
    /// `NULL`.
    Null,
    /// Logical cells.
    Logical(&'a [i32]),
    /// Integer cells.
    Integer(&'a [i32]),
    /// Double cells.
    Double(&'a [f64]),
    /// Character cells.
    Character(&'a [Text]),
    /// A function.
    Function(Closure<'a>),
    /// The items of a list.
    Items(&'a [Item]),
    /// The arguments in `...`.
    List(Arguments<'a>),
    /// An argument that was left out.
    Missing,
    /// An argument whose evaluation failed, which matters only if it is used.
    Failed(&'a Error),
}

/// A borrowed value.
#[derive(Clone, Copy, Debug)]
pub struct View<'a> {
    /// The cells.
    pub cells: Cells<'a>,
    /// The extents; empty for a plain vector.
    pub dim: &'a [usize],
    /// The names.
    pub names: Option<&'a Arc<Names>>,
}

impl<'a> Cells<'a> {
    /// Copies the cells.
    pub fn to_data(self) -> Data {
        match self {
            Self::Null => Data::Null,
            Self::Logical(cells) => Data::Logical(Buffer::from_slice(cells)),
            Self::Integer(cells) => Data::Integer(Buffer::from_slice(cells)),
            Self::Double(cells) => Data::Double(Buffer::from_slice(cells)),
            Self::Character(cells) => Data::Character(cells.to_vec()),
            Self::Function(function) => Data::Function(function.to_owned()),
            Self::Items(items) => Data::Items(items.to_vec()),
            Self::List(items) => Data::List(items.to_owned()),
            Self::Missing => Data::Missing,
            Self::Failed(error) => Data::Failed(error.clone()),
        }
    }
}

impl<'a> View<'a> {
    /// `NULL`.
    pub const NULL: Self = Self::plain(Cells::Null);

    /// An argument that was left out.
    pub const MISSING: Self = Self::plain(Cells::Missing);

    /// A vector without dimensions or names.
    #[inline]
    pub const fn plain(cells: Cells<'a>) -> Self {
        Self { cells, dim: &[], names: None }
    }

    /// R's `length`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn len(self) -> usize {
        match self.cells {
            Cells::Logical(cells) | Cells::Integer(cells) => cells.len(),
            Cells::Double(cells) => cells.len(),
            Cells::Character(cells) => cells.len(),
            Cells::Items(items) => items.len(),
            Cells::List(items) => items.len(),
            Cells::Function(_) => 1,
            Cells::Null | Cells::Missing | Cells::Failed(_) => 0,
        }
    }

    /// Whether the length is 0.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// Whether this argument was left out.
    #[inline]
    pub fn is_missing(self) -> bool {
        matches!(self.cells, Cells::Missing)
    }

    /// R's `typeof`.
    pub fn type_name(self) -> &'static str {
        match self.cells {
            Cells::Null => "NULL",
            Cells::Logical(_) => "logical",
            Cells::Integer(_) => "integer",
            Cells::Double(_) => "double",
            Cells::Character(_) => "character",
            Cells::Function(_) => "closure",
            Cells::Items(_) | Cells::List(_) => "list",
            Cells::Missing | Cells::Failed(_) => "symbol",
        }
    }

    /// The mode as the label of a fault names it: R's `typeof`, but for a factor, whose integers are not numbers.
    pub fn mode_name(self) -> &'static str {
        if self.levels().is_some() { "factor" } else { self.type_name() }
    }

    /// The arguments in `...`; none if this is anything else.
    #[inline]
    pub fn items(self) -> Arguments<'a> {
        match self.cells {
            Cells::List(items) => items,
            _ => Arguments::NONE,
        }
    }

    /// The function that this is, for a call.
    #[inline]
    pub fn function(self) -> crate::faults::Result<Closure<'a>> {
        match self.cells {
            Cells::Function(function) => Ok(function),
            Cells::Failed(error) => Err(error.clone()),
            _ => Err(crate::faults::NotFunction::error(self.type_name())),
        }
    }

    /// The names along one dimension; a plain vector's are along dimension 0.
    pub fn names_along(self, dimension: usize) -> Option<&'a [Text]> {
        self.names?.along.get(dimension)?.as_deref()
    }

    /// Copies the value.
    pub fn to_dynamic(self) -> Dynamic {
        Dynamic { data: self.cells.to_data(), dim: self.dim.into(), names: self.names.cloned() }
    }
}
