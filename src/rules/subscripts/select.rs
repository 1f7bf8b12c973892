//! Selection: how many cells one subscript picks from an extent.
//!
//! When the subscript's contents are known the count is exact, whether it is positive, negative or logical.

use crate::rules::prelude::*;

type_fn! {
    /// `count` cells are picked, and none lies past `reach`. Both are extents. `has_na` says that some position is `NA`.
    struct Selection(pub count, pub reach, pub has_na);

    /// A selection with no known `NA`.
    fn Picks(count, reach) { Selection(count, reach, False) }

    /// What `index` selects from `extent` cells.
    fn Select(extent, index) {
        match ModeOf(index) {
            _ if index is Missing => Picks(extent, 0),
            Function => fail InvalidSubscript(ModeOf(index)),
            _ if LengthOf(index) is 0 => Picks(0, 0),
            Logical => SelectByMask(extent, NumbersOf(index), LengthOf(index)),
            Character => Picks(LengthOf(index), Unknown),
            Integer | Double => match ContentsOf(index) {
                Listed(items) if !(NumbersOf(index) is Unknown) => SelectListed(extent, items),
                Listed([position]) if SurelyAtMost(1, position) => Picks(1, position),
                Run(_, by) => SelectRun(extent, BoundsOf(index), Abs(by), LengthOf(index)),
                _ => SelectWithin(extent, BoundsOf(index), LengthOf(index)),
            },
            // Known bounds would mean different things for a mask and for positions.
            _ => SelectWithin(extent, Opaque, LengthOf(index)),
        }
    }

    /// A logical subscript is recycled, and picks a cell for each `TRUE` or `NA`.
    fn SelectByMask(extent, items, length) {
        if items is Unknown { return Picks(OrLess(Longer(extent, length)), length); }
        let hits = |cells| Length(Filter(cells, |cell| !(cell is 0)));
        let count = match hits(items) {
            0 => 0,
            _ if hits(items) == length => Longer(extent, length),
            _ => MonotoneInNumbers(Longer(extent, length), length, |span, period| {
                span / period * hits(items) + hits(Take(items, span % period))
            }),
        };
        Selection(count, length, Any(items, |cell| cell is Na))
    }

    /// Listed positions: zeros pick nothing, and negative ones leave cells out.
    fn SelectListed(extent, items) {
        let used = Filter(items, |cell| !(cell is 0));
        if !Any(used, |cell| cell < 0) {
            return Selection(Length(used), Fold(used, 0, |reach, cell| Max(reach, cell)), Any(used, |cell| cell is Na));
        }
        if !All(used, |cell| cell < 0) { fail MixedSubscripts(); }
        let distinct = Fold(used, [], |seen, cell| if Any(seen, |other| other == cell) { seen } else { Cons(cell, seen) });
        if extent is Poly && All(distinct, |cell| UsuallyAtMost(-cell, extent)) { return Picks(Plus(extent, -Length(distinct)), 0); }
        Picks(LeftOf(extent, |n| n - Length(Filter(distinct, |cell| -cell <= n))), 0)
    }

    /// What is left of an extent, given what is `left` of each number.
    fn LeftOf(extent, left) { if Bound(extent) is Poly { OrLess(extent) } else { MonotoneInNumbers(extent, 0, |n, none| left(n)) } }

    /// A run of positions, counted from its ends so that `x[-(1:100000)]` costs no more than `x[-(1:2)]`.
    fn SelectRun(extent, bounds, step, length) {
        let Between(low, high) = bounds;
        match (low, high) {
            _ if SurelyAtMost(1, low) => Picks(length, if IsPositive(length) || SurelyEqual(high, length) { high } else { UpTo(Larger(0, high)) }),
            (0, _) if IsPositive(length) => Picks(Plus(length, -1), high),
            _ if SurelyBelow(low, 0) && SurelyBelow(0, high) && IsLong(length) => fail MixedSubscripts(),
            _ if extent is Poly && SurelyBelow(high, 0) && IsPositive(length) && UsuallyAtMost(Opposite(low), extent) => Picks(Difference(extent, length), 0),
            (Number, Number) => {
                let first = if high == 0 { step } else { -high };
                let left_out = |n| if first > n { 0 } else { (Min(n, -low) - first) / step + 1 };
                Picks(LeftOf(extent, |n| n - left_out(n)), 0)
            }
            _ => SelectWithin(extent, bounds, length),
        }
    }

    /// Positions of which at most the bounds are known.
    fn SelectWithin(extent, bounds, length) {
        match bounds {
            Between(low, high) if SurelyAtMost(0, low) => Picks(if SurelyBelow(0, low) { length } else { OrLess(length) }, UpTo(high)),
            Between(low, high) if SurelyAtMost(high, 0) => {
                let one_inside = length is 1 && SurelyBelow(high, 0) && SurelyAtMost(Opposite(low), extent);
                Picks(if one_inside { Plus(extent, -1) } else { OrLess(extent) }, 0)
            }
            _ => Picks(OrLess(Longer(extent, length)), Unknown),
        }
    }
}
