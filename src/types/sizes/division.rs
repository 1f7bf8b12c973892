//! Dividing sizes, which recycling needs: `n` cells fill an `n` x `p` matrix, whatever `n` and `p` are.

use super::*;
use crate::typelevel::*;
use crate::types::Unknown;

type_fn! {
    /// The size that gives `whole` when multiplied by `part`, or `Unknown` if none is found.
    fn Quotient(whole, part) {
        match (whole, part) {
            _ if !IsSize(whole) || !IsSize(part) || part is 0 => Unknown,
            _ if whole is 0 || part is 1 => whole,
            (Number, Number) if whole % part == 0 => if whole * part < 0 { -(whole / part) } else { whole / part },
            _ if TopRank(whole) > TopRank(part) => {
                Plus(Times(Quotient(whole.factor, part), Lone(whole.variable)), Quotient(whole.rest, part))
            }
            (Poly, Poly) if TopRank(whole) == TopRank(part) => {
                let guess = Quotient(whole.factor, part.factor);
                if SurelyEqual(Times(guess, part), whole) { guess } else { Unknown }
            }
            _ => Unknown,
        }
    }

    /// The proposition that `short` divides `long`, for two numbers. Equal lengths and 1 need no division.
    fn Divides(short, long) { if short == 1 || short == long { True } else { long % short == 0 } }

    /// Whether `long` is proved to be a multiple of `short`.
    fn SurelyDivides(short, long) { if short is 1 { True } else { IsSize(Quotient(long, short)) } }

    /// Whether it is proved not to be, for sizes above 0. With variables that is when `short < long < 2 * short`, or when
    /// `short` is the longer one. A size that is presumed large is taken to be above 2 and no more: `c(x, 1, 2, 3) - x`
    /// is sound for an `x` of length 3.
    fn NeverDivides(short, long) {
        if short is Number && long is Number { return !Divides(short, long); }
        match Difference(long, short) {
            0 => False,
            gap if gap is Number && gap > 0 => if gap > 2 { SurelyBelow(gap, short) } else { UsuallyAtMost(gap + 1, short) },
            gap => SurelyBelow(gap, 0),
        }
    }
}
