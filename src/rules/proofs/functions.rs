//! Obligations of calls and of the apply family. The function that is called answers for its own steps.

use crate::rules::prelude::*;

type_fn! {
    /// For a call.
    rule OnCall(f, arguments) { ModeOf(f) is Function && arguments is Dots }

    /// Whether `MARGIN` is known, and `x` is an array with cells.
    fn HasMargins(x, margin) { HoldsCells(x) && x.shape is Dim && IsPositive(LengthOf(x)) && IsCons(Margins(x.shape.extents, margin)) }

    /// For `apply`.
    rule OnMargins(x, margin) { HasMargins(x, margin) }

    /// For `sweep`.
    rule OnSweep(x, margin, stats, f) {
        if !HasMargins(x, margin) || !HoldsNumbers(x) || !HoldsNumbers(stats) || !(stats.shape is Len) { return False; }
        let extent = Volume(Map(Margins(x.shape.extents, margin), |dimension| Get(x.shape.extents, dimension - 1)));
        LengthOf(stats) is 1 || SurelyEqual(LengthOf(stats), extent) || IsExact(LengthOf(stats)) && IsExact(extent)
    }

    /// For `sapply` and `vapply`.
    rule OnEach(x, f) { HoldsCells(x) && ModeOf(f) is Function }

    /// For `Reduce`.
    rule OnReduction(f, x) { HoldsCells(x) && ModeOf(f) is Function }

    /// For `mapply`.
    rule OnEachOfSeveral(f, dots) { ModeOf(f) is Function && AreCells([dots]) && SurelyParallel(dots.types) }

    /// For `outer`.
    rule OnOuter(x, y, f) { if f is Missing { AreNumbers([x, y]) } else { AreCells([x, y]) && ModeOf(f) is Function } }
}
