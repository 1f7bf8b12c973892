//! `sapply`, `vapply` and `mapply`: the result's shape comes from the function's type.

use crate::rules::prelude::*;

type_fn! {
    /// `count` results side by side. Results whose lengths may differ would make a list.
    fn SideBySide(result, count) {
        match LengthOf(result) {
            1 => Vector(ModeOf(result), count),
            length if IsLong(length) => Matrix(ModeOf(result), length, count),
            _ => Unmodelled,
        }
    }

    /// `sapply`.
    fn Simplified(x, f, dots, simplify) {
        if LengthOf(x) is 0 { return Refusal(fail ListResult()); }
        Applying(f, [CellOf(x)], dots, |result| {
            if simplify is Missing || ValueOf(simplify) is 1 { SideBySide(result, LengthOf(x)) } else { Unmodelled }
        })
    }

    /// `vapply`, whose template fixes the result's type. A lower mode is promoted, but never to a string.
    fn Templated(x, f, template, dots) {
        let wanted = ModeOf(template);
        let length = LengthOf(template);
        let promised = Plain(wanted, match ShapeOf(template) {
            _ if length is 1 => Len(LengthOf(x)),
            shape if IsExact(length) => Dim(Concat(ExtentsIn(shape), [LengthOf(x)])),
            _ => AnyShape,
        });
        if LengthOf(x) is 0 || ModeOf(f) is Character || !(dots is Dots) { return promised; }
        Calling(f, Dots(Cons(CellOf(x), dots.0)), |result| match ModeOf(result) {
            _ if Differ(LengthOf(result), length) => fail WrongValueLength(length, LengthOf(result)),
            found if !(result is Ty) || found is AnyMode | Foreign | Faulty || IsOpen(wanted) || SameTag(found, wanted) => promised,
            Logical | Integer if wanted is Integer | Double => promised,
            found => fail WrongValueMode(wanted, found),
        })
    }

    /// `mapply`.
    fn Mapped(f, dots) {
        if !(dots is Dots) || !(Obstacle(dots, False) is []) { return Unmodelled; }
        let count = LongestOf(Map(dots.0, |x| LengthOf(x)), |long, short| fail UnevenMapply(long, short))?;
        if count is 0 { return Refusal(fail ListResult()); }
        Applying(f, Map(dots.0, |x| CellOf(x)), Dots([]), |result| SideBySide(result, count))
    }
}
