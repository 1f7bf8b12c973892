//! Forgetting variables. A name for a size means something only for one call, or one pass of a loop: two calls of
//! `function(x) x[x > 0]` need not give the same length. So a type loses those names when it leaves.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// The extent without the variables of rank `from` or higher.
    fn ForgottenExtent(extent, from) {
        if TopRank(Bound(extent)) < from || !(Bound(extent) is Poly) { extent } else { UpTo(Larger(0, Above(Bound(extent), from))) }
    }

    /// The bounds without them.
    fn ForgottenBounds(bounds, from) { if bounds is Between { Bounded(Below(bounds.low, from), Above(bounds.high, from)) } else { bounds } }

    /// The highest rank among the variables in a value's shape and contents; 0 if there are none.
    fn HighestRank(x) {
        let in_contents = match ContentsOf(x) {
            Listed(items) => items,
            Run(from) => [from],
            Between(low, high) => [low, high],
            _ => [],
        };
        let extents = if x.shape is Dim { x.shape.extents } else { [x.shape.length, x.labels.height] };
        Fold(Concat(extents, in_contents), 0, |highest, part| Max(highest, TopRank(Bound(part))))
    }

    /// The type without the variables of rank `from` or higher, which is at least 1.
    fn Forgotten(x, from) {
        match x {
            Dots(types, names) => Dots(Map(types, |item| Forgotten(item, from)), names),
            Ty(mode, shape, contents, labels, presumed) => {
                let on_extent = |extent| ForgottenExtent(extent, from);
                let guess = if presumed is Ty && HighestRank(presumed) < from { presumed } else { [] };
                let outer = if HighestRank(x) < from {
                    Ty(mode, shape, contents, labels, guess)
                } else {
                    Ty(mode, MapExtents(shape, on_extent), ForgottenBounds(BoundsOf(x), from), labels, guess)
                };
                MapParts(outer, |part| Forgotten(part, from), on_extent)
            }
            _ => x,
        }
    }
}
