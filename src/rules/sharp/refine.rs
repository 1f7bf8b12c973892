//! Refinements of base rules. Each takes the rule's result and then its operands, and may say more.

use crate::rules::prelude::*;
use std::marker::PhantomData;

type_fn! {
    /// The result with other contents.
    fn WithContents(result, contents) { Ty(result.mode, result.shape, contents, result.labels) }

    /// The result, which varies with the data if `x` does.
    fn VariesWith(result, x) { if ContentsOf(x) is Opaque(Varying) { WithContents(result, Opaque(Varying)) } else { result } }

    /// Arithmetic, with `exact(a, b)` for two fractions. Data that is combined with a constant other than 0 still varies.
    fn Computed(result, a, b, exact) {
        match (FractionOf(a), FractionOf(b)) {
            _ if !(ContentsOf(result) is Opaque) => result,
            (Fraction, Fraction) => if ModeOf(result) is Double { WithContents(result, exact(FractionOf(a), FractionOf(b))) } else { result },
            (Fraction(numerator), _) if numerator != 0 => VariesWith(result, b),
            (_, Fraction(numerator)) if numerator != 0 => VariesWith(result, a),
            _ => result,
        }
    }

    /// `a + sign * b`, for two fractions.
    fn FractionSum(a, b, sign) {
        Ratio(a.numerator * b.denominator + sign * b.numerator * a.denominator, a.denominator * b.denominator, a.is_exact && b.is_exact)
    }

    /// `+`
    rule RefineSum(result, a, b) { Computed(result, a, b, |p, q| FractionSum(p, q, 1)) }

    /// `-`
    rule RefineDifference(result, a, b) { Computed(result, a, b, |p, q| FractionSum(p, q, -1)) }

    /// `*`
    rule RefineProduct(result, a, b) {
        Computed(result, a, b, |p, q| Ratio(p.numerator * q.numerator, p.denominator * q.denominator, p.is_exact && q.is_exact))
    }

    /// `/`
    rule RefineQuotient(result, a, b) {
        Computed(result, a, b, |p, q| Ratio(p.numerator * q.denominator, p.denominator * q.numerator, p.is_exact && q.is_exact))
    }

    /// `^`
    rule RefinePower(result, a, b) { if ValueOf(b) is Number && ValueOf(b) != 0 { VariesWith(result, a) } else { result } }

    /// A function such as `sqrt` or `rowSums`, whose result varies with its argument.
    rule RefineVarying(result, x) { if ContentsOf(result) is Opaque { VariesWith(result, x) } else { result } }

    /// The result of rounding `x` by `round`.
    fn RoundedBy(result, x, round) {
        if ContentsOf(x) is Fraction { WithContents(result, Listing([round(x.contents)])) } else { result }
    }

    /// `floor`
    rule RefineFloor(result, x) { RoundedBy(result, x, |fraction| RoundedDown(fraction)) }

    /// `ceiling`
    rule RefineCeiling(result, x) { RoundedBy(result, x, |fraction| RoundedUp(fraction)) }

    /// `trunc` and `as.integer`
    rule RefineTruncation(result, x) { RoundedBy(result, x, |fraction| RoundedInward(fraction)) }

    /// `round`
    rule RefineRound(result, x, digits) {
        match ContentsOf(x) {
            _ if !(digits is Missing || ValueOf(digits) is 0) => result,
            Listed | Run | Between => WithContents(result, ContentsOf(x)),
            _ => RoundedBy(result, x, |fraction| RoundedToNearest(fraction)),
        }
    }

    /// `[`, which gives `NA` past the end of a vector.
    rule RefineReading(result, x, dots) {
        match dots.types {
            [Ty(Integer | Double, Len(1), Listed([position]))] if SurelyBelow(Bound(LengthOf(x)), position) => {
                WithContents(result, Opaque(PastEnd(position, Bound(LengthOf(x)))))
            }
            _ => result,
        }
    }

    /// `[<-`. R lets an empty value into an empty `x`, so the base rule waits for a length. No code relies on that.
    rule RefineAssignment(result, x, dots, value) {
        let may_be_empty = LengthOf(value) is 0 && HoldsNumbers(x) && LengthOf(x) is Unknown | Poly && IsCons(dots.types);
        if may_be_empty { Assigned(x, dots.types, value)?; result } else { result }
    }

    /// The function of `Refine`.
    fn Refined(rule, refinement) {
        |operands, path| {
            let result = rule(operands, path);
            if result is Ty(Logical | Integer | Double) { refinement(Cons(result, operands)) } else { result }
        }
    }
}

/// The rule `Op`, and then `Refinement` on its result.
pub struct Refine<Op, Refinement>(PhantomData<(Op, Refinement)>);

impl<Op: Rule, Refinement: Rule> Rule for Refine<Op, Refinement> {
    type Function = Refined<Op::Function, Refinement::Function>;
}
