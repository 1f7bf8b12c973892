//! A vector with the name of its length.

use super::Name;
use crate::storage::View;
use crate::values::{Held, Mode, Operand, VectorOf, sealed};
use std::fmt;
use std::ops::Deref;

/// A vector of mode `M` whose length has the name `N`.
///
/// Operators keep the name, as do [`map`](Self::map) and [`zip`](Self::zip). Everywhere else it is a vector of unknown
/// length: it has the methods of [`VectorOf`], and R code can read it.
///
/// ```
/// let above = rshape::existential::unpack((), vec![1.0, 2.0, 6.0], |x| rshape::r! { x[x > mean(x)] });
/// assert_eq!(above.as_slice(), [6.0]);
/// ```
pub struct Named<M: Mode, N> {
    length: N,
    // Never lent mutably, since a vector of another length could be put in its place.
    vector: VectorOf<M>,
}

impl<M: Mode, N: Name> Named<M, N> {
    /// The caller has shown that `vector` has this length.
    pub(super) fn new(length: N, vector: VectorOf<M>) -> Self {
        debug_assert_eq!(vector.len(), length.get());
        Self { length, vector }
    }

    /// Its length: the first half of the pair.
    pub fn length(&self) -> N {
        self.length
    }

    /// Forgets the name, which closes the pair again.
    pub fn pack(self) -> VectorOf<M> {
        self.vector
    }
}

impl<M: Mode, N: Name> Clone for Named<M, N> {
    fn clone(&self) -> Self {
        Self { length: self.length, vector: self.vector.clone() }
    }
}

impl<M: Mode, N> Deref for Named<M, N> {
    type Target = VectorOf<M>;

    fn deref(&self) -> &VectorOf<M> {
        &self.vector
    }
}

impl<M: Mode, N> fmt::Display for Named<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.vector, f)
    }
}

impl<M: Mode, N> fmt::Debug for Named<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.vector, f)
    }
}

impl<M: Mode, N> sealed::Sealed for Named<M, N> {}

impl<M: Mode, N> Operand for Named<M, N> {
    type Key = VectorOf<M>;

    #[inline]
    fn with_view<T>(&self, then: impl FnOnce(View<'_>) -> T) -> T {
        then(self.vector.view())
    }
}

impl<M: Mode, N> Held for Named<M, N> {
    type Ty = <VectorOf<M> as Held>::Ty;
    type Holder<'a>
        = View<'a>
    where
        Self: 'a;

    #[inline]
    fn hold(&self) -> View<'_> {
        self.vector.view()
    }
}
