//! The operations that keep a name. The lists here are trusted; `tests/existential.rs` tries each entry.

use super::sealed::Sealed;
use super::{Name, Named};
use crate::api::op;
use crate::faults::Holds;
use crate::typelevel::Term;
use crate::types::{Double, Integer, Len};
use crate::values::{Atomic, Infer, Mode, Operand, Operation, Output, Shape, Value, VectorOf};
use std::ops;
use typenum::U1;

/// What can stand beside a vector of length `N` and leave it that long: a vector of the same name, or a scalar.
#[diagnostic::on_unimplemented(
    message = "the lengths are not known to be equal",
    label = "expected a scalar, or a vector of `{N}`",
    note = "check them once, as in `let y = x.length().check(y.pack())?`"
)]
pub trait Alongside<N>: Operand {}

#[diagnostic::do_not_recommend]
impl<M: Mode, N: Name> Alongside<N> for Named<M, N> {}

#[diagnostic::do_not_recommend]
impl<M: Mode, N: Name> Alongside<N> for &Named<M, N> {}

macro_rules! scalars {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<N: Name, $($generics)*> Alongside<N> for $type {}
    )*};
}
scalars! {
    [] f64, [] i32, [] bool, [] &str,
    [M: Atomic, K: Term] Value<M, Len<U1>, K>,
    [M: Atomic, K: Term] &Value<M, Len<U1>, K>
}

/// A base function whose result is as long as its one argument.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to keep a vector's length",
    note = "call it on the vector as usual, and then `check` the result's length"
)]
pub trait KeepsLength: Sealed + Operation {}

/// A base function that works on two vectors cell by cell.
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to work cell by cell")]
pub trait Pairwise: Sealed + Operation {}

macro_rules! list {
    ($trait:ident: $($op:ident)*) => {$(
        impl Sealed for op::$op {}

        #[diagnostic::do_not_recommend]
        impl $trait for op::$op {}
    )*};
}

list! {
    KeepsLength: Not Abs Sign Sqrt Exp Log Sin Cos Tan Floor Ceiling Round Cumsum Cumprod Cummin Cummax Rev SeqAlong
    IsNa IsFinite AsLogical AsInteger AsNumeric AsCharacter
}

list! { Pairwise: Add Subtract Multiply Divide Power Modulo IntDivide Eq Ne Lt Le Gt Ge And Or Xor }

/// A result that can take a name. Every value can, so that a fault in the mode is the only error shown.
pub trait Nameable {
    /// Its mode.
    type Mode: Mode;
    /// It, as a vector of unknown length.
    fn into_vector(self) -> VectorOf<Self::Mode>;
}

impl<M: Mode, S: Shape, K> Nameable for Value<M, S, K> {
    type Mode = M;

    fn into_vector(self) -> VectorOf<M> {
        self.cast()
    }
}

type Kept<F, Args, N> = Named<<Output<F, Args> as Nameable>::Mode, N>;

impl<M: Mode, N: Name> Named<M, N> {
    /// Applies a base function that keeps the length, and so the name.
    ///
    /// ```
    /// use rshape::{existential::unpack, op};
    ///
    /// let before = unpack((), vec![1, 2, 3], |x| (x.map(op::Cumsum) - &x).pack());
    /// assert_eq!(before.as_slice(), [0, 1, 3]);
    /// ```
    #[track_caller]
    pub fn map<F>(&self, function: F) -> Kept<F, (VectorOf<M>,), N>
    where
        F: KeepsLength + Infer<(VectorOf<M>,), Verdict: Holds, Output: Nameable>,
    {
        Named::new(self.length(), function.call((self,)).into_vector())
    }

    /// Applies an operator that Rust cannot overload for vectors, such as `>` or `^`.
    ///
    /// ```
    /// use rshape::{existential::unpack, op};
    ///
    /// let rising = unpack((), vec![1, 2, 3], |x| x.zip(op::Gt, x.map(op::Rev)).pack());
    /// assert_eq!(rising.to_string(), "[1] FALSE FALSE  TRUE");
    /// ```
    #[track_caller]
    pub fn zip<F, B: Alongside<N>>(&self, operator: F, right: B) -> Kept<F, (VectorOf<M>, B::Key), N>
    where
        F: Pairwise + Infer<(VectorOf<M>, B::Key), Verdict: Holds, Output: Nameable>,
    {
        Named::new(self.length(), operator.call((self, right)).into_vector())
    }
}

macro_rules! binary {
    (@named $trait:ident $method:ident $op:ident, $left:ty) => {
        impl<M: Mode, N: Name, B: Alongside<N>> ops::$trait<B> for $left
        where
            op::$op: Infer<(VectorOf<M>, B::Key), Verdict: Holds, Output: Nameable>,
        {
            type Output = Kept<op::$op, (VectorOf<M>, B::Key), N>;

            #[track_caller]
            fn $method(self, right: B) -> Self::Output {
                self.zip(op::$op, right)
            }
        }
    };
    (@scalar $trait:ident $method:ident $op:ident, $left:ty, $mode:ty, $right:ty) => {
        impl<M: Mode, N: Name> ops::$trait<$right> for $left
        where
            op::$op: Infer<(VectorOf<$mode, U1>, VectorOf<M>), Verdict: Holds, Output: Nameable>,
        {
            type Output = Kept<op::$op, (VectorOf<$mode, U1>, VectorOf<M>), N>;

            #[track_caller]
            fn $method(self, right: $right) -> Self::Output {
                Named::new(right.length(), op::$op.call((self, right)).into_vector())
            }
        }
    };
    ($($trait:ident $method:ident $op:ident,)*) => {$(
        binary!(@named $trait $method $op, Named<M, N>);
        binary!(@named $trait $method $op, &Named<M, N>);
        binary!(@scalar $trait $method $op, f64, Double, Named<M, N>);
        binary!(@scalar $trait $method $op, f64, Double, &Named<M, N>);
        binary!(@scalar $trait $method $op, i32, Integer, Named<M, N>);
        binary!(@scalar $trait $method $op, i32, Integer, &Named<M, N>);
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

macro_rules! unary {
    ($($trait:ident $method:ident $op:ident for $type:ty,)*) => {$(
        impl<M: Mode, N: Name> ops::$trait for $type
        where
            op::$op: Infer<(VectorOf<M>,), Verdict: Holds, Output: Nameable>,
        {
            type Output = Kept<op::$op, (VectorOf<M>,), N>;

            #[track_caller]
            fn $method(self) -> Self::Output {
                Named::new(self.length(), op::$op.call((self,)).into_vector())
            }
        }
    )*};
}

unary! {
    Neg neg Subtract for Named<M, N>,
    Neg neg Subtract for &Named<M, N>,
    Not not Not for Named<M, N>,
    Not not Not for &Named<M, N>,
}
