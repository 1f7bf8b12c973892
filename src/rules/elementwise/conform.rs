//! Conformability: two arrays combine only if their dimensions are equal.

use crate::rules::prelude::*;

type_fn! {
    /// The shape of the result, from the extents of both arrays. Each side may know extents that the other does not.
    fn Conformed(left, right) {
        if Length(left) != Length(right) { fail NonConformableRanks(Length(left), Length(right)); }
        let extents = TryMap(Zip(left, right), |pair| {
            match (left, right) {
                _ if !Differ(pair.0, pair.1) => Meet(pair.0, pair.1),
                ([Number, Number], [Number, Number]) => fail NonConformableMatrices(left.0, left.1.0, right.0, right.1.0),
                _ => fail NonConformableExtents(pair.0, pair.1),
            }
        })?;
        Dim(extents)
    }
}
