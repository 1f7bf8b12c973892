//! Transposition: `t` and `aperm` reorder the extents.

use crate::rules::prelude::*;

type_fn! {
    /// `t`. A vector becomes one row.
    fn Transposed(x) {
        match ShapeOf(x) {
            _ if ModeOf(x) is Null | Function => fail NeedsMatrix(1),
            Dim([rows, columns]) => Matrix(ModeOf(x), columns, rows),
            Len | Dim([_]) => Matrix(ModeOf(x), 1, LengthOf(x)),
            Dim(extents) => fail NeedsMatrix(Length(extents)),
            _ => Matrix(ModeOf(x), Unknown, Unknown),
        }
    }

    /// `aperm`.
    fn Permuted(x, perm) {
        let extents = x.shape.extents;
        let rank = Length(extents);
        match ShapeOf(x) {
            Len => fail NeedsPermutable(),
            AnyShape => Plain(ModeOf(x), AnyShape),
            _ if perm is Missing || LengthOf(perm) is 0 => Plain(ModeOf(x), Dim(Reverse(extents))),
            _ if Differ(LengthOf(perm), rank) => fail WrongPermutation(LengthOf(perm), rank),
            _ if !(NumbersOf(perm) is Unknown) && IsWithin(perm, 1, rank) => {
                Plain(ModeOf(x), Dim(Map(ItemsOf(perm), |dimension| Get(extents, dimension - 1))))
            }
            _ => Plain(ModeOf(x), Dim(Map(extents, |extent| Unknown))),
        }
    }
}
