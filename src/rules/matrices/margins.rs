//! Sums and means of rows and columns.

use crate::rules::prelude::*;

type_fn! {
    /// `rowSums` if `by_row`, otherwise `colSums`, which keeps every dimension but the first.
    fn Margin(by_row, x) {
        match ShapeOf(x) {
            Len | Dim([_]) => fail NeedsArray(1),
            _ if ModeOf(x) is Character => fail NotNumeric(ModeOf(x)),
            AnyShape => if by_row { Vector(Double, Unknown) } else { Plain(Double, AnyShape) },
            Dim(extents) if by_row => Vector(Double, extents.head),
            Dim([_, columns]) => Vector(Double, columns),
            shape => Plain(Double, Dim(shape.extents.tail)),
        }
    }
}
