//! Names. A type does not hold them, but their count is checked against the extent.

use crate::rules::prelude::*;

type_fn! {
    /// `NULL`, or one string for each position of an extent.
    fn MaybeNames(extent) { Vector(AnyMode, OrLess(extent)) }

    /// `names`, which an array of one dimension answers with its `dimnames`.
    fn NamesOf(x) { MaybeNames(LengthOf(x)) }

    /// `rownames` and `colnames`.
    fn NamesAlong(x, dimension) {
        match ShapeOf(x) {
            Len => NullType,
            Dim(extents) if dimension < Length(extents) => MaybeNames(Get(extents, dimension)),
            _ => MaybeNames(Unknown),
        }
    }

    /// `names(x) <- value`. Too few names are padded with `NA`.
    fn SetNames(x, value) {
        if ModeOf(x) is Null && !MayBeNull(value) { fail AttributeOnNull(); }
        let count = LengthOf(value);
        if SurelyBelow(LengthOf(x), count) { fail ManyNames(count, LengthOf(x)) } else { x }
    }

    /// The proposition that `names` fits an extent; none at all always do.
    fn Labels(names, dimension, extent) {
        let count = LengthOf(names);
        if IsPositive(count) && Differ(count, extent) { fail WrongNames(dimension + 1, count, extent) } else { True }
    }

    /// `rownames(x) <- value` and `colnames(x) <- value`.
    fn SetNamesAlong(x, dimension, value) {
        match ShapeOf(x) {
            Dim(extents) if dimension < Length(extents) => { Labels(value, dimension, Get(extents, dimension))?; x }
            shape if shape is AnyShape || MayBeNull(value) => x,
            shape => if dimension is 0 { fail NamesWithoutRows() } else { fail NamesWithoutColumns(RankOf(shape)) },
        }
    }

    /// `dimnames(x) <- list(...)`.
    fn SetDimnames(x, value) {
        match (ShapeOf(x), value) {
            (Len, Dots) => fail NamesWithoutDim(),
            (Dim(extents), Dots(sets)) => {
                if Length(sets) > Length(extents) { fail ManyDimnames(Length(sets), Length(extents)); }
                TryFold(Zip(sets, extents), 0, |dimension, pair| { Labels(pair.first, dimension, pair.second)?; dimension + 1 })?;
                x
            }
            _ => x,
        }
    }
}
