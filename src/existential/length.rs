//! The names themselves.

use super::Named;
use super::sealed::Sealed;
use crate::faults::{Error, Result};
use crate::values::{Atomic, Cell, VectorOf};
use std::fmt;
use std::marker::PhantomData;

/// Gives the length of `vector` a fresh name, which lasts for the call of `body`.
///
/// `label` is what errors call the length: declare a unit struct for it. The result cannot mention the name, so
/// [`pack`](Named::pack) a vector to return it.
///
/// ```
/// struct Days;
///
/// let doubled = rshape::existential::unpack(Days, vec![1, 2, 3], |x| (&x + &x).pack());
/// assert_eq!(doubled.as_slice(), [2, 4, 6]);
/// ```
pub fn unpack<Label, M: Atomic, T>(
    label: Label,
    vector: impl Into<VectorOf<M>>,
    body: impl for<'name> FnOnce(Named<M, Length<'name, Label>>) -> T,
) -> T {
    drop(label);
    let vector = vector.into();
    body(Named::new(Length { count: vector.len(), name: PhantomData, label: PhantomData }, vector))
}

/// A length with a name: a singleton type, all of whose values hold the same number.
pub struct Length<'name, Label> {
    count: usize,
    // Both an argument and a result, so that `'name` can neither grow nor shrink into another name.
    name: PhantomData<fn(&'name ()) -> &'name ()>,
    label: PhantomData<fn() -> Label>,
}

/// Any [`Length`], for functions that are generic in one.
///
/// ```
/// use rshape::Double;
/// use rshape::existential::{Name, Named, unpack};
///
/// fn average<N: Name>(x: &Named<Double, N>, y: &Named<Double, N>) -> Named<Double, N> {
///     (x + y) / 2.0
/// }
///
/// let middle = unpack((), vec![1.0, 2.0], |x| average(&x, &(&x * 3.0)).pack());
/// assert_eq!(middle.as_slice(), [2.0, 4.0]);
/// ```
pub trait Name: Sealed + Copy {
    /// The number.
    fn get(self) -> usize;

    /// Checks that `vector` has this length, and gives it this name. Nothing is recycled.
    ///
    /// ```
    /// use rshape::existential::{Name, unpack};
    ///
    /// unpack((), vec![1, 2], |x| {
    ///     let error = x.length().check(vec![1, 2, 3, 4]).unwrap_err();
    ///     assert_eq!(error.message(), "the vector has length 4, but length 2 was asked for");
    /// });
    /// ```
    fn check<M: Atomic>(self, vector: impl Into<VectorOf<M>>) -> Result<Named<M, Self>> {
        let vector = vector.into();
        match vector.len() {
            found if found == self.get() => Ok(Named::new(self, vector)),
            found => Err(Error::new(format!("the vector has length {found}, but length {} was asked for", self.get()))),
        }
    }

    /// A vector of this length, from a function of the position, counted from 0.
    ///
    /// ```
    /// use rshape::existential::{Name, unpack};
    ///
    /// let weighted = unpack((), vec![5, 5, 5], |x| {
    ///     let weights = x.length().tabulate(|position| position as i32);
    ///     (x * weights).pack()
    /// });
    /// assert_eq!(weighted.as_slice(), [0, 5, 10]);
    /// ```
    fn tabulate<C: Cell>(self, cell: impl FnMut(usize) -> C) -> Named<C::Mode, Self> {
        Named::new(self, (0..self.get()).map(cell).collect())
    }
}

impl<Label> Sealed for Length<'_, Label> {}

impl<Label> Name for Length<'_, Label> {
    fn get(self) -> usize {
        self.count
    }
}

impl<Label> Clone for Length<'_, Label> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Label> Copy for Length<'_, Label> {}

impl<Label> fmt::Debug for Length<'_, Label> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Length").field(&self.count).finish()
    }
}
