//! Selection: how many cells one subscript picks from an extent.
//!
//! When the subscript's contents are known the count is exact, whether it is positive, negative or logical.

use crate::rules::prelude::*;

type_fn! {
    /// `count` cells are picked, and none lies past `reach`. Both are extents. `has_na` says that some position is `NA`.
    struct Selection(count, reach, has_na);

    /// A selection with no known `NA`.
    fn Picks(count, reach) { Selection(count, reach, False) }

    /// What `index` selects from `extent` cells.
    fn Select(extent, index) {
        match ModeOf(index) {
            _ if index is Missing => Picks(extent, 0),
            Function => fail InvalidSubscript(ModeOf(index)),
            _ if LengthOf(index) is 0 => Picks(0, 0),
            Logical => SelectByMask(extent, ItemsOf(index), LengthOf(index)),
            Character => Picks(LengthOf(index), Unknown),
            Integer | Double => match ContentsOf(index) {
                Listed(items) => SelectListed(extent, items),
                Run(_, by) => SelectRun(extent, BoundsOf(index), Abs(by), LengthOf(index)),
                bounds => SelectWithin(extent, bounds, LengthOf(index)),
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
            _ => Monotone(Longer(extent, length), length, |span, period| {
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
        Picks(Monotone(extent, 0, |n, none| n - Length(Filter(distinct, |cell| -cell <= n))), 0)
    }

    /// A run of positions, counted from its ends so that `x[-(1:100000)]` costs no more than `x[-(1:2)]`.
    fn SelectRun(extent, bounds, step, length) {
        match bounds {
            Between(low, high) if low >= 0 => Picks(if low == 0 { length - 1 } else { length }, high),
            Between(_, high) if high > 0 => fail MixedSubscripts(),
            _ => {
                let first = if bounds.1 == 0 { step } else { -bounds.1 };
                let left_out = |n| if first > n { 0 } else { (Min(n, -bounds.0) - first) / step + 1 };
                Picks(Monotone(extent, 0, |n, none| n - left_out(n)), 0)
            }
        }
    }

    /// Positions of which at most the bounds are known.
    fn SelectWithin(extent, bounds, length) {
        match bounds {
            Between(low, high) if low >= 0 => Picks(if low > 0 { length } else { OrLess(length) }, UpTo(high)),
            Between(low, Number) if bounds.1 <= 0 => {
                let one_inside = length is 1 && bounds.1 < 0 && IsExact(extent) && -low <= extent;
                Picks(if one_inside { extent - 1 } else { OrLess(extent) }, 0)
            }
            _ => Picks(OrLess(Longer(extent, length)), Unknown),
        }
    }
}
