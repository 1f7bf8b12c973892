//! Fractions, such as `0.25` and `n / 3`, which make lengths once they are rounded.
//!
//! A fraction is not its double: `floor(0.29 * 100)` is 28. So a rounded result is known only where the error of the
//! double cannot change it. Fractions are not reduced, which keeps that error far below `1 / denominator`.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// R's `%/%` on two numbers, which rounds down.
    fn FlooredQuotient(a, b) {
        match b {
            0 => Unknown,
            _ if (a < 0) && (b > 0) || (a > 0) && (b < 0) => -((Abs(a) + Abs(b) - 1) / b),
            _ => a / b,
        }
    }

    /// Whether a double holds `1 / n` exactly.
    fn IsPowerOfTwo(n) { n > 0 && 16_777_216 % n == 0 }

    /// The contents for `numerator / denominator`, computed from operands that were `exact` or not.
    fn Ratio(numerator, denominator, exact) {
        match denominator {
            _ if denominator == 0 || Abs(numerator) >= 16_777_216 || Abs(denominator) >= 16_777_216 => Opaque,
            _ if denominator < 0 => Ratio(-numerator, -denominator, exact),
            _ if exact && numerator % denominator == 0 => Listed([FlooredQuotient(numerator, denominator)]),
            _ => Fraction(numerator, denominator, exact && IsPowerOfTwo(denominator)),
        }
    }

    /// The one number in `x` as a `Fraction`, or `Opaque`.
    fn FractionOf(x) { match ContentsOf(x) { Listed([Number]) => Fraction(ValueOf(x), 1, True), Fraction => ContentsOf(x), _ => Opaque } }

    /// `floor`, or `Unknown` for a whole number with an error, which may lie on either side of itself.
    fn RoundedDown(fraction) {
        let Fraction(numerator, denominator, exact) = fraction;
        if exact || numerator % denominator != 0 { FlooredQuotient(numerator, denominator) } else { Unknown }
    }

    /// `ceiling`, likewise.
    fn RoundedUp(fraction) { Opposite(RoundedDown(Fraction(-fraction.numerator, fraction.denominator, fraction.is_exact))) }

    /// `trunc`, likewise.
    fn RoundedInward(fraction) { if fraction.numerator < 0 { RoundedUp(fraction) } else { RoundedDown(fraction) } }

    /// `round`, which takes an exact half to the even side.
    fn RoundedToNearest(fraction) {
        let Fraction(numerator, denominator, exact) = fraction;
        let nearest = RoundedDown(Fraction(2 * numerator + denominator, 2 * denominator, exact));
        let is_half = (2 * numerator + denominator) % (2 * denominator) == 0;
        if is_half && nearest % 2 == 1 { nearest - 1 } else { nearest }
    }
}
