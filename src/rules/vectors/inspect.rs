//! Questions about a value whose answers its type may already know: `dim`, `nrow`, `is.null`, `is.matrix`.
//!
//! A known answer is a singleton type, so it can shape another value or decide an `if`.

use crate::rules::prelude::*;

type_fn! {
    /// `dim`.
    fn DimOf(x) {
        match ShapeOf(x) {
            Len => NullType,
            Dim(extents) if IsSized(ShapeOf(x)) => Ty(Integer, Len(Length(extents)), Listed(extents)),
            Dim(extents) => Ty(Integer, Len(Length(extents)), Between(0, Unknown)),
            _ => Vector(AnyMode, Unknown),
        }
    }

    /// `nrow` and `ncol`. Past the last dimension they give `NA`.
    fn ExtentAlong(x, dimension) {
        match ShapeOf(x) {
            Len => NullType,
            Dim(extents) => if dimension < Length(extents) { Count(Get(extents, dimension)) } else { Scalar(Integer) },
            _ => Vector(AnyMode, AtMost(1)),
        }
    }

    /// `NROW`.
    fn RowsOrLength(x) { Count(ExtentsIn(ShapeOf(x)).head) }

    /// `NCOL`. Of `NULL` it is 1 up to R 4.3, and 0 from R 4.4.
    fn ColumnsOrOne(x) {
        match ShapeOf(x) {
            Len if MayBeNull(x) => Count(AtMost(1)),
            Len | Dim([_]) => Count(1),
            Dim(extents) => Count(extents.tail.head),
            _ => Count(Unknown),
        }
    }

    /// `class`: a matrix is both "matrix" and "array".
    fn ClassOf(x) { Vector(Character, match ShapeOf(x) { Dim([_, _]) => 2, AnyShape => AtMost(2), _ => 1 }) }

    /// `is.null`, `is.numeric` and their kin.
    fn HasMode(x, modes) {
        match ModeOf(x) {
            AnyMode if modes is [Null] && !MayBeNull(x) => Truth(False),
            AnyMode | Foreign => Scalar(Logical),
            mode => Truth(Any(modes, |wanted| SameTag(wanted, mode))),
        }
    }

    /// `is.atomic`. Of `NULL` it is `TRUE` up to R 4.3, and `FALSE` from R 4.4.
    fn IsAtomic(x) { if ModeOf(x) is Null { Scalar(Logical) } else { HasMode(x, [Logical, Integer, Double, Character]) } }

    /// `is.function`.
    fn IsFunction(x) { HasMode(x, [Function]) }

    /// `is.vector`.
    fn IsVector(x) {
        match x {
            Ty(_, Dim) | Ty(Null | Function) => Truth(False),
            Ty(_, AnyShape) | Ty(AnyMode | Foreign) => Scalar(Logical),
            _ => Truth(True),
        }
    }

    /// `is.matrix`.
    fn IsMatrix(x) { if ShapeOf(x) is AnyShape { Scalar(Logical) } else { Truth(ShapeOf(x) is Dim([_, _])) } }

    /// `is.array`.
    fn IsArray(x) { if ShapeOf(x) is AnyShape { Scalar(Logical) } else { Truth(ShapeOf(x) is Dim) } }

    /// `identical`, which programs use to compare dimensions.
    fn Identical(x, y) {
        let modes_differ = !IsOpen(ModeOf(x)) && !IsOpen(ModeOf(y)) && !SameTag(ModeOf(x), ModeOf(y));
        let cells_differ = ContentsOf(x) is Listed && ContentsOf(y) is Listed
            && Any(Zip(x.contents.items, y.contents.items), |pair| Differ(pair.first, pair.second) || !SameTag(pair.first, pair.second) && (pair.first is Na || pair.second is Na));
        if modes_differ || cells_differ || Differ(LengthOf(x), LengthOf(y)) { Truth(False) } else { Scalar(Logical) }
    }
}
