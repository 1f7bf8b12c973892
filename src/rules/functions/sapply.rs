//! `sapply`, `vapply` and `mapply`: the result's shape comes from the function's type.

use crate::rules::prelude::*;

type_fn! {
    /// `count` results side by side. Results whose lengths may differ would make a list.
    fn SideBySide(result, count) {
        match LengthOf(result) {
            1 => Vector(ModeOf(result), count),
            length if IsLong(length) => Matrix(ModeOf(result), length, count),
            Poly if IsPositive(LengthOf(result)) => Plain(ModeOf(result), AnyShape),
            _ => Unmodelled,
        }
    }

    /// `sapply`.
    fn Simplified(x, f, dots, simplify) {
        if LengthOf(x) is 0 { return Unmodelled; }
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
            shape if IsSize(length) && !MayBe(length, 1) => Dim(Concat(ExtentsIn(shape), [LengthOf(x)])),
            _ => AnyShape,
        });
        if LengthOf(x) is 0 || ModeOf(f) is Character || !(dots is Dots) { return UnsureUnless(LengthOf(x) is 0, promised); }
        Calling(f, Joined(Dots([CellOf(x)]), dots), |result| match ModeOf(result) {
            _ if Differ(LengthOf(result), length) => fail WrongValueLength(length, LengthOf(result)),
            found if !(result is Ty) || found is AnyMode | Foreign | Faulty || IsOpen(wanted) => Unsure(promised),
            found if SameTag(found, wanted) || found is Logical | Integer && wanted is Integer | Double => {
                UnsureUnless(SurelyEqual(LengthOf(result), length), promised)
            }
            found => fail WrongValueMode(wanted, found),
        })
    }

    /// `mapply`.
    fn Mapped(f, dots) {
        if !(dots is Dots) || !(Obstacle(dots, False) is []) { return Unmodelled; }
        let count = LongestOf(Map(dots.types, |x| LengthOf(x)), |long, short| fail UnevenMapply(long, short))?;
        if count is 0 { return Unmodelled; }
        Applying(f, [], Dots(Map(dots.types, |x| CellOf(x)), dots.names), |result| SideBySide(result, count))
    }
}
