//! The value that R code gives for a list, a data frame or a factor.

use super::fit::{GetField, GetItem};
use crate::api::edge::{Carrier, Described, Outward};
use crate::faults::{Holds, Result};
use crate::kernels::objects::list::element;
use crate::kernels::vectors::inspect::same;
use crate::print::Printed;
use crate::rules::Step;
use crate::storage::{Dynamic, Item, View};
use crate::typelevel::{Byte, Term, Text, Thunk};
use crate::types::{AnyMode, AnyShape};
use crate::values::{Held, Key, Mode, Operand, Sealed, Shape, Start, Stored, Value, or_panic};
use frunk_core::hlist::{HCons, HNil};
use std::fmt;
use std::marker::PhantomData;

/// A list, a data frame or a factor. `T` says what R code knew of it, and goes back into R code with it.
///
/// People do not write `T`. They read fields by name, or turn the whole into a [`Record`](crate::Record).
///
/// ```
/// use rshape::{Double, Vector, name, r};
///
/// let fit = r! { list(beta = c(1.5, 2), rss = 0.25) };
/// let beta: Vector<Double, 2> = fit.get::<name!(beta)>();
/// assert_eq!(beta.as_slice(), [1.5, 2.0]);
/// assert_eq!(r! { fit$rss * 4 }.scalar(), Some(1.0));
/// ```
pub struct Object<T>(Dynamic, PhantomData<fn() -> T>);

/// The type that [`name!`](crate::name) makes.
pub trait Name: Term {
    /// Appends its bytes.
    fn spell(out: &mut Vec<u8>);
}

impl<Bytes: Name> Name for Text<Bytes> {
    fn spell(out: &mut Vec<u8>) {
        Bytes::spell(out);
    }
}

impl Name for HNil {
    fn spell(_: &mut Vec<u8>) {}
}

impl<High: Nibble, Low: Nibble, Rest: Name + crate::typelevel::List> Name for HCons<Byte<High, Low>, Rest> {
    fn spell(out: &mut Vec<u8>) {
        out.push(16 * High::VALUE + Low::VALUE);
        Rest::spell(out);
    }
}

/// A hexadecimal digit.
pub trait Nibble: crate::typelevel::digit::Digit {
    /// Its value.
    const VALUE: u8;
}

macro_rules! nibbles {
    ($($digit:ident $value:literal)*) => {$(
        impl Nibble for crate::typelevel::digit::$digit {
            const VALUE: u8 = $value;
        }
    )*};
}
nibbles!(X0 0 X1 1 X2 2 X3 3 X4 4 X5 5 X6 6 X7 7 X8 8 X9 9 XA 10 XB 11 XC 12 XD 13 XE 14 XF 15);

type Outcome<Rule, Operands> = <<Operands as Step<Rule>>::Out as Outward>::Value;

impl<T> Object<T> {
    /// A value that is known to have this type.
    pub(super) fn promised(value: Dynamic) -> Self {
        Self(value, PhantomData)
    }

    /// A copy of the field or column with exactly this name, in its own type. A name that it lacks does not compile; if
    /// only a run can tell, it gives `NULL`.
    #[track_caller]
    pub fn get<N: Name>(&self) -> Outcome<GetField, (Start, T, N)>
    where
        (Start, T, N): Step<GetField, Verdict: Holds, Out: Outward>,
    {
        let mut name = Vec::new();
        N::spell(&mut name);
        let found = find(self.0.view(), &String::from_utf8_lossy(&name)).unwrap_or(View::NULL);
        or_panic(<(Start, T, N) as Step<GetField>>::Out::adopt(Ok(found.to_dynamic())))
    }

    /// A copy of each item or column, in the type that they all have.
    pub fn items(&self) -> impl ExactSizeIterator<Item = Outcome<GetItem, (Start, T)>>
    where
        (Start, T): Step<GetItem, Out: Outward>,
    {
        let item = |at| Ok(element(self.0.view(), at).view().to_dynamic());
        (0..self.len()).map(move |at| or_panic(<(Start, T) as Step<GetItem>>::Out::adopt(item(at))))
    }

    /// R's `length`: the items of a list, the columns of a data frame, or the cells of a factor.
    pub fn len(&self) -> usize {
        self.0.view().len()
    }

    /// Whether that is 0.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// R's `names`.
    pub fn names(&self) -> Option<Vec<Option<&str>>> {
        Some(self.0.view().names_along(0)?.iter().map(Option::as_deref).collect())
    }

    /// Forgets all that the type knows.
    pub fn erase(self) -> Value<AnyMode, AnyShape> {
        Value::promised(self.0)
    }
}

/// The first item of a list with exactly this name.
pub(super) fn find<'a>(x: View<'a>, name: &str) -> Option<View<'a>> {
    let at = x.names_along(0)?.iter().position(|other| other.as_deref() == Some(name))?;
    x.list()?.get(at).map(Item::view)
}

impl<T> Carrier for Described<T> {
    type Value = Object<T>;

    fn adopt_outside(result: Result<Dynamic>) -> Result<Object<T>> {
        result.map(Object::promised)
    }

    fn cast_outside<M: Mode, S: Shape>(value: Value<M, S>) -> Object<T> {
        Object::promised(value.into_dynamic())
    }
}

impl<T> Sealed for Object<T> {}

impl<T: Term + Stored> Key for Object<T> {
    type Ty = T;
    type Then<Next: Thunk> = Next;
}

impl<T: Term + Stored> Operand for Object<T> {
    type Key = Self;

    fn with_view<R>(&self, then: impl FnOnce(View<'_>) -> R) -> R {
        then(self.0.view())
    }
}

impl<T> Held for Object<T> {
    type Ty = T;
    type Holder<'a>
        = View<'a>
    where
        Self: 'a;

    fn hold(&self) -> View<'_> {
        self.0.view()
    }
}

impl<T> Clone for Object<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

/// R's `print`.
impl<T> fmt::Display for Object<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printed(self.0.view()).fmt(f)
    }
}

impl<T> fmt::Debug for Object<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// R's `identical`.
impl<T, U> PartialEq<Object<U>> for Object<T> {
    fn eq(&self, other: &Object<U>) -> bool {
        same(self.0.view(), other.0.view()).unwrap_or(false)
    }
}
