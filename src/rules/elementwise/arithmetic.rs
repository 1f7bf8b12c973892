//! Arithmetic: `+ - * / ^ %% %/%` and unary signs.

use crate::rules::prelude::*;

type_fn! {
    /// `base^exponent` by squaring, or `Unknown` once it is too large.
    fn Raised(base, exponent) {
        if exponent is 0 { return 1; }
        let root = Raised(base, exponent / 2);
        if root is Unknown { Unknown } else { Tracked(root * root * (if exponent % 2 == 1 { base } else { 1 })) }
    }

    /// `+`
    const Addition = Operator(|a, b| Plus(a, b), |a, b| Bounded(Plus(a.low, b.low), Plus(a.high, b.high)), True, False);
    /// `-`
    const Subtraction = Operator(
        |a, b| Difference(a, b),
        |a, b| Bounded(Difference(a.low, b.high), Difference(a.high, b.low)),
        True,
        False,
    );
    /// `*`
    const Multiplication = Operator(
        |a, b| Times(a, b),
        |a, b| match (a, b) {
            _ if SurelyAtMost(0, a.low) && SurelyAtMost(0, b.low) => Bounded(Times(a.low, b.low), Times(a.high, b.high)),
            _ => match Span([Times(a.low, b.low), Times(a.low, b.high), Times(a.high, b.low), Times(a.high, b.high)]) {
                Between(low, high) => Bounded(low, high),
                _ => Opaque,
            },
        },
        True,
        False,
    );
    /// `/`, which is known only when it comes out whole.
    const Division = Operator(|a, b| if Differ(b, 0) { Quotient(a, b) } else { Unknown }, Unbounded, False, True);
    /// `^`
    const Exponentiation = Operator(
        |a, b| match (a, b) {
            (Number, Number) if b >= 0 && b < 32 => Raised(a, b),
            (Poly, 2) => Times(a, a),
            _ => Unknown,
        },
        Unbounded,
        False,
        True,
    );
    /// `%%`
    const Modulus = Operator(
        OnNumbers(|a, b| if b == 0 { Unknown } else { a - b * FlooredQuotient(a, b) }),
        |a, b| if SurelyBelow(0, b.low) { Between(0, if IsSize(a.high) { Plus(b.high, -1) } else { Unknown }) } else { Opaque },
        False,
        False,
    );
    /// `%/%`
    const FlooredDivision = Operator(
        |a, b| if a is Number && b is Number { FlooredQuotient(a, b) } else if Differ(b, 0) { Quotient(a, b) } else { Unknown },
        |a, b| match (InNumbers(a), InNumbers(b)) {
            _ if !SurelyAtMost(0, a.low) || !SurelyBelow(0, b.low) => Opaque,
            (Between(low, high), Between(least, most)) => Between(
                if most is Number { low / most } else { 0 },
                if high is Number && least > 0 { high / least } else { a.high },
            ),
            _ => Between(0, a.high),
        },
        False,
        False,
    );

    /// Whether this is an array of one cell meeting a longer vector: usually a product taken for a number.
    fn IsScalarArray(array, vector) { array is Dim && CellsIn(array) is 1 && vector is Len && IsLong(vector.length) }

    /// A binary arithmetic operator.
    fn Arithmetic(operator, a, b) {
        match (ShapeOf(a), ShapeOf(b)) {
            _ if IsNonNumeric(ModeOf(a)) || IsNonNumeric(ModeOf(b)) => fail NonNumericOperand(ModeOf(a), ModeOf(b)),
            (left, right) if IsScalarArray(left, right) => fail ScalarArray(right.length),
            (left, right) if IsScalarArray(right, left) => fail ScalarArrayRight(left.length),
            (left, right) => {
                let shape = Recycled(left, right)?;
                Ty(if operator.fractional { Double } else { NumericMode(ModeOf(a), ModeOf(b)) }, shape, Pointwise(operator, a, b))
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
