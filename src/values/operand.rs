//! What can be an argument: R values, Rust data, [`Missing`], and tuples for `...`.

use super::{Mode, Shape, Stored, Value};
use crate::storage::{Argument, Arguments, Cells, Dynamic, View};
use crate::typelevel::{Term, Thunk};
use crate::types::{Dots, Missing, Ty};
use frunk_core::HList;

pub(crate) mod sealed {
    /// Only this crate and its derive make operands.
    pub trait Sealed {}
}
use sealed::Sealed;

/// Anything that R code or a base function accepts as an argument.
///
/// | Rust | R |
/// |---|---|
/// | [`Value`] | itself |
/// | `f64`, `i32`, `bool`, `&str`, `String`, and their `Option`s | a vector of length 1; `None` is `NA` |
/// | an array of those | a vector of that length |
/// | a slice or `Vec` of those | a vector of unknown length |
/// | a reference to any of these | the same |
/// | [`Missing`] | an argument left out, or an empty subscript |
/// | a tuple of operands | the arguments in `...` |
///
/// Slices of `f64` and `i32` are read in place. As in R, `i32::MIN` is `NA`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an R value",
    label = "R takes `f64`, `i32`, `bool` and `&str`, their `Option`s, and arrays, slices and `Vec`s of those",
    note = "convert other numbers first, as in `n as i32`; see `rust-values` in rshape's error index"
)]
pub trait Operand: Sealed {
    /// The operand's type without references: the [`Value`] that it stands for.
    type Key: Key;

    /// Runs `then` on the operand as kernels see it.
    #[doc(hidden)]
    fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T;
}

/// An operand that is one value, and so can be held across statements.
// It does not rest on `Operand`, because each bound that fails is an error of its own.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an R value",
    label = "R takes `f64`, `i32`, `bool` and `&str`, their `Option`s, and arrays, slices and `Vec`s of those",
    note = "convert other numbers first, as in `n as i32`; see `rust-values` in rshape's error index"
)]
pub trait Held {
    /// What the rules see.
    type Ty;
    /// What holds it.
    type Holder<'a>: Holder
    where
        Self: 'a;
    /// Borrows it, or converts it if R stores it differently.
    fn hold(&self) -> Self::Holder<'_>;
}

/// A borrowed or an owned value.
pub trait Holder {
    /// Borrows it.
    fn view(&self) -> View<'_>;
}

impl Holder for View<'_> {
    #[inline]
    fn view(&self) -> View<'_> {
        *self
    }
}

impl Holder for Dynamic {
    #[inline]
    fn view(&self) -> View<'_> {
        Dynamic::view(self)
    }
}

/// The type of an operand, with what the rules see of it.
pub trait Key {
    /// What the rules see.
    type Ty: Term + Stored;
    /// `T`, but only once the operand's mode is known.
    type Then<T: Thunk>: Thunk;
}

impl<M: Mode, S: Shape, K: Term> Key for Value<M, S, K> {
    type Ty = Ty<M, S, K>;
    type Then<T: Thunk> = M::Then<T>;
}

impl<M: Mode, S: Shape, K> Sealed for Value<M, S, K> {}

impl<M: Mode, S: Shape, K: Term> Operand for Value<M, S, K> {
    type Key = Self;

    #[inline]
    fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T {
        then(self.view())
    }
}

impl<M: Mode, S: Shape, K> Held for Value<M, S, K> {
    type Ty = Ty<M, S, K>;
    type Holder<'a>
        = View<'a>
    where
        Self: 'a;

    #[inline]
    fn hold(&self) -> View<'_> {
        self.view()
    }
}

impl Key for Missing {
    type Ty = Missing;
    type Then<T: Thunk> = T;
}

impl Sealed for Missing {}

impl Operand for Missing {
    type Key = Missing;

    #[inline]
    fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T {
        then(View::MISSING)
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<P: Sealed + ?Sized> Sealed for $pointer {}

        #[diagnostic::do_not_recommend]
        impl<P: Operand + ?Sized> Operand for $pointer {
            type Key = P::Key;

            #[inline]
            fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T {
                P::with_view(self, then)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<P: Held + ?Sized> Held for $pointer {
            type Ty = P::Ty;
            type Holder<'a> = P::Holder<'a> where Self: 'a;

            #[inline]
            fn hold(&self) -> Self::Holder<'_> {
                P::hold(self)
            }
        }
    )*};
}
pointers!(&P, &mut P, Box<P>);

macro_rules! nested {
    ($body:expr;) => { $body };
    ($body:expr; $first:ident $($rest:ident)*) => { $first.with_view(|$first| nested!($body; $($rest)*)) };
}

macro_rules! once_known {
    ($then:ty;) => { $then };
    ($then:ty; $first:ident $($rest:ident)*) => { <$first as Key>::Then<once_known!($then; $($rest)*)> };
}

macro_rules! tuples {
    (@one $($type:ident $name:ident)*) => {
        impl<$($type: Key),*> Key for ($($type,)*) {
            type Ty = Dots<HList![$($type::Ty),*]>;
            type Then<T: Thunk> = once_known!(T; $($type)*);
        }

        impl<$($type),*> Sealed for ($($type,)*) {}

        impl<$($type: Operand),*> Operand for ($($type,)*) {
            type Key = ($($type::Key,)*);

            #[inline]
            fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T {
                let ($($name,)*) = self;
                nested!(then(View::plain(Cells::List(Arguments::Borrowed(&[$(Argument::positional($name)),*])))); $($name)*)
            }
        }
    };
    () => { tuples!(@one); };
    ($type:ident $name:ident $($rest:ident)*) => { tuples!(@one $type $name $($rest)*); tuples!($($rest)*); };
}
tuples!(T1 a T2 b T3 c T4 d T5 e T6 f T7 g T8 h T9 i T10 j T11 k T12 l);
