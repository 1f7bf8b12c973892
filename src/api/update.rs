//! `+=` and its kin, `Sum` and `Product`: operators whose result keeps the type of their left side.

use super::op;
use super::operators::Decoy;
use crate::faults::{Holds, Result};
use crate::storage::{Cells, View};
use crate::typelevel::prelude::SameTag;
use crate::typelevel::{False, Term, True, type_fn};
use crate::types::{AnyMode, Differ, Dim, Faulty, Len, LengthOf, ModeOf, ShapeOf};
use crate::values::fused::Cellwise;
use crate::values::{Changeable, Infer, Kernel, Key, Mode, Numeric, Operand, Output, Shape, Value, or_panic};
use std::borrow::Borrow;
use std::{iter, ops};

type_fn! {
    /// Whether a result of type `new` may turn out to have the mode and shape of `old`.
    fn MayKeep(old, new) {
        let same_mode = SameTag(ModeOf(old), ModeOf(new)) || ModeOf(old) is AnyMode || ModeOf(new) is AnyMode;
        let gains_dim = ShapeOf(old) is Len && ShapeOf(new) is Dim;
        // A fault has an error of its own.
        ModeOf(new) is Faulty || same_mode && !gains_dim && !Differ(LengthOf(old), LengthOf(new))
    }
}

/// `MayKeep` for the values `Self` and `New`, with a short error where a type parameter stops it.
#[diagnostic::on_unimplemented(
    message = "this assignment needs a bound, because the type of an operand is generic",
    label = "add the operator's own trait, as in `where A: for<'b> AddAssign<&'b B>`",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Becomes<New> {
    /// `True` or `False`.
    type Keeps;
}

#[diagnostic::do_not_recommend]
impl<Old: Key, New: Key> Becomes<New> for Old
where
    MayKeep<Old::Ty, New::Ty>: Decided,
{
    type Keeps = MayKeep<Old::Ty, New::Ty>;
}

#[diagnostic::do_not_recommend]
impl<Old, New> Becomes<New> for Old
where
    for<'any> (): Decoy,
{
    type Keeps = False;
}

/// A boolean that has been computed.
pub trait Decided {}
impl Decided for True {}
impl Decided for False {}

/// The proposition that `MayKeep` gave `True`.
#[diagnostic::on_unimplemented(
    message = "this assignment would change the mode or the shape of its left side",
    label = "give the result a variable of its own, as in `let x = x + y`",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Kept {}

#[diagnostic::do_not_recommend]
impl Kept for True {}

/// Changes doubles where they lie, in the common case of one number or as many on the right. Says whether it did.
#[inline]
fn in_place<Op: Cellwise, M: Mode, S: Shape, K: Changeable>(left: &mut Value<M, S, K>, right: View<'_>) -> bool {
    let fits = right.names.is_none() && (right.dim.is_empty() || right.dim == left.dim());
    match (left.doubles_mut().filter(|cells| fits && !cells.is_empty()), right.cells) {
        (Some(cells), Cells::Double(&[other])) => cells.iter_mut().for_each(|cell| *cell = Op::cell(*cell, other)),
        (Some(cells), Cells::Double(others)) if others.len() == cells.len() => {
            cells.iter_mut().zip(others).for_each(|(cell, &other)| *cell = Op::cell(*cell, other));
        }
        _ => return false,
    }
    true
}

/// `left = left op right`, which fails rather than change the mode or an extent, even one that the type leaves open.
#[inline]
fn update<Op, M: Mode, S: Shape, K: Changeable>(left: &mut Value<M, S, K>, right: View<'_>) -> Result<()>
where
    Op: Cellwise + Kernel,
{
    if in_place::<Op, M, S, K>(left, right) { Ok(()) } else { left.overwrite(Op::run(&[left.view(), right])?) }
}

macro_rules! assignments {
    ($($trait:ident $method:ident $op:ident,)*) => {$(
        /// R's operator, with its recycling. It never changes the mode or shape of its left side, and panics where the
        /// types leave that open and it would.
        impl<M: Mode, S: Shape, K: Term + Changeable, B: Operand> ops::$trait<B> for Value<M, S, K>
        where
            op::$op: Infer<(Self, B::Key), Verdict: Holds>,
            Self: Becomes<Output<op::$op, (Self, B::Key)>, Keeps: Kept>,
        {
            #[track_caller]
            #[inline]
            fn $method(&mut self, right: B) {
                or_panic(right.with_view(|right| update::<op::$op, M, S, K>(self, right)));
            }
        }
    )*};
}

assignments! {
    AddAssign add_assign Add,
    SubAssign sub_assign Subtract,
    MulAssign mul_assign Multiply,
    DivAssign div_assign Divide,
    RemAssign rem_assign Modulo,
    BitAndAssign bitand_assign And,
    BitOrAssign bitor_assign Or,
}

/// Combines values from left to right. With none, every cell of the smallest shape is `neutral`.
#[track_caller]
fn reduce<Op: Cellwise + Kernel, M: Numeric, S: Shape, K>(
    mut items: impl Iterator<Item: Borrow<Value<M, S, K>>>,
    neutral: f64,
) -> Value<M, S> {
    let Some(first) = items.next() else { return Value::smallest(|_| neutral) };
    let mut result = first.borrow().clone().plain();
    for item in items {
        or_panic(update::<Op, M, S, _>(&mut result, item.borrow().view()));
    }
    result
}

macro_rules! reductions {
    ($($trait:ident $method:ident $op:ident from $neutral:literal of $item:ty,)*) => {$(
        /// Cell by cell, as by the assignment operator on the first value.
        impl<'a, M: Numeric, S: Shape, K> iter::$trait<$item> for Value<M, S> {
            #[track_caller]
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                reduce::<op::$op, M, S, K>(items, $neutral)
            }
        }
    )*};
}

reductions! {
    Sum sum Add from 0.0 of Value<M, S, K>,
    Sum sum Add from 0.0 of &'a Value<M, S, K>,
    Product product Multiply from 1.0 of Value<M, S, K>,
    Product product Multiply from 1.0 of &'a Value<M, S, K>,
}
