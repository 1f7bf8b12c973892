//! Conversions: the `as.` functions.

use crate::rules::prelude::*;

type_fn! {
    /// `as.integer` and its kin, which also drop dimensions.
    fn Convert(x, mode) {
        let keeps_cells = mode is Integer | Double || mode is Logical && ModeOf(x) is Logical;
        Ty(mode, Len(LengthOf(x)), if keeps_cells && !(x.contents is Strings | Fraction) { ContentsOf(x) } else { Opaque })
    }

    /// `as.vector`.
    fn Flatten(x) { Ty(ModeOf(x), Len(LengthOf(x)), ContentsOf(x)) }

    /// The rows and columns of a matrix, or of anything else as one column.
    fn AsColumns(x) {
        match ShapeOf(x) {
            Dim([rows, columns]) => Pair(rows, columns),
            AnyShape => Pair(Unknown, Unknown),
            _ => Pair(LengthOf(x), 1),
        }
    }

    /// Gives `x` back if it can be the data of an array.
    fn Atomic(x) { if ModeOf(x) is Null | Function { fail NotVector(ModeOf(x)) } else { x } }

    /// `as.matrix`.
    fn ToMatrix(x) { Atomic(x)?; let sides = AsColumns(x); Matrix(ModeOf(x), sides.first, sides.second) }

    /// `as.array`.
    fn ToArray(x) {
        if ModeOf(x) is Null { fail AttributeOnNull(); }
        Atomic(x)?;
        if ShapeOf(x) is Len { Plain(ModeOf(x), Dim([LengthOf(x)])) } else { x }
    }
}
