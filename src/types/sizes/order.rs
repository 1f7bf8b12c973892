//! The order of sizes, which has three answers: surely so, surely not, and not known.
//!
//! Each question here is answered `True` only with a proof. So `!SurelyBelow(a, b)` does not mean that `a >= b`.

use super::*;
use crate::typelevel::*;
use crate::types::Unknown;

type_fn! {
    /// Whether `size >= 0` whatever its variables are. It is least where its highest variable is least, if that has a
    /// factor of 0 or more, and greatest otherwise. So `n - k` with `n >= k` comes down to `k - k`, which is 0.
    fn IsNatural(size, fuel) {
        if !(size is Poly) || fuel is 0 { return size is Number && size >= 0; }
        let Poly(variable, factor, rest) = size;
        let holds_at = |bound| IsNatural(Plus(Times(factor, bound), rest), fuel - 1);
        let ends = match factor {
            Number => if factor > 0 { variable.lows } else { variable.highs },
            _ if IsNatural(factor, fuel - 1) => variable.lows,
            _ if IsNatural(Opposite(factor), fuel - 1) => variable.highs,
            _ => [],
        };
        if ends is [_] { holds_at(ends.head) } else { Any(ends, holds_at) }
    }

    /// Whether `a <= b` is proved.
    fn SurelyAtMost(a, b) { if a is Number && b is Number { a <= b } else { IsNatural(Difference(b, a), 8) } }

    /// Whether `a < b` is proved.
    fn SurelyBelow(a, b) { if a is Number && b is Number { a < b } else { IsNatural(Difference(b, Plus(a, 1)), 8) } }

    /// Whether `a == b` is proved.
    fn SurelyEqual(a, b) { if a is Number && b is Number { a == b } else { Difference(a, b) is 0 } }

    /// Whether `a != b` is proved.
    fn Differ(a, b) {
        if a is Poly || b is Poly { SurelyBelow(a, b) || SurelyBelow(b, a) } else { a is Number && b is Number && a != b }
    }

    /// Whether `a <= b` is proved, or holds once a size that is presumed large is so: `2 <= n` for such an `n`, unless
    /// its bound keeps it below 2.
    fn UsuallyAtMost(a, b) {
        match Difference(b, a) {
            Poly(Var(_, _, _, True), Number, Number) => Difference(b, a).factor > 0 && !SurelyBelow(b, a),
            _ => SurelyAtMost(a, b),
        }
    }

    /// The ranks up to this one are for the sizes of a signature.
    const MostSizes = 6;

    /// The ranks from this one on are for sizes that the code comes upon, such as a loop's counter.
    const FirstLocalRank = 64;

    /// The smaller of two sizes, or `Unknown`. For two sizes of a signature it is a variable, bounded by both.
    fn Smaller(a, b) {
        match (a, b) {
            (Number, Number) => Min(a, b),
            _ if SurelyAtMost(a, b) => a,
            _ if SurelyAtMost(b, a) => b,
            (Poly(_, 1, 0), Poly(_, 1, 0)) if Max(TopRank(a), TopRank(b)) <= MostSizes => {
                let rank = 8 * Max(TopRank(a), TopRank(b)) + Min(TopRank(a), TopRank(b));
                Lone(Var(rank, [Min(Floor(a), Floor(b))], if TopRank(a) < TopRank(b) { [a, b] } else { [b, a] }))
            }
            _ => Unknown,
        }
    }

    /// The larger of two sizes, or `Unknown`.
    fn Larger(a, b) { if a is Number && b is Number { Max(a, b) } else { Difference(Plus(a, b), Smaller(a, b)) } }
}
