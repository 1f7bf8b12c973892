//! Rust data as R values.

use super::aliases::{Matrix, Scalar, Size, Vector, VectorOf};
use super::construct::buffer;
use super::operand::sealed::Sealed;
use super::operand::{Held, Holder, Key, Operand};
use super::{MatrixOf, Mode, Value};
use crate::kernels::common::buffer::cell_count;
use crate::storage::{Buffer, Cells, Data, Dynamic, NA_DOUBLE, NA_INTEGER, View};
use crate::types::{Character, Double, Integer, Logical};
use rshape_runtime::faults::{DimsMismatch, Result};
use std::slice;

/// A Rust type that is one cell of an R vector: `f64`, `i32`, `bool`, `&str`, `String`, or an `Option` of one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a cell of an R vector",
    label = "R takes `f64`, `i32`, `bool` and `&str`, and their `Option`s",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Cell: Sealed + Sized {
    /// The mode of a vector of these.
    type Mode: Mode;
    #[doc(hidden)]
    type Holder<'a>: Holder
    where
        Self: 'a;
    #[doc(hidden)]
    fn hold_all(cells: &[Self]) -> Self::Holder<'_>;
    /// Collects cells, with `None` as `NA`.
    #[doc(hidden)]
    fn gather(cells: impl ExactSizeIterator<Item = Option<Self>>) -> Data;
    #[doc(hidden)]
    fn into_data(cells: Vec<Self>) -> Data {
        Self::hold_all(&cells).view().cells.to_data()
    }
}

macro_rules! borrowed {
    ($($type:ty => $mode:ident, $na:ident),*) => {$(
        impl Cell for $type {
            type Mode = $mode;
            type Holder<'a> = View<'a>;

            #[inline]
            fn hold_all(cells: &[Self]) -> View<'_> {
                View::plain(Cells::$mode(cells))
            }

            #[inline]
            fn gather(cells: impl ExactSizeIterator<Item = Option<Self>>) -> Data {
                Data::$mode(buffer(cells.map(|cell| cell.unwrap_or($na))))
            }

            fn into_data(cells: Vec<Self>) -> Data {
                Data::$mode(Buffer::from_vec(cells))
            }
        }
    )*};
}
borrowed!(f64 => Double, NA_DOUBLE, i32 => Integer, NA_INTEGER);

macro_rules! converted {
    ($($type:ty => $mode:ident, $na:expr, $convert:expr;)*) => {$(
        impl Cell for $type {
            type Mode = $mode;
            type Holder<'a> = Dynamic where Self: 'a;

            fn hold_all(cells: &[Self]) -> Dynamic {
                Data::$mode(cells.iter().map($convert).collect()).into()
            }

            fn gather(cells: impl ExactSizeIterator<Item = Option<Self>>) -> Data {
                Data::$mode(cells.map(|cell| cell.as_ref().map_or($na, $convert)).collect())
            }
        }
    )*};
}
converted! {
    Option<f64> => Double, NA_DOUBLE, |cell| cell.unwrap_or(NA_DOUBLE);
    Option<i32> => Integer, NA_INTEGER, |cell| cell.unwrap_or(NA_INTEGER);
    bool => Logical, NA_INTEGER, |&cell| i32::from(cell);
    Option<bool> => Logical, NA_INTEGER, |cell| cell.map_or(NA_INTEGER, i32::from);
    &str => Character, None, |&cell| Some(cell.into());
    Option<&str> => Character, None, |cell| cell.map(Into::into);
    String => Character, None, |cell| Some(cell.as_str().into());
    Option<String> => Character, None, |cell| cell.as_deref().map(Into::into);
}

macro_rules! operands {
    ($([$($generics:tt)*] $type:ty $(where $size:ident)? => $key:ty, $holder:ty, |$this:ident| $hold:expr;)*) => {$(
        impl<$($generics)*> Sealed for $type {}

        impl<$($generics)*> Held for $type $(where (): Size<$size>)? {
            type Ty = <$key as Key>::Ty;
            type Holder<'a> = $holder where Self: 'a;

            #[inline]
            fn hold(&self) -> Self::Holder<'_> {
                let $this = self;
                $hold
            }
        }

        impl<$($generics)*> Operand for $type $(where (): Size<$size>)? {
            type Key = $key;

            #[inline]
            fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T {
                then(self.hold().view())
            }
        }
    )*};
}

macro_rules! scalars {
    ($($type:ty),*) => {
        operands! {$(
            [] $type => Scalar<<$type as Cell>::Mode>, <$type as Cell>::Holder<'a>, |cell| Cell::hold_all(slice::from_ref(cell));
        )*}
    };
}
scalars!(f64, i32, bool, String, Option<f64>, Option<i32>, Option<bool>, Option<String>);

operands! {
    [] str => Scalar<Character>, Dynamic, |text| Cell::hold_all(&[text]);
    [] Option<&str> => Scalar<Character>, Dynamic, |text| Cell::hold_all(&[*text]);
    [C: Cell] [C] => VectorOf<C::Mode>, C::Holder<'a>, |cells| C::hold_all(cells);
    [C: Cell] Vec<C> => VectorOf<C::Mode>, C::Holder<'a>, |cells| C::hold_all(cells);
    [C: Cell, const N: usize] [C; N] where N => Vector<C::Mode, N>, C::Holder<'a>, |cells| C::hold_all(cells);
}

/// A vector with the length of the array.
///
/// ```
/// let v = rshape::vector([Some(1.5), None]);
/// assert_eq!(v.to_string(), "[1] 1.5  NA");
/// ```
pub fn vector<C: Cell, const N: usize>(cells: [C; N]) -> Vector<C::Mode, N>
where
    (): Size<N>,
{
    Value::promised(C::hold_all(&cells).view().to_dynamic())
}

/// A matrix, written row by row.
///
/// ```
/// let m = rshape::rows([[1, 2, 3], [4, 5, 6]]);
/// assert_eq!((m.dim(), m.as_slice()), (&[2, 3][..], &[1, 4, 2, 5, 3, 6][..]));
/// ```
pub fn rows<C: Cell + Clone, const ROWS: usize, const COLUMNS: usize>(
    rows: [[C; COLUMNS]; ROWS],
) -> Matrix<C::Mode, ROWS, COLUMNS>
where
    (): Size<ROWS>,
    (): Size<COLUMNS>,
{
    let cells: Buffer<C> = (0..COLUMNS).flat_map(|column| rows.iter().map(move |row| row[column].clone())).collect();
    let data = C::hold_all(&cells).view().cells.to_data();
    Value::promised(Dynamic { data, dim: [ROWS, COLUMNS][..].into(), names: None })
}

/// Takes over a `Vec`; one of `f64` or `i32` is not copied.
impl<C: Cell> From<Vec<C>> for VectorOf<C::Mode> {
    fn from(cells: Vec<C>) -> Self {
        Value::promised(C::into_data(cells).into())
    }
}

impl<C: Cell> FromIterator<C> for VectorOf<C::Mode> {
    fn from_iter<I: IntoIterator<Item = C>>(cells: I) -> Self {
        Vec::from_iter(cells).into()
    }
}

impl<M: Mode> MatrixOf<M> {
    /// A matrix from cells listed column by column. Fails unless there are `rows * columns` of them.
    ///
    /// ```
    /// let m = rshape::MatrixOf::from_columns(2, 2, vec![1.0, 2.0, 3.0, 4.0])?;
    /// assert_eq!(rshape::r! { m[1, 2] }.scalar(), Some(3.0));
    /// # Ok::<(), rshape::Error>(())
    /// ```
    pub fn from_columns<C: Cell<Mode = M>>(rows: usize, columns: usize, cells: Vec<C>) -> Result<Self> {
        match cell_count(&[rows, columns])? {
            count if count != cells.len() => Err(DimsMismatch::error(count, cells.len())),
            _ => Self::adopt(Ok(Dynamic { data: C::into_data(cells), dim: [rows, columns][..].into(), names: None })),
        }
    }
}
