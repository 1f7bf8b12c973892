//! Three-valued logic: `& | !` and `xor`.

use crate::rules::prelude::*;

type_fn! {
    /// A logical operator, and the truth value that decides it alone: `FALSE & x` is `FALSE` even if `x` is `NA`.
    struct Connective(pub operator, pub decisive);

    /// The operator whose known cells are 1 where `holds` does.
    fn Gate(holds) { Operator(OnNumbers(|a, b| if holds(a, b) { 1 } else { 0 }), Unbounded, False, False) }

    /// `&`
    const Conjunction = Connective(Gate(|a, b| a != 0 && b != 0), 0);
    /// `|`
    const Disjunction = Connective(Gate(|a, b| a != 0 || b != 0), 1);
    /// `xor`
    const Exclusion = Connective(Gate(|a, b| a == 0 && b != 0 || a != 0 && b == 0), Unknown);

    /// Whether the value is known to be that one truth value.
    fn IsKnownAs(x, truth) { ValueOf(x) is Number && truth is Number && ValueOf(x) == truth }

    /// A binary logical operator.
    fn Logic(connective, a, b) {
        if IsNonNumeric(ModeOf(a)) || IsNonNumeric(ModeOf(b)) { fail NonLogicalOperand(ModeOf(a), ModeOf(b)); }
        let shape = Recycled(ShapeOf(a), ShapeOf(b))?;
        let decided = shape is Len(1) && (IsKnownAs(a, connective.decisive) || IsKnownAs(b, connective.decisive));
        Ty(Logical, shape, if decided { Listed([connective.decisive]) } else { Pointwise(connective.operator, a, b) })
    }

    /// `!`, which R allows on an empty character vector.
    fn Negation(x) {
        if ModeOf(x) is Null || IsNonNumeric(ModeOf(x)) && IsPositive(LengthOf(x)) { fail InvalidNot(ModeOf(x)); }
        let loses_dim = ModeOf(x) is Character | AnyMode | Foreign && !(ShapeOf(x) is Len) && !IsPositive(LengthOf(x));
        let shape = if loses_dim { AnyShape } else { ShapeOf(x) };
        Ty(Logical, shape, Pointwise(IsEqual, x, Singleton(Integer, 0)))
    }

    /// `isTRUE` and `isFALSE`.
    fn IsTruth(x, truth) {
        match ModeOf(x) {
            Logical if ValueOf(x) is Number => Truth(ValueOf(x) == truth),
            Logical | AnyMode | Foreign if MayBe(LengthOf(x), 1) => Scalar(Logical),
            _ => Truth(False),
        }
    }
}
