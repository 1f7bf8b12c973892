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
        let first = SizeOf(from);
        // `1:3.5` stops at 3.
        let last = if to.contents is Fraction && first is Number { RoundedToward(first, to.contents) } else { SizeOf(to) };
        let distance = Difference(last, first);
        match distance {
            _ if UsuallyAtMost(0, distance) => Progression(Integer, first, 1, Plus(distance, 1)),
            _ if UsuallyAtMost(distance, 0) => Progression(Integer, first, -1, Difference(1, distance)),
            _ => {
                let bounds = Hull(BoundsOf(from), BoundsOf(to));
                let whole = ModeOf(from) is Logical | Integer || BoundsOf(from) is Between;
                let length = if bounds is Between { UpTo(Plus(Difference(bounds.high, bounds.low), 1)) } else { Unknown };
                Ty(if whole { Integer } else { AnyMode }, Len(length), bounds)
            }
        }
    }

    /// The whole number nearest to a fraction on the side of `start`.
    fn RoundedToward(start, fraction) {
        if start * fraction.denominator <= fraction.numerator { RoundedDown(fraction) } else { RoundedUp(fraction) }
    }

    /// The positions in an extent.
    fn Positions(extent) {
        if IsSize(extent) { Progression(Integer, 1, 1, extent) } else { Ty(Integer, Len(extent), Between(1, Bound(extent))) }
    }

    /// `seq_len`.
    fn CountTo(length) { let size = SizeOut(length, fail InvalidCount())?; Positions(size) }
}
