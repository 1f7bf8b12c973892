//! R values as Rust data, and conversions between more and less precise types.

use super::{Mode, Shape, Store, Value};
use crate::faults::{Error, Result};
use crate::storage::{Cells, Data, NA_INTEGER, Number, Room, is_na_double};
use crate::types::{AnyMode, AnyShape, Character, Double, Integer, Len, Logical, Unknown};
use typenum::U1;

/// A mode whose cells are Rust values: [`Logical`], [`Integer`], [`Double`] or [`Character`].
#[diagnostic::on_unimplemented(
    message = "the cells of a value of mode `{Self}` have no one Rust type",
    note = "if the mode depends on data, fix it in R with `as.numeric(...)` or its kin, or check it with `refine`",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Atomic: Mode {
    /// A cell that is not `NA`: `bool`, `i32`, `f64` or `&str`.
    type Item<'a>;
    #[doc(hidden)]
    fn read(cells: Cells<'_>, index: usize) -> Option<Self::Item<'_>>;
}

macro_rules! atomic {
    ($($mode:ident => $item:ty, $read:expr;)*) => {$(
        impl Atomic for $mode {
            type Item<'a> = $item;

            #[inline]
            fn read(cells: Cells<'_>, index: usize) -> Option<Self::Item<'_>> {
                if let Cells::$mode(cells) = cells { cells.get(index).and_then($read) } else { None }
            }
        }
    )*};
}
atomic! {
    Logical => bool, |&cell| (cell != NA_INTEGER).then_some(cell != 0);
    Integer => i32, |&cell| (cell != NA_INTEGER).then_some(cell);
    Double => f64, |&cell| (!is_na_double(cell)).then_some(cell);
    Character => &'a str, |cell| cell.as_deref();
}

/// A mode whose cells lie in memory as Rust numbers: [`Integer`] or [`Double`].
#[diagnostic::on_unimplemented(
    message = "the cells of a value of mode `{Self}` are not stored as Rust numbers",
    label = "only integers and doubles are; `to_vec` and `iter` also read logicals and strings",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Numeric: Atomic {
    /// `i32` or `f64`.
    type Number: Number;
    #[doc(hidden)]
    fn slice(cells: Cells<'_>) -> &[Self::Number];
    #[doc(hidden)]
    fn slice_mut<R: Room>(store: &mut Self::Store<R>) -> &mut [Self::Number];
    #[doc(hidden)]
    fn unwrap(data: Data) -> Vec<Self::Number>;
}

macro_rules! numeric {
    ($($mode:ident => $number:ty),*) => {$(
        impl Numeric for $mode {
            type Number = $number;

            #[inline]
            fn slice(cells: Cells<'_>) -> &[$number] {
                if let Cells::$mode(cells) = cells { cells } else { &[] }
            }

            #[inline]
            fn slice_mut<R: Room>(store: &mut Self::Store<R>) -> &mut [$number] {
                &mut store.0
            }

            fn unwrap(data: Data) -> Vec<$number> {
                if let Data::$mode(cells) = data { cells.into_vec() } else { Vec::new() }
            }
        }
    )*};
}
numeric!(Integer => i32, Double => f64);

impl<M: Mode, S: Shape, K> Value<M, S, K> {
    /// The number of cells.
    pub fn len(&self) -> usize {
        self.view().len()
    }

    /// Whether there are no cells.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The extents; none for a plain vector.
    pub fn dim(&self) -> &[usize] {
        self.view().dim
    }

    /// The names along a dimension, counted from 0. A plain vector's names are along dimension 0.
    pub fn names(&self, dimension: usize) -> Option<Vec<Option<&str>>> {
        Some(self.view().names_along(dimension)?.iter().map(Option::as_deref).collect())
    }

    /// The cells, column by column, with `NA` as `None`.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<M::Item<'_>>> + DoubleEndedIterator
    where
        M: Atomic,
    {
        let cells = self.store.cells();
        (0..self.len()).map(move |index| M::read(cells, index))
    }

    /// The same, collected.
    ///
    /// ```
    /// assert_eq!(rshape::r! { c(1, NA) > 0 }.to_vec(), [Some(true), None]);
    /// ```
    // With `M::Item` in the signature, a wrong mode would give rustc's message rather than that of `Atomic`.
    pub fn to_vec<'a, Item>(&'a self) -> Vec<Option<Item>>
    where
        M: Atomic<Item<'a> = Item>,
    {
        self.iter().collect()
    }

    /// The cells in place, column by column. `NA` is a NaN among doubles and `i32::MIN` among integers.
    pub fn as_slice<Number>(&self) -> &[Number]
    where
        M: Numeric<Number = Number>,
    {
        M::slice(self.store.cells())
    }

    /// The cells as [`as_slice`](Self::as_slice) has them, without a copy if they are on the heap.
    pub fn into_vec<Number>(self) -> Vec<Number>
    where
        M: Numeric<Number = Number>,
    {
        M::unwrap(self.store.into_data())
    }

    /// Checks that the value has another mode and shape, and gives it that type.
    ///
    /// ```
    /// use rshape::{Double, Vector, VectorOf};
    ///
    /// let data = VectorOf::from(vec![1.0, 2.0, 3.0]);
    /// let error = data.clone().refine::<Vector<Double, 2>>().unwrap_err();
    /// assert_eq!(error.message(), "the value is double[3], but double[2] was asked for");
    /// let three: Vector<Double, 3> = data.refine()?;
    /// # Ok::<(), rshape::Error>(())
    /// ```
    pub fn refine<T: Refined>(self) -> Result<T> {
        T::check(self)
    }

    /// Forgets what the type knows of the contents, which leaves a type that the aliases can name.
    pub fn plain(self) -> Value<M, S> {
        self.knowing()
    }

    /// Forgets the mode and the shape, so that every rule on the value is checked at run time.
    pub fn erase(self) -> Value<AnyMode, AnyShape> {
        self.cast()
    }
}

impl<M: Atomic, K> Value<M, Len<U1>, K> {
    /// The one cell, or `None` for `NA`.
    pub fn scalar(&self) -> Option<M::Item<'_>> {
        M::read(self.store.cells(), 0)
    }
}

impl<M: Mode, E: super::Extent, K> Value<M, Len<E>, K> {
    /// Forgets the length, so that the rules on it are checked at run time.
    pub fn forget_length(self) -> Value<M, Len<Unknown>> {
        self.cast()
    }
}

/// A type that [`Value::refine`] can check for: any [`Value`] that claims nothing of its contents.
pub trait Refined: Sized + super::operand::sealed::Sealed {
    #[doc(hidden)]
    fn check<M: Mode, S: Shape, K>(value: Value<M, S, K>) -> Result<Self>;
}

impl<Wanted: Checkable, WantedShape: Shape> Refined for Value<Wanted, WantedShape> {
    fn check<M: Mode, S: Shape, K>(value: Value<M, S, K>) -> Result<Self> {
        let view = value.view();
        let (mode, length, dim) = (view.mode_name(), view.len(), crate::storage::Extents::from_slice(view.dim));
        // The integers of a factor are no numbers.
        let fits = view.levels().is_none() || Wanted::NAME != "integer";
        Self::admit(value.into_dynamic()).filter(|_| fits).ok_or_else(|| {
            let (found, wanted) = (super::value::extents(&dim, length), WantedShape::describe());
            Error::new(format!("the value is {mode}[{found}], but {}[{wanted}] was asked for", Wanted::NAME))
        })
    }
}

/// A mode that a run-time check can confirm. A function's cannot be, since it says what the function's body is.
pub trait Checkable: Mode {
    /// Its name in messages.
    const NAME: &str;
}

macro_rules! checkable {
    ($($mode:ty => $name:literal),*) => {$(
        impl Checkable for $mode {
            const NAME: &str = $name;
        }
    )*};
}
checkable! {
    crate::types::Null => "NULL", Logical => "logical", Integer => "integer", Double => "double",
    Character => "character", AnyMode => "any mode"
}
