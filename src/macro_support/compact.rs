//! Operations that are calls, where their namesakes in `witness.rs` are inlined.
//!
//! `rshape run` makes its user wait for the optimiser, so it inlines only where that can pay: in an innermost loop that
//! has no quick version. Each of these is compiled once for a type, however often a script uses it.

use super::quick::Real;
use super::{Count, Cursor, Items, Owned, Witness, ty};
use crate::api::op;
use crate::faults::{Result, Site};
use crate::storage::{Argument, Dynamic, View};
use crate::types::{AnyMode, AnyShape, AnyValue, Ty};
use crate::values::fused::{Partial, run_kernel};
use crate::values::{Kernel, Mode, Shape, Stored, Value};
use smallvec::SmallVec;
use std::hint::black_box;

type Run = fn(&[View<'_>]) -> Result<Dynamic>;

/// A part of a chain, which lists each operator after its operands.
#[derive(Clone, Copy)]
pub enum Link<'a> {
    /// An operand.
    Leaf(View<'a>),
    /// A function of one operand: its kernel, and what it does to one number.
    Unary(Run, fn(Real) -> Option<Real>, &'static Site),
    /// The same for two operands.
    Binary(Run, fn(Real, Real) -> Option<Real>, &'static Site),
}

/// What a link does to one number, where it has no quick form.
pub fn no_unary(_: Real) -> Option<Real> {
    None
}

/// The same for two numbers.
pub fn no_binary(_: Real, _: Real) -> Option<Real> {
    None
}

/// The kernel of a base function.
pub fn kernel<Op: Kernel>(arguments: &[View<'_>]) -> Result<Dynamic> {
    Op::run(arguments)
}

/// The result of a chain of plain numbers.
fn on_numbers(links: &[Link<'_>]) -> Option<Real> {
    let mut stack: SmallVec<[Real; 12]> = SmallVec::new();
    for link in links {
        let number = match *link {
            Link::Leaf(view) => Real::of(view),
            Link::Unary(_, quick, _) => quick(stack.pop()?),
            Link::Binary(_, quick, _) => stack.pop().and_then(|right| quick(stack.pop()?, right)),
        };
        stack.push(number?);
    }
    stack.pop()
}

/// The result of any chain.
fn by_kernels<'a>(links: &[Link<'a>]) -> Result<Dynamic> {
    let mut stack: SmallVec<[Partial<'a>; 4]> = SmallVec::new();
    for link in links {
        let (result, taken) = match (*link, &stack[..]) {
            (Link::Unary(run, _, site), [.., x]) => (run_kernel(run, &[x.view(), View::MISSING], Some(site))?, 1),
            (Link::Binary(run, _, site), [.., x, y]) => (run_kernel(run, &[x.view(), y.view()], Some(site))?, 2),
            (Link::Leaf(view), _) => (Partial::Borrowed(view), 0),
            _ => unreachable!("an operator comes after its operands"),
        };
        stack.truncate(stack.len() - taken);
        stack.push(result);
    }
    Ok(stack.pop().map(Partial::into_dynamic).unwrap_or_default())
}

#[inline(never)]
fn chain<M: Mode, S: Shape>(links: &[Link<'_>]) -> Result<Value<M, S>> {
    match on_numbers(links) {
        Some(number) => Ok(number.stored()),
        None => Value::adopt(by_kernels(links)),
    }
}

#[inline(never)]
fn run<Op: Kernel, M: Mode, S: Shape>(arguments: &[View<'_>], site: &'static Site) -> Result<Value<M, S>> {
    match Op::shortcut(arguments) {
        Some(value) => Ok(value),
        None => Value::adopt(Op::run(arguments)).map_err(|error| error.at(site)),
    }
}

/// Borrows a value.
#[inline(never)]
pub fn view<M: Mode, S: Shape>(value: &Value<M, S>) -> View<'_> {
    value.view()
}

#[inline(never)]
fn copy<M: Mode, S: Shape>(view: View<'_>) -> Value<M, S> {
    Value::copy_of(view)
}

#[inline(never)]
fn item<M: Mode, S: Shape, Source: Items>(cursor: &Cursor<Source>) -> Value<M, S> {
    cursor.item()
}

#[inline(never)]
fn assign<M: Mode, S: Shape, M0: Mode, S0: Shape>(
    mut x: Value<M0, S0>,
    subscripts: &[Argument<'_>],
    value: View<'_>,
    is_element: bool,
    site: &'static Site,
) -> Result<Value<M, S>> {
    if x.set_cell(subscripts, value) {
        Ok(x.cast())
    } else {
        ty::<Ty<M, S>>().assign(x, subscripts, value, is_element, site)
    }
}

/// Has the operations on values without types compiled here, once, where every script finds them.
#[inline(never)]
pub fn precompiled() {
    macro_rules! addresses {
        ($($function:expr),*) => { black_box([$($function as *const ()),*]) };
    }
    type M = AnyMode;
    type S = AnyShape;
    addresses!(chain::<M, S>, assign::<M, S, M, S>, view::<M, S>, copy::<M, S>);
    addresses!(item::<M, S, Count>, item::<M, S, View<'_>>, Real::stored::<M, S>, Witness::<AnyValue>::adopt);
    addresses!(run::<op::Subset, M, S>, run::<op::Element, M, S>, run::<op::Length, M, S>);
    addresses!(run::<op::Sum, M, S>, run::<op::Matmul, M, S>);
}

impl<T: Stored> Witness<T> {
    /// Runs a chain of element-wise operators, one after another.
    #[inline(always)]
    pub fn compact_chain(self, links: &[Link<'_>]) -> Result<Owned<T>> {
        chain(links)
    }

    /// Runs a base function that has a shortcut.
    #[inline(always)]
    pub fn compact_run<Op: Kernel>(self, arguments: &[View<'_>], site: &'static Site) -> Result<Owned<T>> {
        run::<Op, _, _>(arguments, site)
    }

    /// `x[...] <- value`, or with `is_element`, `x[[...]] <- value`.
    #[inline(always)]
    pub fn compact_assign<M: Mode, S: Shape>(
        self,
        x: Value<M, S>,
        subscripts: &[Argument<'_>],
        value: View<'_>,
        is_element: bool,
        site: &'static Site,
    ) -> Result<Owned<T>> {
        assign(x, subscripts, value, is_element, site)
    }

    /// Copies a value of this type.
    #[inline(always)]
    pub fn compact_copy(self, view: View<'_>) -> Owned<T> {
        copy(view)
    }

    /// The item that a `for` loop has reached.
    #[inline(always)]
    pub fn compact_item(self, cursor: &Cursor<impl Items>) -> Owned<T> {
        item(cursor)
    }
}
