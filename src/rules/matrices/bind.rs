//! Binding: `cbind` adds columns and `rbind` adds rows.
//!
//! Both are one rule. Each piece has a *height*, which all must share, and a *width*, which adds up.

use crate::rules::prelude::*;

type_fn! {
    /// The height and width of a matrix.
    fn Sides(by_column, x) { if by_column { AsColumns(x) } else { AsColumns(Flipped(x)) } }

    /// The common height: that of the matrices if there are any, otherwise that of the longest vector.
    fn Height(by_column, values) {
        match Filter(values, |x| ShapeOf(x) is Dim([_, _])) {
            [] => Fold(values, 0, |longest, x| Longer(longest, LengthOf(x))),
            matrices => TryFold(matrices, Unknown, |height, x| {
                let own = Sides(by_column, x).first;
                match own {
                    _ if !Differ(height, own) => Meet(height, own),
                    _ => if by_column { fail BoundRows(height, own) } else { fail BoundColumns(height, own) },
                }
            }),
        }
    }

    /// The width that one piece adds. R skips an empty vector unless the result has no height.
    fn Width(by_column, height, x) {
        let length = LengthOf(x);
        match ShapeOf(x) {
            Dim([_, _]) => Sides(by_column, x).second,
            AnyShape => Unknown,
            _ if IsPositive(length) && (SurelyBelow(height, length) || IsPositive(height) && NeverDivides(length, height)) => {
                if by_column { fail UnevenBoundRows(height, length) } else { fail UnevenBoundColumns(height, length) }
            }
            _ if IsPositive(length) || height is 0 || SurelyEqual(length, height) => 1,
            _ => if length is 0 && IsPositive(height) { 0 } else { AtMost(1) },
        }
    }

    /// `cbind` if `by_column`, otherwise `rbind`.
    fn Bind(by_column, dots) {
        let values = dots.types;
        let mode = HighestMode(values);
        match mode {
            Null => NullType,
            _ if Any(values, |x| ModeOf(x) is Function) => Refusal(fail ListResult()),
            _ if All(values, |x| MayBeNull(x) && !(ShapeOf(x) is Dim)) => Plain(mode, AnyShape),
            _ => {
                let height = Height(by_column, values)?;
                let widths = if values is [Ty(_, Len)] { [1] } else { TryMap(values, |x| Width(by_column, height, x)) }?;
                let width = Fold(widths, 0, |sum, own| ExtentSum(sum, own));
                // Whole columns keep their cells in order, which lets `m[cbind(i, j)]` be checked.
                let whole = by_column && IsExact(height) && All(values, |x| ShapeOf(x) is Len(Number) && LengthOf(x) == height);
                let contents = AllCells(values);
                let kept = if whole { contents } else { BoundsOf(Ty(mode, Len(TotalLength(values)), contents)) };
                Ty(mode, Dim(if by_column { [height, width] } else { [width, height] }), kept)
            }
        }
    }
}
