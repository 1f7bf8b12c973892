//! Matrix products: n x k times k x m is n x m.
//!
//! A vector counts as a row or as a column, whichever fits.

use crate::rules::prelude::*;

type_fn! {
    /// The proposition that the inner extents can agree, for factors of `a` x `b` and `c` x `d`.
    fn Multipliable(a, b, c, d) {
        match (a, b, c, d) {
            (_, AtMost(bound), _, _) if SurelyBelow(bound, c) => fail NonConformableBound(bound, c),
            (_, _, AtMost(bound), _) if SurelyBelow(bound, b) => fail NonConformableBound(bound, b),
            _ if !Differ(b, c) => Matrix(Double, a, d),
            _ if IsSize(a) && IsSize(d) => fail NonConformableProduct(a, b, c, d),
            _ => fail NonConformableInner(b, c),
        }
    }

    /// The free side of a vector beside an inner extent that is not known: 1 if it lies along it, its own length if that
    /// extent is 1, and 0 if it is 0.
    fn Across(length) { OrLess(Longer(length, 1)) }

    /// Whether a vector of this length can only lie along the inner extent, because that is not 1, or the two are equal.
    fn LiesAlong(length, inner) { UsuallyAtMost(2, inner) || inner is Poly && SurelyEqual(length, inner) }

    /// The proposition that both factors hold numbers.
    fn Factors(x, y) {
        if ModeOf(x) is Null | Character | Function || ModeOf(y) is Null | Character | Function {
            fail NonNumericProduct(ModeOf(x), ModeOf(y))
        } else {
            True
        }
    }

    /// `x %*% y`.
    fn MatrixProduct(x, y) {
        Factors(x, y)?;
        let m = LengthOf(x);
        let n = LengthOf(y);
        match (ShapeOf(x), ShapeOf(y)) {
            (Dim([a, b]), Dim([c, d])) => Multipliable(a, b, c, d),
            (Dim([a, _]), AnyShape) => Matrix(Double, a, Unknown),
            (AnyShape, Dim([_, d])) => Matrix(Double, Unknown, d),
            _ if ShapeOf(x) is AnyShape || ShapeOf(y) is AnyShape => Matrix(Double, Unknown, Unknown),
            (Dim([a, 1]), _) => Matrix(Double, a, n),
            // R reads a vector that fits neither way as 0 x 0, which an empty matrix accepts.
            (Dim([a, b]), _) => if LiesAlong(n, b) { Multipliable(a, b, n, 1) } else { Matrix(Double, a, Across(n)) },
            (_, Dim([1, d])) => Matrix(Double, m, d),
            (_, Dim([c, d])) => if LiesAlong(m, c) { Multipliable(1, m, c, d) } else { Matrix(Double, Across(m), d) },
            _ if m is 1 => Matrix(Double, 1, n),
            _ => if IsExact(m) || LiesAlong(n, m) { Multipliable(1, m, n, 1) } else { Matrix(Double, 1, Across(n)) },
        }
    }

    /// A matrix transposed, and anything else as it is.
    fn Flipped(x) { match ShapeOf(x) { Dim([rows, columns]) => Matrix(ModeOf(x), columns, rows), _ => x } }

    /// The second factor, which defaults to the first.
    fn Second(x, y) { if y is Missing | Ty(Null) { x } else { y } }

    /// `crossprod`: `t(x) %*% y`, where a vector beside a matrix on its right is always a column.
    fn CrossProduct(x, y) {
        let right = Second(x, y);
        Factors(x, right)?;
        match (ShapeOf(x), ShapeOf(right)) {
            _ if MayBeNull(y) && IsOpen(ModeOf(y)) => Matrix(Double, Unknown, Unknown),
            (Dim([_, _]) | AnyShape, _) => MatrixProduct(Flipped(x), right),
            (_, Dim([c, d])) => if IsPositive(c) { Multipliable(1, LengthOf(x), c, d) } else { Matrix(Double, AtMost(1), d) },
            _ => MatrixProduct(x, right),
        }
    }

    /// `tcrossprod`: `x %*% t(y)`, where a vector on the right is a column unless `x` is a matrix of one row.
    fn TransposedCrossProduct(x, y) {
        let right = Second(x, y);
        let n = LengthOf(right);
        Factors(x, right)?;
        match (ShapeOf(x), ShapeOf(right)) {
            _ if MayBeNull(y) && IsOpen(ModeOf(y)) => Matrix(Double, Unknown, Unknown),
            (_, Dim([_, _])) => MatrixProduct(x, Flipped(right)),
            _ if ShapeOf(x) is AnyShape || ShapeOf(right) is AnyShape => Matrix(Double, Unknown, Unknown),
            (Dim([1, b]), _) => Multipliable(1, b, n, 1),
            (Dim([a, b]), _) => if Differ(a, 1) { Multipliable(a, b, 1, n) } else { Matrix(Double, a, Across(n)) },
            _ => Matrix(Double, LengthOf(x), n),
        }
    }

    /// The shape of an outer product: the extents of `x`, then those of `y`.
    fn OuterShape(x, y) {
        let extents = Concat(ExtentsIn(ShapeOf(x)), ExtentsIn(ShapeOf(y)));
        if ShapeOf(x) is AnyShape || ShapeOf(y) is AnyShape || Length(extents) > MostListed { AnyShape } else { Dim(extents) }
    }

    /// `x %o% y`.
    fn OuterProduct(x, y) { Factors(x, y)?; Plain(Double, OuterShape(x, y)) }
}
