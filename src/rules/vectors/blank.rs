//! Vectors of a given length: `numeric(n)` and its kin, and `length(x) <- n`.

use crate::rules::prelude::*;

type_fn! {
    /// The extent that an argument asks for; `complaint` if it is negative or not one number.
    fn Size(x, complaint) { if Asked(x) < 0 || Differ(LengthOf(x), 1) { complaint } else { Asked(x) } }

    /// The same for `length.out`, of which R would use only the first number.
    fn SizeOut(x, complaint) { if IsLong(LengthOf(x)) { fail LongCount(LengthOf(x)) } else { Size(x, complaint) } }

    /// `numeric(length)`.
    fn Blank(mode, length) {
        if ModeOf(length) is Logical { fail InvalidLength(); }
        let size = if length is Missing { 0 } else { Size(length, fail InvalidLength()) }?;
        Vector(mode, size)
    }

    /// `length(x) <- value`, which leaves an array alone if its length stays the same.
    fn Resized(x, value) {
        if ModeOf(x) is Function { fail NotSubsettable(); }
        if Differ(LengthOf(value), 1) { fail LongNewLength(LengthOf(value)); }
        let size = Size(value, fail NegativeNewLength())?;
        match ShapeOf(x) {
            _ if MayBeNull(x) => Plain(ModeOf(x), if x.shape is Len { Len(OrLess(size)) } else { AnyShape }),
            shape if shape is Len || Differ(size, LengthOf(x)) => Vector(ModeOf(x), size),
            _ => Plain(ModeOf(x), AnyShape),
        }
    }
}
