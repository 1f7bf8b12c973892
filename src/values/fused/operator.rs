//! The operators of a chain.

use super::{Chain, Lane, Partial, Warnings};
use crate::faults::{Result, Site};
use crate::storage::{Dynamic, NA_DOUBLE, View};
use crate::values::{Kernel, Kind};
use std::marker::PhantomData;

/// An operator on cells.
pub trait Cellwise: Kernel {
    /// Whether an integer result that is too large is an overflow, rather than a division by zero.
    const OVERFLOWS: bool = false;
    /// The kind of its result.
    fn kind(left: Kind, right: Kind) -> Kind;
    /// One cell of its result.
    fn cell(left: f64, right: f64) -> f64;
}

/// A function of one cell.
pub trait Unary: Kernel {
    /// Whether it can turn a number into NaN, which R warns of.
    const PARTIAL: bool = false;
    /// The kind of its result.
    fn kind(operand: Kind) -> Kind;
    /// One cell of its result.
    fn cell(operand: f64) -> f64;
}

/// An operator on two trees.
#[derive(Clone, Copy)]
pub struct Binary<Op, L, R> {
    left: L,
    right: R,
    site: Option<&'static Site>,
    operator: PhantomData<Op>,
}

/// A function of one tree.
#[derive(Clone, Copy)]
pub struct Applied<Op, X> {
    operand: X,
    site: Option<&'static Site>,
    operator: PhantomData<Op>,
}

impl<Op, L, R> Binary<Op, L, R> {
    /// `left Op right`.
    #[inline]
    pub fn new(left: L, right: R, site: Option<&'static Site>) -> Self {
        Self { left, right, site, operator: PhantomData }
    }
}

impl<Op, X> Applied<Op, X> {
    /// `Op(operand)`.
    #[inline]
    pub fn new(operand: X, site: Option<&'static Site>) -> Self {
        Self { operand, site, operator: PhantomData }
    }
}

/// Runs one operator of a chain by its kernel.
pub fn run_kernel(
    run: fn(&[View<'_>]) -> Result<Dynamic>,
    operands: &[View<'_>],
    site: Option<&'static Site>,
) -> Result<Partial<'static>> {
    run(operands).map(Partial::Owned).map_err(|error| if let Some(site) = site { error.at(site) } else { error })
}

impl<'a, Op: Cellwise + Copy, L: Chain<'a>, R: Chain<'a>> Chain<'a> for Binary<Op, L, R> {
    type Lane = Binary<Op, L::Lane, R::Lane>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn extent(&self) -> (usize, &'a [usize]) {
        let ((left, left_dim), (right, right_dim)) = (self.left.extent(), self.right.extent());
        (left.max(right), if left_dim.is_empty() { right_dim } else { left_dim })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lane(&self, length: usize, dim: &[usize]) -> Option<Self::Lane> {
        // Two short lengths may each divide the result's, and yet not recycle with each other.
        let (left, right) = (self.left.extent().0, self.right.extent().0);
        if left != length && right != length && !left.max(right).is_multiple_of(left.min(right)) {
            return None;
        }
        Some(Binary::new(self.left.lane(length, dim)?, self.right.lane(length, dim)?, None))
    }

    fn stepwise(self) -> Result<Partial<'a>> {
        run_kernel(Op::run, &[self.left.stepwise()?.view(), self.right.stepwise()?.view()], self.site)
    }
}

impl<Op: Cellwise, L: Lane, R: Lane> Lane for Binary<Op, L, R> {
    const OPEN: bool = L::OPEN || R::OPEN;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_doubles(&self) -> bool {
        self.left.has_doubles() && self.right.has_doubles()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind<const DOUBLES: bool>(&self) -> Kind {
        Op::kind(self.left.kind::<DOUBLES>(), self.right.kind::<DOUBLES>())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at<const DOUBLES: bool>(&self, index: usize, warnings: &Warnings) -> f64 {
        let cell = Op::cell(self.left.at::<DOUBLES>(index, warnings), self.right.at::<DOUBLES>(index, warnings));
        if self.kind::<DOUBLES>() != Kind::Integer {
            return cell;
        }
        let too_large = cell.abs() > f64::from(i32::MAX);
        warnings.overflow.set(warnings.overflow.get() | (Op::OVERFLOWS && too_large));
        // Adding 0 turns -0, which no integer is, into 0.
        if too_large || cell.is_nan() { NA_DOUBLE } else { cell + 0.0 }
    }
}

impl<'a, Op: Unary + Copy, X: Chain<'a>> Chain<'a> for Applied<Op, X> {
    type Lane = Applied<Op, X::Lane>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn extent(&self) -> (usize, &'a [usize]) {
        self.operand.extent()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lane(&self, length: usize, dim: &[usize]) -> Option<Self::Lane> {
        Some(Applied::new(self.operand.lane(length, dim)?, None))
    }

    fn stepwise(self) -> Result<Partial<'a>> {
        run_kernel(Op::run, &[self.operand.stepwise()?.view(), View::MISSING], self.site)
    }
}

impl<Op: Unary, X: Lane> Lane for Applied<Op, X> {
    const OPEN: bool = X::OPEN;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_doubles(&self) -> bool {
        self.operand.has_doubles()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind<const DOUBLES: bool>(&self) -> Kind {
        Op::kind(self.operand.kind::<DOUBLES>())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at<const DOUBLES: bool>(&self, index: usize, warnings: &Warnings) -> f64 {
        let operand = self.operand.at::<DOUBLES>(index, warnings);
        let cell = Op::cell(operand);
        if Op::PARTIAL {
            warnings.nan.set(warnings.nan.get() | (cell.is_nan() & !operand.is_nan()));
        }
        if self.kind::<DOUBLES>() == Kind::Integer { cell + 0.0 } else { cell }
    }
}
