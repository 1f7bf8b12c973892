//! A small library whose misuse does not compile.

use rshape::{Apply, Double, Extent, Output, VectorOf, base, op};

/// A vector of `N` numbers.
pub type Numbers<N> = VectorOf<Double, N>;

/// Each mark times its weight. The weights repeat, so their count must divide that of the marks, or be a multiple of it.
pub fn weigh<N: Extent, W: Extent>(
    marks: &Numbers<N>,
    weights: &Numbers<W>,
) -> Output<op::Multiply, (Numbers<N>, Numbers<W>)>
where
    op::Multiply: Apply<(Numbers<N>, Numbers<W>)>,
{
    base::multiply(marks, weights)
}
