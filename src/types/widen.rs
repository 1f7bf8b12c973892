//! Widening: a join that gives up on whatever grows, so that a loop's types settle in a few passes.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// An extent after one more pass. A bound that was passed once might be passed for ever.
    fn WidenExtent(before, after) {
        match before {
            _ if Same(before, after) => before,
            _ if SurelyAtMost(Bound(after), Bound(before)) => OrLess(before),
            _ => Unknown,
        }
    }

    /// Bounds after one more pass. A counter that only goes up keeps its start, so `x[i]` stays one cell.
    fn WidenBounds(before, after) {
        match (before, after) {
            (Between(low, high), Between(new_low, new_high)) if SurelyAtMost(low, new_low) => {
                if SurelyAtMost(new_high, high) { before } else { Between(low, Unknown) }
            }
            _ => Opaque,
        }
    }

    /// The type of a loop's variable, from its type before a pass and after it.
    fn Widen(before, after) {
        match (before, after) {
            _ if !(before is Ty && after is Ty) || IsBottom(before) || IsBottom(after) => Join(before, after),
            _ => match JoinObjects(before, after, |x, y| Widen(x, y), |m, n| WidenExtent(m, n)) {
                [] => Ty(
                    JoinMode(ModeOf(before), ModeOf(after)),
                    JoinShape(ShapeOf(before), ShapeOf(after), |m, n| WidenExtent(m, n)),
                    if SameLayout(before, after) { ContentsOf(before) } else { WidenBounds(BoundsOf(before), BoundsOf(after)) },
                    [],
                    JoinPresumed(before, after),
                ),
                object => object,
            },
        }
    }

    /// Whether widening changed nothing.
    fn IsSettled(before, widened) {
        Same(ModeOf(before), ModeOf(widened))
            && SameTag(before, widened)
            && Same(ShapeOf(before), ShapeOf(widened))
            && if ContentsOf(before) is Listed { ContentsOf(widened) is Listed } else { Same(before.contents, widened.contents) }
            && if before.labels is [] { True } else { SameLabels(before.labels, widened.labels, |a, b| IsSettled(a, b)) }
            && if before.presumed.labels is [] { Same(before.presumed, widened.presumed) } else { False }
    }
}
