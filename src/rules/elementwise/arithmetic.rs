//! Arithmetic: `+ - * / ^ %% %/%` and unary signs.

use crate::rules::prelude::*;

type_fn! {
    /// `f` of two upper bounds, if there are two.
    fn Upper(a, b, f) { if a is Number && b is Number { f(a, b) } else { Unknown } }

    /// R's `%/%`, which rounds down.
    fn FlooredQuotient(a, b) {
        match b {
            0 => Unknown,
            _ if (a < 0) && (b > 0) || (a > 0) && (b < 0) => -((Abs(a) + Abs(b) - 1) / b),
            _ => a / b,
        }
    }

    /// `base^exponent` by squaring, or `Unknown` once it is too large.
    fn Raised(base, exponent) {
        if exponent is 0 { return 1; }
        let root = Raised(base, exponent / 2);
        if root is Unknown { Unknown } else { Tracked(root * root * (if exponent % 2 == 1 { base } else { 1 })) }
    }

    /// `+`
    const Addition = Operator(|a, b| a + b, |a, b| Bounded(a.0 + b.0, Upper(a.1, b.1, |p, q| p + q)), True, False);
    /// `-`
    const Subtraction = Operator(
        |a, b| a - b,
        |a, b| if b.1 is Number { Bounded(a.0 - b.1, Upper(a.1, b.0, |p, q| p - q)) } else { Opaque },
        True,
        False,
    );
    /// `*`
    const Multiplication = Operator(
        |a, b| a * b,
        |a, b| match (a.1, b.1) {
            (Number, Number) => { let span = Span([a.0 * b.0, a.0 * b.1, a.1 * b.0, a.1 * b.1]); Bounded(span.0, span.1) }
            _ if a.0 >= 0 && b.0 >= 0 => Bounded(a.0 * b.0, Unknown),
            _ => Opaque,
        },
        True,
        False,
    );
    /// `/`, which is known only when it comes out whole.
    const Division = Operator(|a, b| if b != 0 && a % b == 0 { FlooredQuotient(a, b) } else { Unknown }, Unbounded, False, True);
    /// `^`
    const Exponentiation = Operator(|a, b| if b >= 0 && b < 32 { Raised(a, b) } else { Unknown }, Unbounded, False, True);
    /// `%%`
    const Modulus = Operator(
        |a, b| if b == 0 { Unknown } else { a - b * FlooredQuotient(a, b) },
        |a, b| if b.0 > 0 { Between(0, Upper(a.1, b.1, |p, q| q - 1)) } else { Opaque },
        False,
        False,
    );
    /// `%/%`
    const FlooredDivision = Operator(
        |a, b| FlooredQuotient(a, b),
        |a, b| if a.0 >= 0 && b.0 > 0 {
            Between(if b.1 is Number { a.0 / b.1 } else { 0 }, Upper(a.1, b.0, |p, q| p / q))
        } else {
            Opaque
        },
        False,
        False,
    );

    /// Whether this is an array of one cell meeting a longer vector: usually a product taken for a number.
    fn IsScalarArray(array, vector) { array is Dim && CellsIn(array) is 1 && vector is Len && IsLong(vector.0) }

    /// A binary arithmetic operator.
    fn Arithmetic(operator, a, b) {
        match (ShapeOf(a), ShapeOf(b)) {
            _ if IsNonNumeric(ModeOf(a)) || IsNonNumeric(ModeOf(b)) => fail NonNumericOperand(ModeOf(a), ModeOf(b)),
            (left, right) if IsScalarArray(left, right) => fail ScalarArray(right.0),
            (left, right) if IsScalarArray(right, left) => fail ScalarArrayRight(left.0),
            (left, right) => {
                let shape = Recycled(left, right)?;
                Ty(if operator.3 { Double } else { NumericMode(ModeOf(a), ModeOf(b)) }, shape, Pointwise(operator, a, b))
            }
        }
    }

    /// `+` and `-`, which with one operand act as if 0 stood on their left.
    fn Additive(operator, a, b) {
        match b {
            Missing if ModeOf(a) is Null | Character | Function => fail InvalidUnary(ModeOf(a)),
            Missing => Ty(Counted(ModeOf(a)), ShapeOf(a), Pointwise(operator, Singleton(Integer, 0), a)),
            _ => Arithmetic(operator, a, b),
        }
    }
}
