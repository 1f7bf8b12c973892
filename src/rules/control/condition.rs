//! Conditions: what `if`, `while`, `&&`, `||`, `switch` and `stopifnot` accept.

use crate::rules::prelude::*;

type_fn! {
    /// One logical, known if `x` is.
    fn AsTruth(x) { if ValueOf(x) is Number { Truth(ValueOf(x) != 0) } else { Scalar(Logical) } }

    /// The condition of `if` or `while`.
    rule Condition(x) {
        match LengthOf(x) {
            0 => fail EmptyCondition(),
            length if IsLong(length) => fail LongCondition(length),
            _ if ModeOf(x) is Function => fail InvalidCondition(ModeOf(x)),
            _ if x.contents is Opaque(PastEnd) => fail MissingCondition(x.contents.hint.position, x.contents.hint.available),
            _ if ModeOf(x) is Foreign => Scalar(Foreign),
            _ => AsTruth(x),
        }
    }

    /// One side of `&&` or `||`, where an empty vector counts as `NA`.
    rule Operand(x) {
        match ModeOf(x) {
            Null | Character | Function => fail InvalidOperand(ModeOf(x)),
            _ if IsLong(LengthOf(x)) => fail LongOperand(LengthOf(x)),
            _ => AsTruth(x),
        }
    }

    /// What `switch` chooses by.
    rule Selector(x) {
        if ModeOf(x) is Function { fail InvalidSelector(); }
        if Differ(LengthOf(x), 1) { fail LongSelector(LengthOf(x)) } else { x }
    }

    /// Whether some cell is known to be the number `truth`.
    fn HasCell(x, truth) { ContentsOf(x) is Listed && Any(x.contents.items, |cell| cell is Number && cell == truth) }

    /// `stopifnot`. After a known failure, the code is never reached.
    fn Asserted(dots) { if Any(dots.types, |x| HasCell(x, 0)) { Never } else { NullType } }

    /// The condition of `if (nrow(a) != ncol(b)) stop(..)` or of `stopifnot`, which stops the call if it is `truth`.
    /// Only the command asks this: in Rust, an error that the code raises on purpose is a value to handle.
    rule Guard(condition, truth) { if HasCell(condition, truth) && !(path.certainty is Doubt) { fail FailedGuard() } else { [] } }
}
