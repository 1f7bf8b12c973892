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
            Listed(items) => Fold(items, 0, |so_far, cell| if SurelyBelow(so_far, cell) { cell } else { so_far }),
            Run => bounds.high,
            _ => if bounds is Between { bounds.low } else { 0 },
        };
        match limit {
            _ if SurelyBelow(limit, furthest) => fail OutOfBounds(furthest, limit),
            _ if ModeOf(index) is Logical && SurelyBelow(limit, LengthOf(index)) => fail LongMask(LengthOf(index), limit),
            _ if ModeOf(index) is Logical => Selection(if IsSize(selection.count) { selection.count } else { Shorter(selection.count, extent) }, 0, selection.has_na),
            _ => selection,
        }
    }

    /// One selection for each dimension.
    fn SelectGrid(extents, subscripts) { TryMap(Zip(extents, subscripts), |pair| SelectAlong(pair.first, pair.second)) }

    /// The extents of `x`, for use with this many subscripts; `complain(given, rank)` words a wrong count.
    fn ExtentsFor(x, subscripts, complain) {
        match ShapeOf(x) {
            AnyShape => Map(subscripts, |index| Unknown),
            shape if RankOf(shape) == Length(subscripts) => ExtentsIn(shape),
            shape => complain(Length(subscripts), RankOf(shape)),
        }
    }
}
