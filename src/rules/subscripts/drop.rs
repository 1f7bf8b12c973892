//! Dropping: R removes extents of 1 from a subscripted array, so a matrix can silently become a vector.

use crate::rules::prelude::*;

type_fn! {
    /// The shape left once the extents of 1 are gone. An extent that only might be 1 hides the rank, unless it is the last
    /// one standing.
    fn WithoutOnes(extents) {
        match Filter(extents, |extent| !(extent is 1)) {
            [] => Len(1),
            [only] => Len(only),
            kept if All(kept, |extent| Differ(extent, 1)) => Dim(kept),
            _ => AnyShape,
        }
    }

    /// The shape of a subscripted array, given R's argument `drop`.
    fn DroppedIf(drop, extents) {
        match drop {
            _ if drop is Missing || ValueOf(drop) is 1 => WithoutOnes(extents),
            _ if ValueOf(drop) is 0 => Dim(extents),
            _ => JoinShape(WithoutOnes(extents), Dim(extents), |m, n| JoinExtent(m, n)),
        }
    }

    /// The function `drop`.
    fn Dropped(x) {
        match ShapeOf(x) {
            Dim([extent]) if !(extent is 1) => if Differ(extent, 1) { x } else { Plain(ModeOf(x), AnyShape) },
            Dim(extents) => Ty(ModeOf(x), WithoutOnes(extents), if WithoutOnes(extents) is AnyShape { Opaque } else { ContentsOf(x) }),
            _ => x,
        }
    }
}
