//! Bounds: unlike a vector, an array refuses positions past its extents.

use crate::rules::prelude::*;

type_fn! {
    /// What `index` selects along one dimension of an array.
    fn SelectAlong(extent, index) {
        let limit = Bound(extent);
        let bounds = BoundsOf(index);
        let selection = Select(extent, index);
        // R looks at the largest position before it looks at signs. Mere bounds convict only if all of them are outside.
        let furthest = match ContentsOf(index) {
            _ if !(ModeOf(index) is Integer | Double) || !IsPositive(LengthOf(index)) => 0,
            Listed(items) => Fold(items, 0, |so_far, cell| Max(so_far, cell)),
            Run => bounds.1,
            _ => bounds.0,
        };
        match limit {
            Number if furthest > limit => fail OutOfBounds(furthest, limit),
            Number if ModeOf(index) is Logical && IsExact(LengthOf(index)) && LengthOf(index) > limit => {
                fail LongMask(LengthOf(index), limit)
            }
            _ if ModeOf(index) is Logical => Selection(if IsExact(selection.0) { selection.0 } else { Shorter(selection.0, extent) }, 0, selection.2),
            _ => selection,
        }
    }

    /// One selection for each dimension.
    fn SelectGrid(extents, subscripts) { TryMap(Zip(extents, subscripts), |pair| SelectAlong(pair.0, pair.1)) }

    /// The extents of `x`, for use with this many subscripts; `complain(given, rank)` words a wrong count.
    fn ExtentsFor(x, subscripts, complain) {
        match ShapeOf(x) {
            AnyShape => Map(subscripts, |index| Unknown),
            shape if RankOf(shape) == Length(subscripts) => ExtentsIn(shape),
            shape => complain(Length(subscripts), RankOf(shape)),
        }
    }
}
