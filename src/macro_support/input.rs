//! Where values come from: Rust variables, literals, base functions and operators.

use super::witness::{Witness, ty};
use crate::faults::Site;
use crate::rules::{BaseBody, Code};
use crate::storage::{Argument, Arguments, Cells, Closure, Data, View};
use crate::typelevel::Nil;
use crate::types::{AnyMode, AnyShape, Function, Scalar};
use crate::values::fused::{Applied, Binary};
use crate::values::{Held, Holder, Kernel, Value};

/// A Rust variable that R code reads.
pub struct Input<H, T>(H, Witness<T>);

/// Borrows a Rust variable.
#[inline]
pub fn input<X: Held + ?Sized>(variable: &X) -> Input<X::Holder<'_>, X::Ty> {
    Input(variable.hold(), ty())
}

impl<H: Holder, T> Input<H, T> {
    /// Its type.
    #[inline]
    pub fn ty(&self) -> Witness<T> {
        self.1
    }

    /// Its value.
    #[inline]
    pub fn view(&self) -> View<'_> {
        self.0.view()
    }
}

/// A literal.
#[inline]
pub const fn doubles(cells: &[f64]) -> View<'_> {
    View::plain(Cells::Double(cells))
}

/// A literal.
#[inline]
pub const fn integers(cells: &[i32]) -> View<'_> {
    View::plain(Cells::Integer(cells))
}

/// A literal.
#[inline]
pub const fn logicals(cells: &[i32]) -> View<'_> {
    View::plain(Cells::Logical(cells))
}

/// A literal.
pub fn texts(cells: &[Option<&str>]) -> Value<AnyMode, AnyShape> {
    Value::promised(Data::Character(cells.iter().map(|cell| cell.map(Into::into)).collect()).into())
}

/// The arguments in `...`.
#[inline]
pub const fn list<'a>(items: &'a [Argument<'a>]) -> View<'a> {
    View::plain(Cells::List(Arguments::Borrowed(items)))
}

/// The type of a base function as a value.
pub type Builtin<Op> = Scalar<Function<Code<BaseBody<Op>, Nil>, <Op as Kernel>::Signature>>;

/// A base function as a value.
#[inline]
pub const fn builtin<Op: Kernel>() -> View<'static> {
    View::plain(Cells::Function(Closure { node: Op::NODE, captured: Arguments::NONE }))
}

/// A binary operator in a chain.
#[inline(always)]
pub fn binary<Op, L, R>(left: L, right: R, site: &'static Site) -> Binary<Op, L, R> {
    Binary::new(left, right, Some(site))
}

/// A unary operator or function in a chain.
#[inline(always)]
pub fn unary<Op, X>(operand: X, site: &'static Site) -> Applied<Op, X> {
    Applied::new(operand, Some(site))
}
