//! Matrix products: n x k times k x m is n x m.
//!
//! A vector counts as a row or as a column, whichever fits.

use crate::rules::prelude::*;

type_fn! {
    /// The proposition that the inner extents can agree, for factors of `a` x `b` and `c` x `d`.
    fn Multipliable(a, b, c, d) {
        match (a, b, c, d) {
            (_, AtMost(bound), Number, _) if bound < c => fail NonConformableBound(bound, c),
            (_, Number, AtMost(bound), _) if bound < b => fail NonConformableBound(bound, b),
            _ if !Differ(b, c) => Matrix(Double, a, d),
            (Number, _, _, Number) => fail NonConformableProduct(a, b, c, d),
            _ => fail NonConformableInner(b, c),
        }
    }

    /// The length of a vector's free side: 1 if it lies along `inner`, and its own length if `inner` is 1.
    fn Across(length, inner) { if IsExact(inner) { 1 } else { OrLess(Longer(length, 1)) } }

    /// `x %*% y`.
    fn MatrixProduct(x, y) {
        if ModeOf(x) is Null | Character | Function || ModeOf(y) is Null | Character | Function {
            fail NonNumericProduct(ModeOf(x), ModeOf(y));
        }
        let m = LengthOf(x);
        let n = LengthOf(y);
        match (ShapeOf(x), ShapeOf(y)) {
            (Dim([a, b]), Dim([c, d])) => Multipliable(a, b, c, d),
            (Dim([a, _]), AnyShape) => Matrix(Double, a, Unknown),
            (AnyShape, Dim([_, d])) => Matrix(Double, Unknown, d),
            _ if ShapeOf(x) is AnyShape || ShapeOf(y) is AnyShape => Matrix(Double, Unknown, Unknown),
            (Dim([a, 1]), _) => Matrix(Double, a, n),
            // R reads a vector that fits neither way as 0 x 0, which an empty matrix accepts.
            (Dim([a, 0]), _) => Matrix(Double, a, AtMost(1)),
            (_, Dim([0, d])) => Matrix(Double, AtMost(1), d),
            (Dim([a, b]), _) => Multipliable(a, b, n, Across(n, b)),
            (_, Dim([1, d])) => Matrix(Double, m, d),
            (_, Dim([c, d])) => Multipliable(Across(m, c), m, c, d),
            _ if m is 1 => Matrix(Double, 1, n),
            _ => Multipliable(1, m, n, Across(n, m)),
        }
    }

    /// A matrix transposed, and anything else as it is.
    fn Flipped(x) { match ShapeOf(x) { Dim([rows, columns]) => Matrix(ModeOf(x), columns, rows), _ => x } }

    /// The second factor, which defaults to the first.
    fn Second(x, y) { if y is Missing | Ty(Null) { x } else { y } }

    /// `crossprod`: `t(x) %*% y`, where a vector on the left is always a column.
    fn CrossProduct(x, y) {
        let left = if ShapeOf(x) is Len && ShapeOf(Second(x, y)) is Dim([_, _]) { Matrix(ModeOf(x), LengthOf(x), 1) } else { x };
        if MayBeNull(y) && IsOpen(ModeOf(y)) { Matrix(Double, Unknown, Unknown) } else { MatrixProduct(Flipped(left), Second(x, y)) }
    }

    /// `tcrossprod`: `x %*% t(y)`, where two vectors are both columns.
    fn TransposedCrossProduct(x, y) {
        let right = Second(x, y);
        let column = |v| Matrix(ModeOf(v), LengthOf(v), 1);
        match (ShapeOf(x), ShapeOf(right)) {
            _ if MayBeNull(y) && IsOpen(ModeOf(y)) => Matrix(Double, Unknown, Unknown),
            (_, Dim([_, _])) => MatrixProduct(x, Flipped(right)),
            (Len, Len) => MatrixProduct(column(x), Flipped(column(right))),
            (Dim([Number, _]), Len) if x.1.0.0 != 1 => MatrixProduct(x, Flipped(column(right))),
            _ => Matrix(Double, Unknown, Unknown),
        }
    }

    /// The shape of an outer product: the extents of `x`, then those of `y`.
    fn OuterShape(x, y) {
        let extents = Concat(ExtentsIn(ShapeOf(x)), ExtentsIn(ShapeOf(y)));
        if ShapeOf(x) is AnyShape || ShapeOf(y) is AnyShape || Length(extents) > MostListed { AnyShape } else { Dim(extents) }
    }

    /// `x %o% y`.
    fn OuterProduct(x, y) { MatrixProduct(Scalar(ModeOf(x)), Scalar(ModeOf(y)))?; Plain(Double, OuterShape(x, y)) }
}
