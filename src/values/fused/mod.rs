//! Chains of element-wise operators, run in one pass with one allocation.
//!
//! A chain is a tree whose type spells the expression, so that it compiles to one loop. Every cell travels as a double,
//! which holds integers and logicals exactly. What the loop does not cover (names, strings, errors, recycling of
//! a length that the type does not give) goes operator by operator through the kernels.

mod leaf;
mod operator;

pub use leaf::{Leaf, LeafOf};
pub use operator::{Applied, Binary, Cellwise, Unary, run_kernel};

use super::{Done, Kind, Mode, Shape, Value, done};
use crate::faults::{Result, warn};
use crate::storage::{Dynamic, View};
use std::cell::Cell;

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

/// A tree that is ready for the loop. Its methods take `DOUBLES` as a promise that [`has_doubles`](Self::has_doubles).
pub trait Lane {
    /// Whether the type of some leaf leaves its mode open, as in the body of a function.
    const OPEN: bool;
    /// Whether all such leaves hold doubles.
    fn has_doubles(&self) -> bool;
    /// The kind of its cells.
    fn kind<const DOUBLES: bool>(&self) -> Kind;
    /// One of them.
    fn at<const DOUBLES: bool>(&self, index: usize, warnings: &Warnings) -> f64;
}

/// A leaf, or a kernel's result.
pub enum Partial<'a> {
    /// A leaf.
    Borrowed(View<'a>),
    /// A kernel's result.
    Owned(Dynamic),
}

impl Partial<'_> {
    /// Borrows it.
    pub fn view(&self) -> View<'_> {
        match self {
            Self::Borrowed(view) => *view,
            Self::Owned(value) => value.view(),
        }
    }

    /// Takes it, or copies a leaf.
    pub fn into_dynamic(self) -> Dynamic {
        match self {
            Self::Borrowed(view) => view.to_dynamic(),
            Self::Owned(value) => value,
        }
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
fn one_pass<'a, M: Mode, S: Shape, C: Chain<'a>>(chain: C) -> Option<Value<M, S>> {
    let (length, dim) = Some(chain.extent()).filter(|&(length, _)| length > 0)?;
    let (lane, warnings) = (chain.lane(length, dim)?, &Warnings::default());
    // Behind a reference, the lane might overlap the result, and the loop would not vectorise.
    let value = if C::Lane::OPEN && lane.has_doubles() {
        Value::computed(lane.kind::<true>(), dim, length, move |index| lane.at::<true>(index, warnings))?
    } else {
        Value::computed(lane.kind::<false>(), dim, length, move |index| lane.at::<false>(index, warnings))?
    };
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
    Value::adopt(chain.stepwise().map(Partial::into_dynamic))
}
