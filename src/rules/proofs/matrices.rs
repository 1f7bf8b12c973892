//! Obligations of the functions on matrices and arrays.

use crate::rules::prelude::*;

type_fn! {
    /// For `t`, `row` and `col`, whose rule is decided by the rank.
    rule OnRank(x) { HoldsCells(x) && !(x.shape is AnyShape) }

    /// For `rowSums` and its kin.
    rule OnNumbersByRank(x) { HoldsNumbers(x) && x.shape is Dim }

    /// For `aperm`.
    rule OnPermutation(x, perm) { x.shape is Dim && (perm is Missing || !(NumbersOf(perm) is Unknown)) }

    /// For `matrix`.
    rule OnMatrix(data, nrow, ncol, byrow, dimnames) {
        let length = LengthOf(Given(data, Scalar(Logical)));
        let fills = match (nrow, ncol) {
            _ if length is 1 || IsExact(length) && All([nrow, ncol], |side| side is Missing || ValueOf(side) is Number) => True,
            (Missing, Missing) => True,
            (Missing, side) => IsPositive(Asked(side)) && SurelyDivides(Asked(side), length),
            (side, Missing) => IsPositive(Asked(side)) && SurelyDivides(Asked(side), length),
            _ => {
                let cells = ExtentProduct(Asked(nrow), Asked(ncol));
                SurelyEqual(length, cells) || IsPositive(length) && IsPositive(cells) && SurelyDivides(length, cells)
            }
        };
        let is_named_well = dimnames is Missing || AreExact(operands);
        (data is Missing || HoldsCells(data)) && IsCount(nrow) && IsCount(ncol) && is_named_well && fills
    }

    /// For `array`.
    rule OnArray(data, dim, dimnames) {
        (data is Missing || HoldsCells(data) && IsPositive(LengthOf(data))) && dimnames is Missing
            && (dim is Missing || HoldsNumbers(dim) && IsPositive(LengthOf(dim)) && IsAtLeast(dim, 0))
    }

    /// For `dim<-`.
    rule OnReshaping(x, value) {
        HoldsCells(x) && (ModeOf(value) is Null || IsAtLeast(value, 0) && SurelyEqual(CellsIn(Described(value)), LengthOf(x)))
    }

    /// For `diag`.
    rule OnDiagonal(x, nrow, ncol) {
        let has_sides = !(nrow is Missing && ncol is Missing);
        match x {
            Missing => IsCount(nrow) && IsCount(ncol),
            Ty(_, Dim([_, _])) => HoldsCells(x) && !has_sides,
            Ty(_, Len(length)) if has_sides => HoldsNumbers(x) && IsPositive(length) && IsCount(nrow) && IsCount(ncol),
            Ty(_, Len(length)) => IsCount(x) || HoldsNumbers(x) && IsLong(length),
            _ => False,
        }
    }

    /// For `diag<-`.
    rule OnNewDiagonal(x, value) {
        let Dim([rows, columns]) = x.shape;
        AreCells(operands) && x.shape is Dim([_, _]) && (LengthOf(value) is 1 || SurelyEqual(LengthOf(value), Shorter(rows, columns)))
    }

    /// Whether the pieces surely share a height.
    fn SurelyBound(by_column, values) {
        let height = Height(by_column, values);
        let fits = |x| match x.shape {
            Dim([_, _]) => SurelyEqual(Sides(by_column, x).first, height),
            Len(length) => length is 0 || SurelyEqual(length, height) || IsPositive(height) && SurelyDivides(length, height),
            _ => False,
        };
        AreCells(values) && (values is [_] || All(values, fits))
    }

    /// For `cbind`.
    rule OnColumns(dots) { SurelyBound(True, dots.types) }

    /// For `rbind`.
    rule OnRows(dots) { SurelyBound(False, dots.types) }

    /// Whether the inner extents surely agree. A vector is a row or a column, whichever fits.
    fn SurelyMultiply(left, right) {
        match (left, right) {
            (Dim([_, b]), Dim([c, _])) => SurelyEqual(b, c),
            (Dim([_, b]), Len(n)) => b is 1 || SurelyEqual(b, n),
            (Len(m), Dim([c, _])) => c is 1 || SurelyEqual(m, c),
            (Len(m), Len(n)) => m is 1 || SurelyEqual(m, n),
            _ => False,
        }
    }

    /// For `%*%`.
    rule OnFactors(x, y) { AreExact(operands) || AreNumbers(operands) && SurelyMultiply(x.shape, y.shape) }

    /// Whether both are vectors or matrices, with the same extent on the `side` that is summed over.
    fn SurelyShare(x, y, side) {
        All([x, y], |factor| HoldsNumbers(factor) && factor.shape is Len | Dim([_, _])) && SurelyEqual(side(x), side(y))
    }

    /// For `crossprod`.
    rule OnCrossFactors(x, y) { AreExact(operands) || y is Missing && HoldsNumbers(x) || SurelyShare(x, y, |factor| AsColumns(factor).first) }

    /// For `tcrossprod`.
    rule OnTransposedFactors(x, y) {
        AreExact(operands) || y is Missing && HoldsNumbers(x) || SameTag(x.shape, y.shape) && SurelyShare(x, y, |factor| AsColumns(factor).second)
    }

    /// For `solve`.
    rule OnSystem(a, b) {
        let Pair(rows, columns) = AsColumns(a);
        AreNumbers(operands) && IsPositive(rows) && SurelyEqual(rows, columns)
            && (b is Missing || SurelyEqual(AsColumns(b).first, rows) && IsPositive(AsColumns(b).second))
    }

    /// For `det`.
    rule OnSquare(x) { HoldsNumbers(x) && x.shape is Dim([_, _]) && SurelyEqual(AsColumns(x).first, AsColumns(x).second) }
}
