//! One whole number, as a machine integer. Subscripts are computed in these, which saves converting each from a double.

use super::{Rank, Real};
use crate::storage::View;

/// An integer, or a double that an integer could hold. It is never `NA`.
#[derive(Clone, Copy)]
pub struct Whole {
    pub(super) value: i64,
    rank: Rank,
}

impl Whole {
    /// A literal.
    #[inline(always)]
    pub const fn new(value: i64, rank: Rank) -> Self {
        Self { value, rank }
    }

    /// The whole number that `x` is.
    #[inline]
    pub fn of(x: View<'_>) -> Option<Self> {
        Real::of(x)?.whole()
    }

    #[inline(always)]
    pub(super) fn checked(value: i64, rank: Rank) -> Option<Self> {
        const MOST: i64 = i32::MAX as i64;
        if value.wrapping_add(MOST) as u64 <= 2 * MOST as u64 { Some(Self { value, rank }) } else { None }
    }

    /// The same number, as Rust has it.
    #[inline(always)]
    pub fn get(self) -> i64 {
        self.value
    }

    /// The same number.
    #[inline(always)]
    pub fn real(self) -> Real {
        Real::new(self.value as f64, self.rank)
    }

    /// The number as a subscript that counts from 0. Zero and negative ones come out beyond any length.
    #[inline(always)]
    pub fn offset(self) -> usize {
        self.value.wrapping_sub(1) as usize
    }

    /// `x + y`.
    #[inline(always)]
    #[allow(clippy::should_implement_trait, reason = "this is R's function, and may give up")]
    pub fn add(x: Self, y: Self) -> Option<Self> {
        Self::checked(x.value + y.value, x.rank.or(y.rank))
    }

    /// `x - y`.
    #[inline(always)]
    pub fn subtract(x: Self, y: Self) -> Option<Self> {
        Self::checked(x.value - y.value, x.rank.or(y.rank))
    }

    /// `x + sign * y`, which is known not to overflow.
    #[inline(always)]
    pub fn plus(self, sign: i64, y: Self) -> Self {
        Self::new(self.value + sign * y.value, self.rank.or(y.rank))
    }

    /// `x * y`, unless that may be -0.
    #[inline(always)]
    pub fn multiply(x: Self, y: Self) -> Option<Self> {
        match x.value * y.value {
            0 if x.value | y.value < 0 => None,
            product => Self::checked(product, x.rank.or(y.rank)),
        }
    }

    /// `min(x, y)`.
    #[inline(always)]
    pub fn min(x: Self, y: Self) -> Option<Self> {
        Some(Self::new(x.value.min(y.value), x.rank.or(y.rank)))
    }

    /// `max(x, y)`.
    #[inline(always)]
    pub fn max(x: Self, y: Self) -> Option<Self> {
        Some(Self::new(x.value.max(y.value), x.rank.or(y.rank)))
    }
}

macro_rules! comparisons {
    ($($name:ident $operator:tt)*) => {
        impl Whole {$(
            #[doc = concat!("`x ", stringify!($operator), " y`.")]
            #[inline(always)]
            pub fn $name(x: Self, y: Self) -> Option<Real> {
                Some(Real::logical(x.value $operator y.value))
            }
        )*}
    };
}
comparisons!(eq == ne != lt < le <= gt > ge >=);
