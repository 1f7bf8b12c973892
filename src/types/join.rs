//! Joins: the most that can be said of a value that has one of two types.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// What two modes share. Stable Rust cannot compare two functions' code, so those share nothing.
    fn JoinMode(a, b) {
        match (a, b) {
            _ if a is Foreign || b is Foreign => Foreign,
            _ if SameTag(a, b) && !(a is Function) => a,
            _ => AnyMode,
        }
    }

    /// What two extents share. A variable that only one path has met, or knows more of, means nothing on the other.
    fn JoinExtent(a, b) {
        if Same(a, b) { a } else { OrLess(Longer(ForgottenExtent(a, FirstLocalRank), ForgottenExtent(b, FirstLocalRank))) }
    }

    /// The bounds that hold for the cells of two values, likewise.
    fn JoinBounds(a, b) { Hull(ForgottenBounds(BoundsOf(a), FirstLocalRank), ForgottenBounds(BoundsOf(b), FirstLocalRank)) }

    /// A guess that both make.
    fn JoinPresumed(a, b) {
        match (a.presumed, b.presumed) {
            (Ty(mode, shape, contents, [] | Axes), Ty(other, _, _, [] | Axes)) => if Same(shape, b.presumed.shape) {
                Ty(JoinMode(mode, other), shape, if Same(contents, b.presumed.contents) { contents } else { Opaque })
            } else {
                []
            },
            _ => [],
        }
    }

    /// What two shapes share, given how to join extents.
    fn JoinShape(a, b, join) {
        match (a, b) {
            (Len(m), Len(n)) => Len(join(m, n)),
            (Dim(left), Dim(right)) if Length(left) == Length(right) => {
                Dim(Map(Zip(left, right), |pair| join(pair.first, pair.second)))
            }
            _ => AnyShape,
        }
    }

    /// Whether the two are known to hold the same cells.
    fn SameCells(a, b) {
        match (ContentsOf(a), ContentsOf(b)) {
            (Listed(left), Listed(right)) if Length(left) == Length(right) => {
                All(Zip(left, right), |pair| Same(pair.first, pair.second))
            }
            (Run, Run) => Same(ContentsOf(a), ContentsOf(b)) && Same(LengthOf(a), LengthOf(b)),
            _ => False,
        }
    }

    /// Whether they also have the same shape. Only then may a join keep the cells, which need an exact length.
    fn SameLayout(a, b) { if SameCells(a, b) { Same(ShapeOf(a), ShapeOf(b)) } else { False } }

    /// Whether no value of this type ever arrives, so that a join can ignore it.
    fn IsBottom(x) { x is Never | Ty(Faulty) }

    /// The type of a value that comes from one of two branches.
    fn Join(a, b) {
        match (a, b) {
            (_, Never) => a,
            _ if IsBottom(a) => b,
            _ if IsBottom(b) || a is Missing && b is Missing => a,
            (Ty, Ty) => match JoinObjects(a, b, |x, y| Join(x, y), |m, n| JoinExtent(m, n)) {
                [] => Ty(
                    JoinMode(ModeOf(a), ModeOf(b)),
                    JoinShape(ShapeOf(a), ShapeOf(b), |m, n| JoinExtent(m, n)),
                    if SameLayout(a, b) { ContentsOf(a) } else { JoinBounds(a, b) },
                    [],
                    JoinPresumed(a, b),
                ),
                object => object,
            },
            _ => Unmodelled,
        }
    }
}
