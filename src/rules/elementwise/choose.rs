//! Choosing cell by cell: `ifelse`, `pmin` and `pmax`.

use crate::rules::prelude::*;

type_fn! {
    /// `ifelse`. R starts from the logical `test` and coerces only for the cells that it fills, so the mode depends on the
    /// data: `ifelse(NA, 1, 2)` is logical.
    fn IfElse(test, yes, no) {
        let used = Coerce(ModeOf(yes), ModeOf(no));
        let mode = match BoundsOf(test) {
            _ if used is Logical || LengthOf(test) is 0 => Logical,
            Between(low, Number) if low is Number && IsPositive(LengthOf(test)) => match test {
                _ if low > 0 => Coerce(Logical, ModeOf(yes)),
                _ if ValueOf(test) is 0 => Coerce(Logical, ModeOf(no)),
                _ => JoinMode(ModeOf(yes), ModeOf(no)),
            },
            _ => Coerce(AnyMode, if used is Foreign { used } else { Null }),
        };
        Plain(mode, ShapeOf(test))
    }

    /// `pmin` and `pmax`, which keep the dimensions of their first argument if it is the longest.
    fn Parallel(dots) {
        if dots.types is [] { return AnyValue; }
        let function = Filter(dots.types, |x| ModeOf(x) is Function).head;
        if function is Ty { fail Incomparable(ModeOf(dots.types.head), ModeOf(function)); }
        let first = dots.types.head;
        let length = LongestOf(Map(dots.types, |x| LengthOf(x)), |long, short| fail UnevenParallel(long, short))?;
        let shape = match ShapeOf(first) {
            Len => Len(length),
            _ if All(dots.types.tail, |x| LengthOf(x) is 1) || IsPositive(length) && (SurelyEqual(length, LengthOf(first)) || length is Number && !IsSize(LengthOf(first))) => ShapeOf(first),
            _ => AnyShape,
        };
        Plain(if dots.types is [_] { ModeOf(first) } else { Counted(HighestMode(dots.types)) }, shape)
    }
}
