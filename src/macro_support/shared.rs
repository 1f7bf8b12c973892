//! How R code finds a function of `r_fn!`.
//!
//! Beside `fn ridge` stands a trait of the same name, so `use` brings in both. It gives [`InScope`] the method
//! `r_fn_ridge`. R code that calls `ridge` asks for that method, and if it is not in scope finds one of its own instead,
//! on a reference, whose error says that there is no such function.

use super::input::{Builtin, builtin};
use crate::faults::Fine;
use crate::storage::View;
use crate::types::Failed;
use crate::values::{Held, Kernel};
use std::marker::PhantomData;

/// What the methods are called on.
pub struct InScope;

/// The function `F` as an R value.
pub struct Shared<F>(PhantomData<F>);

/// What the method gives: the function, and a verdict.
pub type Found<F> = (Shared<F>, Fine);

/// That value.
#[inline]
pub const fn in_scope<F>() -> Found<F> {
    (Shared(PhantomData), Fine)
}

impl<F: Kernel> Held for Shared<F> {
    type Ty = Builtin<F>;
    type Holder<'a>
        = View<'static>
    where
        Self: 'a;

    #[inline]
    fn hold(&self) -> View<'static> {
        builtin::<F>()
    }
}

/// A function that was not found, as an R value that raises no further error.
pub struct Absent;

impl Held for Absent {
    type Ty = Failed;
    type Holder<'a> = View<'static>;

    fn hold(&self) -> View<'static> {
        View::NULL
    }
}
