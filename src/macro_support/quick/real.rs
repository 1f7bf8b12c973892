//! One number of any mode, as a double.

use super::super::{Owned, Witness};
use super::Whole;
use crate::kernels::elementwise::arithmetic::{int_divide_cell, modulo_cell, power_cell};
use crate::storage::{Cells, Dynamic, NA_INTEGER, View};
use crate::values::{Mode, Shape, Stored, Value};
use std::num::NonZeroU8;

/// A numeric mode. Each has the bits of those below it, so that the higher of two is their `|`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rank(NonZeroU8);

impl Rank {
    /// Logical.
    pub const LOGICAL: Self = Self(NonZeroU8::new(1).unwrap());
    /// Integer.
    pub const INTEGER: Self = Self(NonZeroU8::new(3).unwrap());
    /// Double.
    pub const DOUBLE: Self = Self(NonZeroU8::new(7).unwrap());

    #[inline(always)]
    pub(super) fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub(super) fn is(self, other: Self) -> bool {
        self.0.get() == other.0.get()
    }

    /// It asks for one bit, so the compiler knows the answer as soon as one operand is a double.
    #[inline(always)]
    pub(super) fn is_double(self) -> bool {
        self.0.get() & 4 != 0
    }
}

/// A vector of length 1 without names or dimensions. Only a double can be `NA`.
#[derive(Clone, Copy)]
pub struct Real {
    pub(super) value: f64,
    pub(super) rank: Rank,
}

impl Real {
    /// A literal.
    #[inline(always)]
    pub const fn new(value: f64, rank: Rank) -> Self {
        Self { value, rank }
    }

    /// The number that `x` is.
    #[inline]
    pub fn of(x: View<'_>) -> Option<Self> {
        match x.cells {
            _ if x.names.is_some() || !x.dim.is_empty() => None,
            Cells::Double(&[cell]) => Some(Self::double(cell)),
            Cells::Integer(&[cell]) => Self::from_cell(cell, Rank::INTEGER),
            Cells::Logical(&[cell]) => Self::from_cell(cell, Rank::LOGICAL),
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn from_cell(cell: i32, rank: Rank) -> Option<Self> {
        if cell == NA_INTEGER { None } else { Some(Self { value: cell as f64, rank }) }
    }

    #[inline(always)]
    fn double(value: f64) -> Self {
        Self { value, rank: Rank::DOUBLE }
    }

    #[inline(always)]
    pub(super) fn logical(holds: bool) -> Self {
        Self { value: if holds { 1.0 } else { 0.0 }, rank: Rank::LOGICAL }
    }

    /// The result of arithmetic that is integer unless an operand is double.
    #[inline(always)]
    fn counted(value: f64, operands: Rank) -> Option<Self> {
        match operands.or(Rank::INTEGER) {
            rank if rank.is_double() => Some(Self { value, rank }),
            // Adding 0 turns -0, which no integer is, into 0.
            rank if value.abs() <= i32::MAX as f64 => Some(Self { value: value + 0.0, rank }),
            _ => None,
        }
    }

    /// The number as a value, whose type admits it.
    pub(crate) fn stored<M: Mode, S: Shape>(self) -> Value<M, S> {
        match self.rank {
            Rank::LOGICAL => Value::number(Cells::Logical(&[self.value as i32])),
            Rank::INTEGER => Value::number(Cells::Integer(&[self.value as i32])),
            _ => Value::number(Cells::Double(&[self.value])),
        }
    }

    /// The number as the result of a function.
    pub fn into_dynamic(self) -> Dynamic {
        self.stored::<crate::types::AnyMode, crate::types::AnyShape>().into_dynamic()
    }

    /// The number as a condition.
    #[inline(always)]
    pub fn truth(self) -> Option<bool> {
        if self.value.is_nan() { None } else { Some(self.value != 0.0) }
    }

    /// The same number, if it is whole. No integer is -0.
    #[inline(always)]
    pub fn whole(self) -> Option<Whole> {
        let value = self.value as i32;
        let is_same = (value as f64).to_bits() == self.value.to_bits() && !self.rank.is(Rank::LOGICAL);
        if is_same { Whole::checked(value as i64, self.rank) } else { None }
    }

    /// The number as a subscript, which loses its fraction. `NA` becomes 0, which selects no cell.
    #[inline(always)]
    pub fn position(self) -> Option<Whole> {
        if self.rank.is(Rank::LOGICAL) { None } else { Some(Whole::new(self.value as i32 as i64, self.rank)) }
    }

    #[inline(always)]
    fn compared(self, other: Self, holds: bool) -> Option<Self> {
        if self.value.is_nan() | other.value.is_nan() { None } else { Some(Self::logical(holds)) }
    }

    /// The same for a relation that no `NaN` is in, so that where it holds nothing more is tested.
    #[inline(always)]
    fn related(self, other: Self, holds: bool) -> Option<Self> {
        if holds { Some(Self::logical(true)) } else { self.compared(other, false) }
    }

    #[inline(always)]
    fn chosen(self, other: Self, takes_other: bool) -> Option<Self> {
        let value = if takes_other { other.value } else { self.value };
        let rank = self.rank.or(other.rank).or(Rank::INTEGER);
        if self.value.is_nan() | other.value.is_nan() { None } else { Some(Self { value, rank }) }
    }

    /// `%%`, short of the quotients at which R warns that accuracy is lost.
    #[inline]
    fn remainder(self, other: Self) -> Option<Self> {
        let is_accurate = self.value.abs() < other.value.abs() * 1e15;
        if is_accurate { Self::counted(modulo_cell(self.value, other.value), self.rank.or(other.rank)) } else { None }
    }

    /// The result of a mathematical function. R warns of a new NaN.
    #[inline(always)]
    fn maths(value: f64) -> Option<Self> {
        if value.is_nan() { None } else { Some(Self::double(value)) }
    }
}

/// Defines a method for each base function, under the function's Rust name.
macro_rules! functions {
    ($($name:ident($x:ident $(, $y:ident)?) = $result:expr;)*) => {
        #[allow(clippy::should_implement_trait, reason = "these are R's functions, and may give up")]
        impl Real {$(
            #[doc = concat!("R's function that Rust calls `", stringify!($name), "`.")]
            #[inline(always)]
            pub fn $name($x: Self $(, $y: Self)?) -> Option<Self> {
                $result
            }
        )*}
    };
}

functions! {
    add(x, y) = Self::counted(x.value + y.value, x.rank.or(y.rank));
    subtract(x, y) = Self::counted(x.value - y.value, x.rank.or(y.rank));
    multiply(x, y) = Self::counted(x.value * y.value, x.rank.or(y.rank));
    divide(x, y) = Some(Self::double(x.value / y.value));
    power(x, y) = Some(Self::double(power_cell(x.value, y.value)));
    modulo(x, y) = x.remainder(y);
    int_divide(x, y) = Self::counted(int_divide_cell(x.value, y.value), x.rank.or(y.rank));
    negate(x) = Self::counted(-x.value, x.rank);
    abs(x) = Self::counted(x.value.abs(), x.rank);

    eq(x, y) = x.related(y, x.value == y.value);
    ne(x, y) = x.compared(y, x.value != y.value);
    lt(x, y) = x.related(y, x.value < y.value);
    le(x, y) = x.related(y, x.value <= y.value);
    gt(x, y) = x.related(y, x.value > y.value);
    ge(x, y) = x.related(y, x.value >= y.value);
    and(x, y) = x.compared(y, (x.value != 0.0) & (y.value != 0.0));
    or(x, y) = x.compared(y, (x.value != 0.0) | (y.value != 0.0));
    not(x) = x.compared(x, x.value == 0.0);
    min(x, y) = x.chosen(y, y.value < x.value);
    max(x, y) = x.chosen(y, y.value > x.value);

    is_na(x) = Some(Self::logical(x.value.is_nan()));
    is_finite(x) = Some(Self::logical(x.value.is_finite()));
    as_logical(x) = x.compared(x, x.value != 0.0);
    as_integer(x) = Self::counted(x.value.trunc(), Rank::INTEGER);
    as_numeric(x) = Some(Self::double(x.value));

    sqrt(x) = Self::maths(x.value.sqrt());
    exp(x) = Self::maths(x.value.exp());
    log(x) = Self::maths(x.value.ln());
    log2(x) = Self::maths(x.value.log2());
    log10(x) = Self::maths(x.value.log10());
    sin(x) = Self::maths(x.value.sin());
    cos(x) = Self::maths(x.value.cos());
    tan(x) = Self::maths(x.value.tan());
    atan(x) = Self::maths(x.value.atan());
    tanh(x) = Self::maths(x.value.tanh());
    floor(x) = Self::maths(x.value.floor());
    ceiling(x) = Self::maths(x.value.ceil());
    trunc(x) = Self::maths(x.value.trunc());
}

impl<T: Stored> Witness<T> {
    /// Stores a number that has this type.
    #[inline]
    pub fn number(self, number: Real) -> Owned<T> {
        number.stored()
    }
}
