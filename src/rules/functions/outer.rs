//! `outer` with a function, which R calls once, on whole vectors.

use crate::rules::prelude::*;

type_fn! {
    /// `outer`. A function that is not vectorised gives too few cells.
    fn Outer(x, y, f, dots) {
        if f is Missing { return OuterProduct(x, y); }
        if ModeOf(x) is Function || ModeOf(y) is Function { fail NotSubsettable(); }
        let cells = ExtentProduct(LengthOf(x), LengthOf(y));
        Applying(f, [Vector(ModeOf(x), cells), Vector(ModeOf(y), cells)], dots, |result| {
            if ModeOf(result) is Null { fail AttributeOnNull(); }
            if Differ(cells, LengthOf(result)) { fail DimsMismatch(cells, LengthOf(result)); }
            UnsureUnless(SurelyEqual(cells, LengthOf(result)), Plain(ModeOf(result), OuterShape(x, y)))
        })
    }
}
