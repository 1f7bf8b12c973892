//! Ranges: `from:to`, `seq_len` and `seq_along`. A range stays symbolic, so `1:1000000` is as cheap as `1:2`.

use crate::rules::prelude::*;

type_fn! {
    /// Gives `x` back if it can be an end of a range.
    fn End(x) {
        match LengthOf(x) {
            0 => fail EmptyBound(),
            length if IsLong(length) => fail LongBound(length),
            _ => x,
        }
    }

    /// `from:to`. It counts down when `to` is the smaller, so `1:0` has length 2.
    fn Colon(from, to) {
        End(from)?;
        End(to)?;
        match (ValueOf(from), ValueOf(to)) {
            (Number, Number) => {
                let first = ValueOf(from);
                let distance = ValueOf(to) - first;
                Progression(Integer, first, if distance < 0 { -1 } else { 1 }, Abs(distance) + 1)
            }
            _ => {
                let bounds = Hull(BoundsOf(from), BoundsOf(to));
                let whole = ModeOf(from) is Logical | Integer || BoundsOf(from) is Between;
                let length = if bounds is Between(_, Number) { AtMost(bounds.1 - bounds.0 + 1) } else { Unknown };
                Ty(if whole { Integer } else { AnyMode }, Len(length), bounds)
            }
        }
    }

    /// The positions in an extent.
    fn Positions(extent) {
        if IsExact(extent) { Progression(Integer, 1, 1, extent) } else { Ty(Integer, Len(extent), Between(1, Bound(extent))) }
    }

    /// `seq_len`.
    fn CountTo(length) { let size = SizeOut(length, fail InvalidCount())?; Positions(size) }
}
