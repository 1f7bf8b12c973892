//! Chains of element-wise operators, run in one pass with one allocation.
//!
//! A chain is a tree whose type spells the expression, so that it compiles to one loop. Every cell travels as a double,
//! which holds integers and logicals exactly. What the loop does not cover (names, strings, errors, recycling of
//! a length that the type does not give) goes operator by operator through the kernels.

use super::store::Kind;
use super::{Done, Kernel, Mode, Shape, Stored, Value, done};
use crate::faults::{Result, Site, warn};
use crate::storage::{Cells, Dynamic, NA_DOUBLE, View, integer_to_double};
use std::cell::Cell;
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

/// What R would warn of.
#[derive(Default)]
pub struct Warnings {
    overflow: Cell<bool>,
    nan: Cell<bool>,
}

/// A tree of element-wise operators.
pub trait Chain<'a>: Copy {
    /// The tree, cut to one length, for the loop.
    type Lane: Lane;
    /// The longest length among the leaves, and the first dimensions.
    fn extent(&self) -> (usize, &'a [usize]);
    /// The tree for a result with this length and these dimensions, if the loop covers it.
    fn lane(&self, length: usize, dim: &[usize]) -> Option<Self::Lane>;
    /// Runs the kernels instead.
    fn stepwise(self) -> Result<Partial<'a>>;
}

/// A tree that is ready for the loop.
pub trait Lane {
    /// The kind of its cells.
    fn kind(&self) -> Kind;
    /// One of them.
    fn at(&self, index: usize, warnings: &Warnings) -> f64;
}

/// A leaf, or a kernel's result.
pub enum Partial<'a> {
    /// A leaf.
    Borrowed(View<'a>),
    /// A kernel's result.
    Owned(Dynamic),
}

impl Partial<'_> {
    fn view(&self) -> View<'_> {
        match self {
            Self::Borrowed(view) => *view,
            Self::Owned(value) => value.view(),
        }
    }
}

/// An operand of mode `M` and shape `S`.
pub struct Leaf<'a, M, S>(View<'a>, PhantomData<(M, S)>);

/// A leaf's cells. The type says which field holds them, where it can, so that the loop has no test.
pub struct LeafLane<'a, M, S> {
    kind: Kind,
    repeated: Option<f64>,
    doubles: &'a [f64],
    integers: &'a [i32],
    types: PhantomData<(M, S)>,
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

impl<'a, M, S> Leaf<'a, M, S> {
    /// A view whose value has this mode and shape.
    #[inline]
    pub fn new(view: View<'a>) -> Self {
        Self(view, PhantomData)
    }
}

/// The leaf for a value of type `T`.
pub type LeafOf<'a, T> = Leaf<'a, <T as Stored>::Mode, <T as Stored>::Shape>;

impl<M, S> Clone for Leaf<'_, M, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M, S> Copy for Leaf<'_, M, S> {}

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

impl<'a, M: Mode, S: Shape> Chain<'a> for Leaf<'a, M, S> {
    type Lane = LeafLane<'a, M, S>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn extent(&self) -> (usize, &'a [usize]) {
        (self.0.len(), self.0.dim)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lane(&self, length: usize, dim: &[usize]) -> Option<Self::Lane> {
        let view = self.0;
        let (kind, doubles, integers): (_, &[f64], &[i32]) = match view.cells {
            Cells::Double(cells) => (Kind::Double, cells, &[]),
            Cells::Integer(cells) => (Kind::Integer, &[], cells),
            Cells::Logical(cells) => (Kind::Logical, &[], cells),
            _ => return None,
        };
        let repeats = (S::ANY || S::LONGEST == Some(1)) && view.len() == 1 && view.dim.is_empty();
        let fits = match S::PERIOD {
            Some(period) => view.len() == period && length.is_multiple_of(period),
            None => view.len() == length && (view.dim.is_empty() || view.dim.iter().eq(dim)),
        };
        let repeated = repeats.then(|| doubles.first().copied().unwrap_or_else(|| integer_to_double(integers[0])));
        (view.names.is_none() && (repeats || fits && S::LONGEST != Some(1))).then_some(LeafLane {
            kind,
            repeated,
            doubles,
            integers,
            types: PhantomData,
        })
    }

    fn stepwise(self) -> Result<Partial<'a>> {
        Ok(Partial::Borrowed(self.0))
    }
}

impl<M: Mode, S: Shape> Lane for LeafLane<'_, M, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&self) -> Kind {
        M::KIND.unwrap_or(self.kind)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at(&self, index: usize, _: &Warnings) -> f64 {
        let index = S::PERIOD.map_or(index, |period| index % period);
        match self.repeated {
            cell if S::LONGEST == Some(1) => cell.unwrap_or(NA_DOUBLE),
            Some(cell) if S::ANY => cell,
            _ if self.kind() == Kind::Double => self.doubles[index],
            _ => integer_to_double(self.integers[index]),
        }
    }
}

fn run_kernel(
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&self) -> Kind {
        Op::kind(self.left.kind(), self.right.kind())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at(&self, index: usize, warnings: &Warnings) -> f64 {
        let cell = Op::cell(self.left.at(index, warnings), self.right.at(index, warnings));
        if self.kind() != Kind::Integer {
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&self) -> Kind {
        Op::kind(self.operand.kind())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at(&self, index: usize, warnings: &Warnings) -> f64 {
        let operand = self.operand.at(index, warnings);
        let cell = Op::cell(operand);
        if Op::PARTIAL {
            warnings.nan.set(warnings.nan.get() | (cell.is_nan() & !operand.is_nan()));
        }
        if self.kind() == Kind::Integer { cell + 0.0 } else { cell }
    }
}

/// Runs a chain whose result has mode `M` and shape `S`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fuse<'a, M: Mode, S: Shape, K>(chain: impl Chain<'a>) -> Result<Done<Value<M, S, K>>> {
    done(match one_pass(chain) {
        Some(value) => value.knowing(),
        // The copy keeps the original out of memory on the path above.
        None => stepwise(std::hint::black_box(chain))?.reloaded().knowing(),
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn one_pass<'a, M: Mode, S: Shape>(chain: impl Chain<'a>) -> Option<Value<M, S>> {
    let (length, dim) = Some(chain.extent()).filter(|&(length, _)| length > 0)?;
    let (lane, warnings) = (chain.lane(length, dim)?, Warnings::default());
    let value = Value::from_fn(lane.kind(), dim, length, |index| lane.at(index, &warnings))?;
    if warnings.overflow.get() {
        warn("NAs produced by integer overflow");
    }
    if warnings.nan.get() {
        warn("NaNs produced");
    }
    Some(value)
}

#[cold]
#[inline(never)]
fn stepwise<'a, M: Mode, S: Shape>(chain: impl Chain<'a>) -> Result<Value<M, S>> {
    Value::adopt(chain.stepwise().map(|result| match result {
        Partial::Borrowed(view) => view.to_dynamic(),
        Partial::Owned(value) => value,
    }))
}
