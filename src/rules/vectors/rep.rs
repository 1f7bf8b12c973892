//! Repetition: `rep` multiplies lengths.

use crate::rules::prelude::*;

type_fn! {
    /// Gives `x` back if it has cells to repeat.
    fn Repeatable(x) { if ModeOf(x) is Function { fail NotRepeatable() } else { x } }

    /// The extent that `each` or `length.out` asks for. An `NA` means that it was not given.
    fn OptionalSize(x, negative, not_one) {
        match LengthOf(x) {
            _ if x is Missing || ContentsOf(x) is Listed([Na]) => Missing,
            length if Differ(length, 1) => not_one(length),
            _ => Size(x, negative),
        }
    }

    /// `rep`.
    fn Repeat(x, times, length_out, each) {
        let size = OptionalSize(length_out, fail InvalidLengthOut(), |length| fail LongCount(length))?;
        let spread = OptionalSize(each, fail InvalidEach(), |length| fail LongEach(length))?;
        Repeatable(x)?;
        match size {
            // An empty value comes back as it is, whatever `times` says.
            _ if !(ShapeOf(x) is Len) && !IsPositive(LengthOf(x)) => Plain(ModeOf(x), AnyShape),
            Missing if IsPositive(LengthOf(x)) => RepeatTimes(x, times, Given(spread, 1)),
            Missing if LengthOf(x) is Poly && (times is Missing || LengthOf(times) is 1 && IsAtLeast(times, 0)) => RepeatTimes(x, times, Given(spread, 1)),
            Missing => match RepeatTimes(x, times, Given(spread, 1)) {
                repeated if repeated is Ty && !(LengthOf(x) is 0) => Ty(ModeOf(x), Len(OrLess(LengthOf(repeated))), BoundsOf(x)),
                _ => Vector(ModeOf(x), 0),
            },
            // It may be `NA`.
            Unknown => Vector(ModeOf(x), Unknown),
            _ => RepeatTo(x, size),
        }
    }

    /// Each cell `spread` times, and then the whole `times` times, or each copy its own number of times.
    fn RepeatTimes(x, times, spread) {
        let length = ExtentProduct(LengthOf(x), spread);
        let total = match LengthOf(times) {
            _ if times is Missing => length,
            1 => { let count = Size(times, fail InvalidTimes())?; ExtentProduct(length, count) }
            count if Differ(count, length) && !MayBe(count, 1) => fail InvalidTimes(),
            _ if ItemsOf(times) is Unknown => Unknown,
            _ => TryFold(ItemsOf(times), 0, |sum, count| if count is Na || count < 0 { fail InvalidTimes() } else { Plus(sum, count) }),
        }?;
        let listed = !(ItemsOf(x) is Unknown) && IsExact(total) && total > 0 && total <= MostListed && IsExact(spread);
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
        x?;
        size?;
        match ModeOf(x) {
            Null => x,
            _ if !(ShapeOf(x) is Len) && !IsPositive(LengthOf(x)) && !IsPositive(size) => Plain(ModeOf(x), AnyShape),
            _ if MayBeNull(x) => Vector(ModeOf(x), OrLess(size)),
            mode => Ty(mode, Len(size), if IsPositive(LengthOf(x)) { BoundsOf(x) } else { Opaque }),
        }
    }
}
