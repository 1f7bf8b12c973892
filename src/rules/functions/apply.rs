//! `apply` and `sweep`: functions over the margins of an array.

use crate::rules::prelude::*;

type_fn! {
    /// The listed dimensions of `MARGIN`, or `Unknown`.
    fn Margins(extents, margin) {
        if NumbersOf(margin) is Unknown || !IsAtLeast(margin, 1) { return Unknown; }
        let highest = BoundsOf(margin).high;
        if highest > Length(extents) { fail WrongMargin(highest, Length(extents)) } else { ItemsOf(margin) }
    }

    /// `apply`. Each result is one *column*, so applying to rows transposes.
    fn ApplyOver(x, margin, f, dots) {
        if ShapeOf(x) is Len { fail NeedsDim(); }
        let extents = x.shape.extents;
        let margins = if ShapeOf(x) is AnyShape { Unknown } else { Margins(extents, margin) }?;
        if margins is Unknown { return Applying(f, [Plain(ModeOf(x), AnyShape)], dots, |result| Spread(result, Unknown)); }
        let kept = Map(margins, |dimension| Get(extents, dimension - 1));
        let others = Filter(Steps(1, 1, Length(extents)), |dimension| !Any(margins, |chosen| chosen == dimension));
        let slice = match Map(others, |dimension| Get(extents, dimension - 1)) {
            [] => Len(1),
            [length] => Len(length),
            inner => Dim(inner),
        };
        Applying(f, [Plain(ModeOf(x), slice)], dots, |result| Spread(result, kept))
    }

    /// One result for each cell of the `kept` extents. With no such cell, R's shapes follow other rules.
    fn Spread(result, kept) {
        match (LengthOf(result), kept) {
            (AtMost | Unknown, _) => Unmodelled,
            (Poly, _) if !IsLong(LengthOf(result)) => Plain(ModeOf(result), AnyShape),
            (1, [extent]) => Vector(ModeOf(result), extent),
            (length, _) if length is 0 || kept is Unknown || !IsPositive(Volume(kept)) => Plain(ModeOf(result), AnyShape),
            (1, _) => Plain(ModeOf(result), Dim(kept)),
            (length, _) => Plain(ModeOf(result), Dim(Cons(length, kept))),
        }
    }

    /// Whether `length` statistics fill some leading margins whole, and then divide the next one.
    fn Tiles(length, extents) {
        let tiled = Fold(extents, 1, |filled, extent| match filled {
            Number if !(Divides(filled, length) && Divides(length, filled * extent)) => filled * extent,
            _ => True,
        });
        length > 0 && !(tiled is Number)
    }

    /// `sweep`, which spreads `stats` into an array like `x` and calls `f` on the two.
    fn Swept(x, margin, stats, f, dots) {
        if ShapeOf(x) is Len { fail SweptVector(); }
        let margins = if ShapeOf(x) is AnyShape { Unknown } else { Margins(x.shape.extents, margin) }?;
        let extents = if margins is Unknown { [Unknown] } else { Map(margins, |dimension| Get(x.shape.extents, dimension - 1)) };
        let extent = Volume(extents);
        Atomic(stats)?;
        let length = LengthOf(stats);
        let spread = Plain(ModeOf(stats), ShapeOf(x));
        match (length, extent) {
            (Number, Number) if length > extent => fail LongSweep(length, extent),
            (0, Number) if ShapeOf(stats) is Len && extent > 0 => fail EmptyData(extent),
            (Number, Number) if ShapeOf(stats) is Len && extent > 0 && !Tiles(length, extents) => fail UnevenSweep(length, extent),
            _ if SurelyBelow(extent, length) => fail LongSweep(length, extent),
            _ if f is Missing => Arithmetic(Subtraction, x, spread),
            _ => Applying(f, [x, spread], dots, |result| result),
        }
    }
}
