//! The sizes of a signature as variables, with its conditions as their bounds.
//!
//! `k <= p` becomes a bound on whichever of the two comes later. A condition of another form, such as `n * p <= 100`,
//! is left out. That is safe: what is proved without it is proved with it.

use crate::rules::prelude::*;

type_fn! {
    /// For one size in a proof by cases: it takes any value.
    struct Anywhere;
    /// It is at its lower bound. R's rules have corners at 1, where a matrix drops to a vector.
    struct AtLowest;
    /// It is above that.
    struct AboveLowest;

    /// The rests of the conditions of the form `factor * size + rest >= 0`, for the size of this number.
    fn RestsWith(conditions, number, factor) {
        let has_form = |condition| TopRank(condition) == number && SurelyEqual(condition.factor, factor);
        Map(Filter(conditions, has_form), |condition| condition.rest)
    }

    /// The conditions, and what they imply for earlier sizes: `k <= n - 1` needs `n >= 2`.
    fn Implied(signature) {
        let numbered = Zip(Steps(1, 1, Length(signature.floors)), signature.floors);
        FoldBack(numbered, signature.conditions, |known, size| {
            Concat(known, Map(RestsWith(known, size.first, -1), |high| Difference(high, size.second)))
        })
    }

    /// One size, given the `earlier` ones; `Never` if no value fits this case.
    fn Bounding(conditions, earlier, floor, case) {
        let number = Length(earlier) + 1;
        let bounds = |rests| Filter(Map(rests, |rest| Evaluated(rest, earlier)), |bound| IsSize(bound));
        let stated = Map(bounds(RestsWith(conditions, number, 1)), |rest| Opposite(rest));
        // Only bounds that say something are kept, with the best one first.
        let lows = Fold(stated, [floor], |kept, low| match low {
            _ if Any(kept, |other| SurelyAtMost(low, other)) => kept,
            _ => Cons(low, Filter(kept, |other| !SurelyAtMost(other, low))),
        });
        let highs = bounds(RestsWith(conditions, number, -1));
        let low = if case is AboveLowest { Plus(lows.head, 1) } else { lows.head };
        match case {
            _ if Any(highs, |high| SurelyBelow(high, low)) => Never,
            _ if case is AtLowest || Any(highs, |high| SurelyEqual(high, low)) => low,
            _ => Lone(Var(number, Cons(low, lows.tail), highs)),
        }
    }

    /// A value for each size, in one case for each; `Never` if there is none.
    fn Variables(signature, cases) {
        let conditions = Implied(signature);
        Fold(Zip(signature.floors, cases), [], |earlier, size| {
            if earlier is Never { return Never; }
            match Bounding(conditions, earlier, size.first, size.second) { Never => Never, value => Concat(earlier, [value]) }
        })
    }

    /// The least value of a size, if its variables are at their least.
    fn LeastOf(size) { Substituted(size, |variable| Fold(variable.lows, 0, |so_far, low| Max(so_far, LeastOf(low)))) }

    /// A number for each size, each so far above its least; `Never` if those break a condition.
    fn Numbers(signature, offsets) {
        let variables = Variables(signature, Map(offsets, |offset| Anywhere));
        if variables is Never { return Never; }
        let sizes = Map(Zip(variables, offsets), |pair| LeastOf(pair.first) + pair.second);
        if All(signature.conditions, |condition| SurelyAtMost(0, Evaluated(condition, sizes))) { sizes } else { Never }
    }
}
