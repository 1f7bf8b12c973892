//! Choosing cell by cell: `ifelse`, `pmin` and `pmax`.

use crate::rules::prelude::*;

type_fn! {
    /// `ifelse`. R starts from the logical `test` and coerces only for the cells that it fills, so the mode depends on the
    /// data: `ifelse(NA, 1, 2)` is logical.
    fn IfElse(test, yes, no) {
        let used = Coerce(ModeOf(yes), ModeOf(no));
        let mode = match BoundsOf(test) {
            _ if used is Logical || LengthOf(test) is 0 => Logical,
            Between(low, Number) if IsPositive(LengthOf(test)) => match test {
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
        if dots.0 is [] { return AnyValue; }
        let function = Filter(dots.0, |x| ModeOf(x) is Function).0;
        if function is Ty { fail Incomparable(ModeOf(dots.0.0), ModeOf(function)); }
        let first = dots.0.0;
        let length = LongestOf(Map(dots.0, |x| LengthOf(x)), |long, short| fail UnevenParallel(long, short))?;
        let shape = match ShapeOf(first) {
            Len => Len(length),
            _ if All(dots.0.1, |x| LengthOf(x) is 1) || IsPositive(length) && !Differ(length, LengthOf(first)) => ShapeOf(first),
            _ => AnyShape,
        };
        Plain(if dots.0 is [_] { ModeOf(first) } else { Counted(HighestMode(dots.0)) }, shape)
    }
}
