//! Parts and rearrangements: `head`, `tail` and `rev`.

use crate::rules::prelude::*;

type_fn! {
    /// `head` and `tail`, which shorten the first dimension. A negative `n` says how much to leave out.
    fn Part(x, n) {
        let size = if n is Missing { 6 } else { ValueOf(n) };
        let cut = |extent| match size {
            Number => if size < 0 { Shortened(extent, -size) } else { Shorter(extent, size) },
            _ => OrLess(extent),
        };
        match ShapeOf(x) {
            _ if ModeOf(x) is Function => Unmodelled,
            Len(length) => Ty(ModeOf(x), Len(cut(length)), BoundsOf(x)),
            Dim(extents) if n is Missing || LengthOf(n) is 1 => Plain(ModeOf(x), Dim(Cons(cut(extents.0), extents.1))),
            Dim(extents) => Plain(ModeOf(x), Dim(Map(extents, |extent| OrLess(extent)))),
            _ => Plain(ModeOf(x), AnyShape),
        }
    }

    /// `rev`, which is a subscript by the positions from last to first.
    fn Reversed(x) {
        let contents = match ContentsOf(x) {
            Listed(items) => Listed(Reverse(items)),
            Run(from, by) => Run(from + by * (LengthOf(x) - 1), -by),
            other => other,
        };
        match CellsShape(ShapeOf(x), LengthOf(x), Missing) {
            _ if ModeOf(x) is Function => fail NotSubsettable(),
            shape if shape is AnyShape || !(ShapeOf(x) is Len) && !IsPositive(LengthOf(x)) => Plain(ModeOf(x), AnyShape),
            shape => Ty(ModeOf(x), shape, contents),
        }
    }
}
