//! The container that a mode chooses for its cells.

use crate::storage::{Buffer, Cells, Data, NA_INTEGER, Number, Numbers, Room, Text};
use crate::typelevel::Term;
use crate::types::{AnyMode, Character, Double, Faulty, Foreign, Function, Integer, Logical, Null};

/// A mode: [`Logical`], [`Integer`], [`Double`], [`Character`], [`Null`], [`AnyMode`], or that of an R function.
pub trait Mode: Term + 'static {
    #[doc(hidden)]
    type Store<R: Room>: Store;
    /// The kind of number in every value of this mode, if there is one.
    #[doc(hidden)]
    const KIND: Option<Kind> = None;
}

/// The three modes that arithmetic works on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Cells are 0, 1 or `NA`.
    Logical,
    /// Cells are whole or `NA`.
    Integer,
    /// Cells are any double.
    Double,
}

/// A value's cells.
pub trait Store: Clone + Send + Sync {
    /// Borrows them.
    fn cells(&self) -> Cells<'_>;
    /// Takes over a kernel's cells, if they have this mode.
    fn from_data(data: Data) -> Option<Self>;
    /// Hands them to a kernel.
    fn into_data(self) -> Data;

    /// The same cells, read one by one if they are inline.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reloaded(self) -> Self {
        self
    }

    /// Computes numbers of one kind, each as a double, if they have this mode.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_fn(_kind: Kind, _length: usize, _cell: impl FnMut(usize) -> f64) -> Option<Self> {
        None
    }

    /// The one number at `index`, if it has this mode.
    #[inline]
    fn pick(_cells: Cells<'_>, _index: usize) -> Option<Self> {
        None
    }

    /// Overwrites one number with the one in `value`, if that changes neither mode nor length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn set(&mut self, _index: usize, _value: Cells<'_>) -> bool {
        false
    }
}

#[inline]
fn whole(cell: f64) -> i32 {
    if cell.is_nan() { NA_INTEGER } else { cell as i32 }
}

#[inline]
fn put<T: Number>(cells: &mut impl Numbers<T>, index: usize, value: Option<T>) -> bool {
    value.is_some_and(|cell| cells.put(index, cell))
}

#[inline]
fn one_logical(value: Cells<'_>) -> Option<i32> {
    if let Cells::Logical(&[cell]) = value { Some(cell) } else { None }
}

#[inline]
fn one_integer(value: Cells<'_>) -> Option<i32> {
    if let Cells::Integer(&[cell]) = value { Some(cell) } else { one_logical(value) }
}

#[inline]
fn one_double(value: Cells<'_>) -> Option<f64> {
    if let Cells::Double(&[cell]) = value {
        Some(cell)
    } else {
        one_integer(value).map(crate::storage::integer_to_double)
    }
}

macro_rules! numbers {
    ($($mode:ident in $store:ident of $cell:ty, by $convert:expr, from $one:expr;)*) => {$(
        /// The cells of one numeric mode.
        #[derive(Clone)]
        pub struct $store<B>(pub(super) B);

        impl Mode for $mode {
            type Store<R: Room> = $store<R::Of<$cell>>;
            const KIND: Option<Kind> = Some(Kind::$mode);
        }

        impl<B: Numbers<$cell>> Store for $store<B> {
            #[inline]
            fn cells(&self) -> Cells<'_> {
                Cells::$mode(&self.0)
            }

            #[inline]
            fn from_data(data: Data) -> Option<Self> {
                if let Data::$mode(cells) = data { Some(Self(B::from_buffer(cells))) } else { None }
            }

            #[inline]
            fn into_data(self) -> Data {
                Data::$mode(self.0.into_buffer())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn reloaded(self) -> Self {
                Self(self.0.reloaded())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from_fn(kind: Kind, length: usize, mut cell: impl FnMut(usize) -> f64) -> Option<Self> {
                if kind == Kind::$mode { Some(Self(B::from_fn(length, move |index| $convert(cell(index))))) } else { None }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pick(cells: Cells<'_>, index: usize) -> Option<Self> {
                let Cells::$mode(cells) = cells else { return None };
                let cell = *cells.get(index)?;
                Some(Self(B::from_fn(1, |_| cell)))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn set(&mut self, index: usize, value: Cells<'_>) -> bool {
                put(&mut self.0, index, $one(value))
            }
        }
    )*};
}

numbers! {
    Logical in Logicals of i32, by whole, from one_logical;
    Integer in Integers of i32, by whole, from one_integer;
    Double in Doubles of f64, by std::convert::identity, from one_double;
}

impl Mode for Character {
    type Store<R: Room> = Vec<Text>;
}

impl Store for Vec<Text> {
    #[inline]
    fn cells(&self) -> Cells<'_> {
        Cells::Character(self)
    }

    fn from_data(data: Data) -> Option<Self> {
        if let Data::Character(cells) = data { Some(cells) } else { None }
    }

    fn into_data(self) -> Data {
        Data::Character(self)
    }
}

impl Mode for Null {
    type Store<R: Room> = ();
}

impl Store for () {
    #[inline]
    fn cells(&self) -> Cells<'_> {
        Cells::Null
    }

    fn from_data(data: Data) -> Option<Self> {
        matches!(data, Data::Null).then_some(())
    }

    fn into_data(self) -> Data {
        Data::Null
    }
}

macro_rules! tagged {
    ($([$($generics:tt)*] $mode:ty),*) => {$(
        impl<$($generics)*> Mode for $mode {
            type Store<R: Room> = Data;
        }
    )*};
}
tagged!([] AnyMode, [] Foreign, [] Faulty, [Code: Term + 'static, Signature: Term + 'static] Function<Code, Signature>);

impl Store for Data {
    #[inline]
    fn cells(&self) -> Cells<'_> {
        Data::cells(self)
    }

    #[inline]
    fn from_data(data: Data) -> Option<Self> {
        Some(data)
    }

    #[inline]
    fn into_data(self) -> Data {
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_fn(kind: Kind, length: usize, mut cell: impl FnMut(usize) -> f64) -> Option<Self> {
        Some(match kind {
            Kind::Double => Self::Double(Numbers::from_fn(length, cell)),
            _ => {
                let cells = Numbers::from_fn(length, move |index| whole(cell(index)));
                if kind == Kind::Logical { Self::Logical(cells) } else { Self::Integer(cells) }
            }
        })
    }

    #[inline]
    fn pick(cells: Cells<'_>, index: usize) -> Option<Self> {
        match cells {
            Cells::Logical(cells) => Some(Self::Logical(Buffer::from_slice(cells.get(index..=index)?))),
            Cells::Integer(cells) => Some(Self::Integer(Buffer::from_slice(cells.get(index..=index)?))),
            Cells::Double(cells) => Some(Self::Double(Buffer::from_slice(cells.get(index..=index)?))),
            _ => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn set(&mut self, index: usize, value: Cells<'_>) -> bool {
        match self {
            Self::Logical(cells) => put(cells, index, one_logical(value)),
            Self::Integer(cells) => put(cells, index, one_integer(value)),
            Self::Double(cells) => put(cells, index, one_double(value)),
            _ => false,
        }
    }
}
