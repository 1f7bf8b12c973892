//! Searching and sorting, where lengths depend on the data and the type gives a bound.

use crate::rules::prelude::*;

type_fn! {
    /// `which`.
    fn Which(x) {
        if !(ModeOf(x) is Logical || IsOpen(ModeOf(x))) { fail NotLogical(ModeOf(x)); }
        Ty(Integer, Len(OrLess(LengthOf(x))), Between(1, Bound(LengthOf(x))))
    }

    /// `which.min` and `which.max`, which find nothing if every cell is `NA`.
    fn WhichOne(x) { Ty(Integer, Len(OrLess(Shorter(LengthOf(x), 1))), Between(1, Bound(LengthOf(x)))) }

    /// `unique`, which keeps the distinct rows of an array.
    fn Distinct(x) {
        match ShapeOf(x) {
            Len(length) => Ty(ModeOf(x), Len(if length is 1 { 1 } else { OrLess(length) }), BoundsOf(x)),
            Dim(extents) => Plain(ModeOf(x), Dim(Cons(OrLess(extents.head), extents.tail))),
            _ => Plain(ModeOf(x), AnyShape),
        }
    }

    /// `duplicated`.
    fn Duplicated(x) { Plain(Logical, if ShapeOf(x) is Len { ShapeOf(x) } else { AnyShape }) }

    /// `union`, `intersect` and `setdiff`.
    fn SetOf(sets) {
        let mode = JoinMode(ModeOf(sets.head), ModeOf(sets.tail.head));
        let length = TotalLength(sets);
        Ty(mode, Len(OrLess(length)), BoundsOf(Ty(mode, Len(length), AllCells(sets))))
    }

    /// `order`. With `na.last = NA` it leaves positions out.
    fn Order(dots, na_last) {
        if dots.types is [] { return NullType; }
        let length = TryFold(dots.types, Unknown, |so_far, key| {
            if Differ(so_far, LengthOf(key)) { fail KeysDiffer(so_far, LengthOf(key)) } else { Meet(so_far, LengthOf(key)) }
        })?;
        Ty(Integer, Len(if na_last is Missing { length } else { OrLess(length) }), Between(1, Bound(length)))
    }

    /// `sort`. It drops `NA`, so only cells with bounds keep their count. An array of one dimension may keep it.
    fn Sorted(x) {
        let length = if BoundsOf(x) is Between(_, Number | Poly) { LengthOf(x) } else { OrLess(LengthOf(x)) };
        if ShapeOf(x) is Dim([_]) | AnyShape { Plain(ModeOf(x), AnyShape) } else { Ty(ModeOf(x), Len(length), BoundsOf(x)) }
    }
}
