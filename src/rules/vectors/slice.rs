//! Parts and rearrangements: `head`, `tail` and `rev`.

use crate::rules::prelude::*;

type_fn! {
    /// `head` and `tail`, which shorten the first dimension. A negative `n` says how much to leave out.
    fn Part(x, n) {
        let size = if n is Missing { 6 } else { SizeOf(n) };
        let cut = |extent| match size {
            _ if SurelyBelow(size, 0) => Shortened(extent, Opposite(size)),
            _ if SurelyAtMost(0, size) => Shorter(extent, size),
            _ => OrLess(extent),
        };
        match ShapeOf(x) {
            _ if ModeOf(x) is Function => Unmodelled,
            Len(length) => Ty(ModeOf(x), Len(cut(length)), BoundsOf(x)),
            Dim(extents) if n is Missing || LengthOf(n) is 1 => Plain(ModeOf(x), Dim(Cons(cut(extents.head), extents.tail))),
            Dim(extents) => Plain(ModeOf(x), Dim(Map(extents, |extent| OrLess(extent)))),
            _ => Plain(ModeOf(x), AnyShape),
        }
    }

    /// `rev`, which is a subscript by the positions from last to first.
    fn Reversed(x) {
        let contents = match ContentsOf(x) {
            Listed(items) => Listed(Reverse(items)),
            Run(from, by) => Run(LastOf(from, by, LengthOf(x)), -by),
            Strings(texts) => Strings(Reverse(texts)),
            other => other,
        };
        match CellsShape(ShapeOf(x), LengthOf(x), Missing) {
            _ if ModeOf(x) is Function => fail NotSubsettable(),
            shape if shape is AnyShape || !(ShapeOf(x) is Len) && !IsPositive(LengthOf(x)) => Plain(ModeOf(x), AnyShape),
            shape => Ty(ModeOf(x), shape, contents),
        }
    }
}
