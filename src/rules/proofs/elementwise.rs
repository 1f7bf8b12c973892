//! Obligations of the operations that work cell by cell.

use crate::rules::prelude::*;

type_fn! {
    /// Whether a vector of this length surely recycles into so many cells.
    fn SurelyFills(length, cells) { Bound(length) is 0 | 1 || SurelyDivides(length, cells) }

    /// Whether two lists of extents are surely equal.
    fn SurelyConform(left, right) { All(Zip(left, right), |pair| SurelyEqual(pair.first, pair.second)) }

    /// Whether two shapes surely combine.
    fn SurelyRecycle(a, b) {
        match (a, b) {
            _ if a is Len(1) || b is Len(1) => True,
            (Len(m), Len(n)) => SurelyFills(m, n) || SurelyFills(n, m),
            (Dim(left), Dim(right)) => SurelyConform(left, right),
            (Dim, Len(n)) => SurelyFills(n, CellsIn(a)),
            (Len(m), Dim) => SurelyFills(m, CellsIn(b)),
            _ => False,
        }
    }

    /// For arithmetic and logic.
    rule OnRecycledNumbers(a, b) { AreExact(operands) || AreNumbers(operands) && (b is Missing || SurelyRecycle(a.shape, b.shape)) }

    /// For comparisons.
    rule OnRecycledCells(a, b) { AreCells(operands) && SurelyRecycle(a.shape, b.shape) }

    /// Whether each value has length 1 or one common length.
    fn SurelyParallel(values) {
        let long = Filter(values, |x| !(LengthOf(x) is 1));
        AreExact(values) || All(long.tail, |x| SurelyEqual(LengthOf(x), LengthOf(long.head)))
    }

    /// For `pmin` and `pmax`.
    rule OnParallel(dots) { AreCells(operands) && SurelyParallel(dots.types) }

    /// For `sprintf`.
    rule OnFormats(format, dots) { AreCells(operands) && SurelyParallel(Cons(format, dots.types)) }
}
