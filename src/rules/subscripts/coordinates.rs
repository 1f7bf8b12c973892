//! A single subscript, which on an array may be a matrix with the coordinates of one cell in each row.

use crate::rules::prelude::*;

type_fn! {
    /// What one subscript selects from all the cells of `x`.
    fn SelectCells(x, index) {
        match (ShapeOf(x), ShapeOf(index)) {
            _ if ShapeOf(x) is Len || !(ShapeOf(index) is Dim([_, _]) | AnyShape) || ModeOf(index) is Logical => {
                Select(LengthOf(x), index)
            }
            (Dim(extents), Dim([_, columns])) if Differ(columns, Length(extents)) => Select(LengthOf(x), index),
            (Dim(extents), Dim([rows, Number])) if !IsOpen(ModeOf(index)) => SelectCoordinates(extents, rows, index),
            _ => Picks(Unknown, Unknown),
        }
    }

    /// A row with a 0 in it selects nothing, and each column must stay inside its dimension.
    fn SelectCoordinates(extents, rows, index) {
        if !IsAtLeast(index, 1) { return Picks(if ModeOf(index) is Character { rows } else { OrLess(rows) }, 0); }
        let items = NumbersOf(index);
        if items is Unknown { return Picks(rows, 0); }
        TryFold(extents, items, |rest, extent| {
            let furthest = Span(Take(rest, rows)).high;
            if SurelyBelow(extent, furthest) { fail OutOfBounds(furthest, extent) } else { Skip(rest, rows) }
        })?;
        Picks(rows, 0)
    }
}
