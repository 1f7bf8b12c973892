//! Statistics: `mean`, `median`, `var`, `cov` and `cor`.

use crate::rules::prelude::*;

type_fn! {
    /// `mean`. Trimming by half gives the median, which may be an integer.
    fn Mean(x, trim) {
        match ModeOf(x) {
            Null | Character | Function => fail NotAveraged(ModeOf(x)),
            mode => Scalar(if trim is Missing || mode is Double { Double } else { AnyMode }),
        }
    }

    /// `median`: the middle cell, or the mean of two. Of integers it is a double or an `NA` of their own mode.
    fn Median(x) {
        match ModeOf(x) {
            Null => x,
            Double => Scalar(Double),
            _ => Vector(AnyMode, if MayBeNull(x) { AtMost(1) } else { 1 }),
        }
    }

    /// `var`, or with `needs_matrix`, `cov` and `cor`. Each column is a variable.
    fn Covariance(x, y, needs_matrix) {
        let other = if y is Missing || ModeOf(y) is Null { x } else { y };
        if needs_matrix && y is Missing && ShapeOf(x) is Len { fail NeedsSecond(); }
        if ShapeOf(x) is AnyShape || ShapeOf(other) is AnyShape || IsOpen(ModeOf(y)) && MayBeNull(y) { return Plain(Double, AnyShape); }
        let left = AsColumns(x);
        let right = AsColumns(other);
        match (ShapeOf(x), ShapeOf(other)) {
            _ if Differ(left.first, right.first) => fail IncompatibleRows(left.first, right.first),
            _ if ShapeOf(x) is Dim([_, _]) || ShapeOf(other) is Dim([_, _]) => Matrix(Double, left.second, right.second),
            _ => Scalar(Double),
        }
    }

    /// `cor`.
    fn Correlation(x, y) {
        let alone = y is Missing | Ty(Null) && !(ShapeOf(x) is Dim([_, _]));
        if ModeOf(x) is Null | Character | Function && !alone { fail NotNumeric(ModeOf(x)) } else { Covariance(x, y, True) }
    }
}
