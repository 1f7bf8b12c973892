//! Comparisons: `== != < <= > >=`. Any two vectors compare, since numbers coerce to strings.

use crate::rules::prelude::*;

type_fn! {
    /// The operator whose known cells are 1 where `holds` does.
    fn Test(holds) { Operator(|a, b| if holds(a, b) { 1 } else { 0 }, Unbounded, False, False) }

    /// `==`
    const IsEqual = Test(|a, b| a == b);
    /// `!=`
    const IsUnequal = Test(|a, b| a != b);
    /// `<`
    const IsBelow = Test(|a, b| a < b);
    /// `<=`
    const IsNotAbove = Test(|a, b| a <= b);
    /// `>`
    const IsAbove = Test(|a, b| a > b);
    /// `>=`
    const IsNotBelow = Test(|a, b| a >= b);

    /// A comparison.
    fn Comparison(operator, a, b) {
        if ModeOf(a) is Function || ModeOf(b) is Function { fail Incomparable(ModeOf(a), ModeOf(b)); }
        let shape = Recycled(ShapeOf(a), ShapeOf(b))?;
        Ty(Logical, shape, Pointwise(operator, a, b))
    }
}
