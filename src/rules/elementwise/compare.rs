//! Comparisons: `== != < <= > >=`. Any two vectors compare, since numbers coerce to strings.

use crate::rules::prelude::*;

type_fn! {
    /// The operator whose known cells are 1 where `holds` is proved, and 0 where `fails` is.
    fn Test(holds, fails) { Operator(|a, b| if holds(a, b) { 1 } else if fails(a, b) { 0 } else { Unknown }, Unbounded, False, False) }

    /// `==`
    const IsEqual = Test(|a, b| SurelyEqual(a, b), |a, b| Differ(a, b));
    /// `!=`
    const IsUnequal = Test(|a, b| Differ(a, b), |a, b| SurelyEqual(a, b));
    /// `<`
    const IsBelow = Test(|a, b| SurelyBelow(a, b), |a, b| SurelyAtMost(b, a));
    /// `<=`
    const IsNotAbove = Test(|a, b| SurelyAtMost(a, b), |a, b| SurelyBelow(b, a));
    /// `>`
    const IsAbove = Test(|a, b| SurelyBelow(b, a), |a, b| SurelyAtMost(a, b));
    /// `>=`
    const IsNotBelow = Test(|a, b| SurelyAtMost(b, a), |a, b| SurelyBelow(a, b));

    /// A comparison.
    fn Comparison(operator, a, b) {
        if ModeOf(a) is Function || ModeOf(b) is Function { fail Incomparable(ModeOf(a), ModeOf(b)); }
        let shape = Recycled(ShapeOf(a), ShapeOf(b))?;
        let is_hinted = a.contents.hint is Infinite | PastEnd || b.contents.hint is Infinite | PastEnd;
        Ty(Logical, shape, if is_hinted { ComparedByHints(operator, a, b) } else { Pointwise(operator, a, b) })
    }

    /// The contents of a comparison with a cell that is infinite, or is `NA` because it was read past the end.
    fn ComparedByHints(operator, a, b) {
        // Beside an infinity, any known number may as well be 0.
        let place = |x| match ContentsOf(x) {
            Opaque(Infinite(direction)) if ModeOf(x) is Double => direction,
            Listed([Number | Poly]) | Fraction => 0,
            _ => Unknown,
        };
        match (ContentsOf(a), ContentsOf(b)) {
            (Opaque(PastEnd), _) => ContentsOf(a),
            (_, Opaque(PastEnd)) => ContentsOf(b),
            _ => if place(a) is Number && place(b) is Number { Listing([OnCells(operator, place(a), place(b))]) } else { Opaque },
        }
    }
}
