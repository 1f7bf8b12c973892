//! Conformability: two arrays combine only if their dimensions are equal.

use crate::rules::prelude::*;

type_fn! {
    /// The shape of the result, from the extents of both arrays. Each side may know extents that the other does not.
    fn Conformed(left, right) {
        if Length(left) != Length(right) { fail NonConformableRanks(Length(left), Length(right)); }
        let extents = TryMap(Zip(left, right), |pair| {
            match (left, right) {
                _ if !Differ(pair.first, pair.second) => Meet(pair.first, pair.second),
                ([a, b], [c, d]) if IsSized(Dim([a, b, c, d])) => fail NonConformableMatrices(a, b, c, d),
                _ => fail NonConformableExtents(pair.first, pair.second),
            }
        })?;
        Dim(extents)
    }
}
