//! Repetition: `rep` multiplies lengths.

use crate::rules::prelude::*;

type_fn! {
    /// `rep`.
    fn Repeat(x, times, length_out, each) {
        // An empty array comes back as it is.
        if !(ShapeOf(x) is Len) && !IsPositive(LengthOf(x)) { return Plain(ModeOf(x), AnyShape); }
        if !(length_out is Missing) {
            // An `NA` for `length.out` means that it was not given.
            if BoundsOf(length_out) is Opaque { return Vector(ModeOf(x), Unknown); }
            return RepeatTo(x, SizeOut(length_out, fail InvalidLengthOut()));
        }
        if !(each is Missing) && IsLong(LengthOf(each)) { fail LongEach(LengthOf(each)); }
        let spread = if each is Missing { 1 } else { Size(each, fail InvalidEach()) }?;
        let length = ExtentProduct(LengthOf(x), spread);
        let total = match LengthOf(times) {
            _ if times is Missing || LengthOf(x) is 0 => length,
            1 => { let count = Size(times, fail InvalidTimes())?; ExtentProduct(length, count) }
            count if Differ(count, length) && IsExact(count) => fail InvalidTimes(),
            _ if ItemsOf(times) is Unknown => Unknown,
            _ => TryFold(ItemsOf(times), 0, |sum, count| if count is Na || count < 0 { fail InvalidTimes() } else { sum + count }),
        }?;
        let listed = ContentsOf(x) is Listed | Run && IsPositive(total) && total <= MostListed && IsExact(spread);
        match times {
            Missing | Ty(_, Len(1)) if listed => {
                let once = FoldBack(ItemsOf(x), [], |rest, cell| Concat(Map(Steps(0, 0, spread), |turn| cell), rest));
                Ty(ModeOf(x), Len(total), Listed(Fold(Steps(0, 0, total / length), [], |rest, turn| Concat(once, rest))))
            }
            _ => Ty(ModeOf(x), Len(total), BoundsOf(x)),
        }
    }

    /// `rep_len`. `NULL` stays `NULL`, and an empty vector fills with `NA`.
    fn RepeatTo(x, size) {
        size?;
        match ModeOf(x) {
            Null => x,
            _ if MayBeNull(x) => Vector(ModeOf(x), OrLess(size)),
            mode => Ty(mode, Len(size), if IsPositive(LengthOf(x)) { BoundsOf(x) } else { Opaque }),
        }
    }
}
