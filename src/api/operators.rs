//! Rust's operators as R's, by value and by reference. `%` is `%%`; Rust's `^` is left alone, as it binds too loosely.

use super::op;
use crate::faults::Holds;
use crate::typelevel::Term;
use crate::values::fused::{Applied, Binary, Cellwise, Leaf, LeafOf, Unary};
use crate::values::{Infer, Key, Mode, Operand, Output, Scalar, Shape, Value, or_panic};
use crate::{Double, Integer};
use std::ops;

#[track_caller]
#[inline]
fn binary<Op, A, B>(left: &A, right: &B) -> Op::Output
where
    Op: Cellwise + Copy + Infer<(A::Key, B::Key)>,
    A: Operand,
    B: Operand,
{
    or_panic(left.with_view(|left| {
        right.with_view(|right| {
            let (left, right) = (LeafOf::<<A::Key as Key>::Ty>::new(left), LeafOf::<<B::Key as Key>::Ty>::new(right));
            Op::fuse(Binary::<Op, _, _>::new(left, right, None))
        })
    }))
    .value
}

macro_rules! binary {
    (@impl $trait:ident $method:ident $op:ident, [$($generics:tt)*] $left:ty, $left_key:ty, $right:ty, $right_key:ty) => {
        impl<M: Mode, S: Shape, K: Term, $($generics)*> ops::$trait<$right> for $left
        where
            op::$op: Infer<($left_key, $right_key), Verdict: Holds>,
        {
            type Output = Output<op::$op, ($left_key, $right_key)>;

            #[track_caller]
            #[inline]
            fn $method(self, right: $right) -> Self::Output {
                binary::<op::$op, $left, $right>(&self, &right)
            }
        }
    };
    ($($trait:ident $method:ident $op:ident,)*) => {$(
        binary!(@impl $trait $method $op, [B: Operand] Value<M, S, K>, Value<M, S, K>, B, B::Key);
        binary!(@impl $trait $method $op, [B: Operand] &Value<M, S, K>, Value<M, S, K>, B, B::Key);
        binary!(@impl $trait $method $op, [] f64, Scalar<Double>, Value<M, S, K>, Value<M, S, K>);
        binary!(@impl $trait $method $op, [] f64, Scalar<Double>, &Value<M, S, K>, Value<M, S, K>);
        binary!(@impl $trait $method $op, [] i32, Scalar<Integer>, Value<M, S, K>, Value<M, S, K>);
        binary!(@impl $trait $method $op, [] i32, Scalar<Integer>, &Value<M, S, K>, Value<M, S, K>);
    )*};
}

binary! {
    Add add Add,
    Sub sub Subtract,
    Mul mul Multiply,
    Div div Divide,
    Rem rem Modulo,
    BitAnd bitand And,
    BitOr bitor Or,
}

#[track_caller]
#[inline]
fn unary<Op, M: Mode, S: Shape, K>(operand: &Value<M, S, K>) -> Op::Output
where
    Op: Unary + Copy + Infer<(Value<M, S, K>,)>,
{
    or_panic(Op::fuse(Applied::<Op, _>::new(Leaf::<M, S>::new(operand.view()), None))).value
}

/// Nothing implements this. Under an operator that does not apply, rustc prints the innermost bound that failed, which
/// in generic code is a half-run rule of 100 KB. With a second impl to choose from, it stops at the choice.
pub trait Decoy {}

macro_rules! unary {
    ($($trait:ident $method:ident $op:ident for $type:ty,)*) => {$(
        impl<M: Mode, S: Shape, K: Term> ops::$trait for $type
        where
            op::$op: Infer<(Value<M, S, K>,), Verdict: Holds>,
        {
            type Output = Output<op::$op, (Value<M, S, K>,)>;

            #[track_caller]
            #[inline]
            fn $method(self) -> Self::Output {
                unary::<op::$op, M, S, K>(&self)
            }
        }

        #[doc(hidden)]
        impl<M: Mode, S: Shape, K> ops::$trait for $type
        where
            for<'any> (): Decoy,
        {
            type Output = ();

            fn $method(self) {}
        }
    )*};
}

unary! {
    Neg neg Subtract for Value<M, S, K>,
    Neg neg Subtract for &Value<M, S, K>,
    Not not Not for Value<M, S, K>,
    Not not Not for &Value<M, S, K>,
}
