//! Extents with variables at run time, where they are as good as unknown.

use super::layout::{Extent, InValue, Keeping};
use crate::storage::Heap;
use crate::typelevel::Term;
use crate::types::{AtMost, Poly, Unknown};

macro_rules! unknown_extent {
    ($($extent:ty),*) => {$(
        impl<V: Term + 'static, F: Term + 'static, R: Term + 'static> Extent for $extent {
            const LOW: usize = 0;
            const HIGH: usize = usize::MAX;
            type Room = Heap;
            type Or<Rest: Keeping> = InValue;
            type Number = typenum::U0;
            type IfExact<Then: Extent> = Unknown;
            type OrLess = Unknown;
        }
    )*};
}
unknown_extent!(Poly<V, F, R>, AtMost<Poly<V, F, R>>);
