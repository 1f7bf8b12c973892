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

    /// What two extents share.
    fn JoinExtent(a, b) { if IsExact(a) && IsExact(b) && a == b { a } else { OrLess(Longer(a, b)) } }

    /// What two shapes share, given how to join extents.
    fn JoinShape(a, b, join) {
        match (a, b) {
            (Len(m), Len(n)) => Len(join(m, n)),
            (Dim(left), Dim(right)) if Length(left) == Length(right) => {
                Dim(Map(Zip(left, right), |pair| join(pair.0, pair.1)))
            }
            _ => AnyShape,
        }
    }

    /// Whether the two are known to hold the same cells.
    fn SameCells(a, b) {
        match (ContentsOf(a), ContentsOf(b)) {
            (Listed(left), Listed(right)) if Length(left) == Length(right) => {
                All(Zip(left, right), |pair| Same(pair.0, pair.1))
            }
            (Run, Run) => Same(ContentsOf(a), ContentsOf(b)) && LengthOf(a) == LengthOf(b),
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
            (Ty, Ty) => Ty(
                JoinMode(ModeOf(a), ModeOf(b)),
                JoinShape(ShapeOf(a), ShapeOf(b), |m, n| JoinExtent(m, n)),
                if SameLayout(a, b) { ContentsOf(a) } else { Hull(BoundsOf(a), BoundsOf(b)) },
            ),
            _ => Unmodelled,
        }
    }
}
