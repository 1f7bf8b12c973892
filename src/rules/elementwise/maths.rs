//! Mathematical functions, which keep the shape of their argument.

use crate::rules::prelude::*;

type_fn! {
    /// Gives `x` back if maths applies to it.
    fn Numeric(x) { if ModeOf(x) is Null | Character | Function { fail NonNumericMaths(ModeOf(x)) } else { x } }

    /// `sqrt`, `exp` and their kin.
    fn Maths(x) { Numeric(x)?; Plain(Double, ShapeOf(x)) }

    /// `factorial`, which R computes as `gamma(x + 1)`.
    fn Factorial(x) { if IsNonNumeric(ModeOf(x)) { fail NonNumericOperand(ModeOf(x), Double) } else { Plain(Double, ShapeOf(x)) } }

    /// `floor`, `ceiling` and `trunc`, which leave known cells alone since those are whole.
    fn Whole(x) { Numeric(x)?; Ty(Double, ShapeOf(x), if x.contents is Fraction | Opaque { Opaque } else { x.contents }) }

    /// `abs`.
    fn Magnitude(x) {
        Numeric(x)?;
        Ty(Counted(ModeOf(x)), ShapeOf(x), Pointwise(Operator(|a, b| if a is Number { Abs(a) } else if SurelyAtMost(0, a) { a } else { Unknown }, Unbounded, False, False), x, Truth(True)))
    }

    /// A function with a second argument. R recycles the two without complaint, and keeps the longer one's dimensions.
    fn MathsWith(mode, x, y) {
        Numeric(x)?;
        if y is Missing { return Plain(mode, ShapeOf(x)); }
        Numeric(y)?;
        match (ShapeOf(x), ShapeOf(y)) {
            (shape, Len(1)) => Plain(mode, shape),
            (Len(m), Len(n)) if m is 0 || n is 0 => Vector(mode, 0),
            (Len(m), Len(n)) => Vector(mode, LongerUnlessEmpty(m, n)),
            (shape, _) if IsPositive(LengthOf(y)) && SurelyAtMost(LengthOf(y), LengthOf(x)) => Plain(mode, shape),
            _ => Plain(mode, AnyShape),
        }
    }

    /// `round` and `signif`.
    fn Rounded(x, digits) { MathsWith(Double, x, digits) }

    /// A function that gives one cell of `mode` for each cell.
    fn Cellwise(mode, x) { if ModeOf(x) is Function { Plain(mode, AnyShape) } else { Plain(mode, ShapeOf(x)) } }

    /// `is.na` and its kin.
    fn Predicate(x) { Cellwise(Logical, x) }
}
