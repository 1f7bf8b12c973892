//! Running totals and differences: `cumsum` and its kin, and `diff`.

use crate::rules::prelude::*;

type_fn! {
    /// `cumsum`, `cummin` and `cummax`. R reads strings as numbers here.
    fn Cumulative(x) {
        Vector(if ModeOf(x) is Null | Character { Double } else { Coerce(Integer, ModeOf(x)) }, LengthOf(x))
    }

    /// `diff`. When nothing is left R gives an empty vector of the original mode, even for a matrix.
    fn Differences(x, lag, differences) {
        let step = Asked(Given(lag, One));
        let order = Asked(Given(differences, One));
        let invalid = |given, size| size is Number && size < 1 || Differ(LengthOf(Given(given, One)), 1);
        if invalid(lag, step) || invalid(differences, order) { fail InvalidLag(); }
        if ModeOf(x) is Function { fail NotSubsettable(); }
        let lost = ExtentProduct(step, order);
        let extent = if ShapeOf(x) is Dim([_, _]) { x.shape.extents.head } else { LengthOf(x) };
        let left = if IsSize(lost) { Shortened(extent, lost) } else { OrLess(extent) };
        match ShapeOf(x) {
            _ if left is 0 => Vector(ModeOf(x), 0),
            _ if IsPositive(left) && IsNonNumeric(ModeOf(x)) => fail NonNumericOperand(ModeOf(x), ModeOf(x)),
            shape => Plain(
                if IsPositive(left) { Counted(ModeOf(x)) } else { JoinMode(ModeOf(x), Counted(ModeOf(x))) },
                match shape {
                    Len => Len(left),
                    Dim([_, columns]) if IsPositive(left) => Dim([left, columns]),
                    _ => AnyShape,
                },
            ),
        }
    }
}
