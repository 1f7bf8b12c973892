//! Subscripting: `x[i]`, `m[i, j]` and `a[i, j, k]`.

use crate::rules::prelude::*;

type_fn! {
    /// `x[...]`.
    fn Subscript(x, dots, drop) {
        match (ModeOf(x), dots.types) {
            (Function, _) => fail NotSubsettable(),
            _ if x is Ty(Foreign, AnyShape) || ModeOf(x) is Null || dots.types is [] | [Missing] => x,
            // Every subscript of `NULL` is `NULL`.
            _ if MayBeNull(x) && ShapeOf(x) is Len | AnyShape => Plain(ModeOf(x), if x.shape is Len { Len(Unknown) } else { AnyShape }),
            (mode, [index]) => {
                let selection = SelectCells(x, index)?;
                Ty(mode, CellsShape(ShapeOf(x), selection.count, drop), Gathered(x, index, selection))
            }
            (mode, subscripts) => {
                let extents = ExtentsFor(x, subscripts, |given, rank| fail WrongRank(given, rank))?;
                let selections = SelectGrid(extents, subscripts)?;
                Plain(mode, DroppedIf(drop, Map(selections, |selection| selection.count)))
            }
        }
    }

    /// One subscript gives a plain vector, except that an array of one dimension keeps it for two cells or more.
    fn CellsShape(shape, count, drop) {
        match shape {
            Dim([_]) | AnyShape if !(drop is Missing) => AnyShape,
            Dim([_]) if IsLong(count) => Dim([count]),
            Dim([_]) | AnyShape if !(count is 0 | 1 | AtMost(1)) => AnyShape,
            _ => Len(count),
        }
    }

    /// The contents of `x[index]`, so that `dim(m)[2]` is as well known as `ncol(m)`.
    fn Gathered(x, index, selection) {
        // A position past the end would give `NA`, which has no bounds.
        let inside = SurelyAtMost(Bound(selection.reach), LengthOf(x));
        if ContentsOf(x) is Opaque | Fraction | Strings || !(ShapeOf(index) is Len) { return Opaque; }
        if !inside { return Opaque; }
        match (ItemsOf(x), NumbersOf(index)) {
            _ if ModeOf(index) is Logical => if ItemsOf(index) is Unknown || selection.has_na { Opaque } else { BoundsOf(x) },
            _ if selection.has_na || BoundsOf(index) is Opaque => Opaque,
            (Unknown, _) => BoundsOf(x),
            (_, Unknown) => BoundsOf(x),
            (cells, positions) if IsAtLeast(index, 1) => Listed(Map(positions, |position| Get(cells, position - 1))),
            (cells, [position]) if position < 0 => Listed(Concat(Take(cells, -position - 1), Skip(cells, Min(-position, Length(cells))))),
            _ => BoundsOf(x),
        }
    }
}
