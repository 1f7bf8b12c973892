//! Doing without some variables: bounds on a size that hold whatever those are.

use super::*;
use crate::typelevel::*;
use crate::types::Unknown;

type_fn! {
    /// An upper bound with no variable of rank `from` or higher, or `Unknown`: `n + 1` for `i + 1`, where `i <= n`.
    fn Above(size, from) { Eliminated(size, from, 8) }

    /// A lower bound, likewise.
    fn Below(size, from) { if size is Poly { Opposite(Above(Opposite(size), from)) } else { size } }

    /// A number that the size never exceeds, or `Unknown`.
    fn Ceiling(size) { Above(size, 0) }

    /// A number that the size is never below, or `Unknown`.
    fn Floor(size) { Below(size, 0) }

    /// Puts the highest variable at the end that makes the size greatest, and goes on with the next.
    fn Eliminated(size, from, fuel) {
        if !(size is Poly) || TopRank(size) < from { return size; }
        let Poly(variable, factor, rest) = size;
        let ends = if SurelyAtMost(0, factor) { variable.highs } else if SurelyAtMost(factor, 0) { variable.lows } else { [] };
        if fuel is 0 || ends is [] { Unknown } else { Eliminated(Plus(Times(factor, ends.head), rest), from, fuel - 1) }
    }

    /// The size at small values of its variables, for a message that can show only numbers.
    fn AtSmallValues(size) {
        if !(size is Poly) { return size; }
        Substituted(size, |variable| {
            let low = Fold(variable.lows, AtSmallValues(variable.lows.head), |so_far, bound| Max(so_far, AtSmallValues(bound)));
            Fold(variable.highs, Max(low, 4), |so_far, bound| Min(so_far, AtSmallValues(bound)))
        })
    }
}
