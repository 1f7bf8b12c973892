//! Summaries, which give one cell: `sum`, `prod`, `min`, `max`, `range`, `any` and `all`.

use crate::rules::prelude::*;

type_fn! {
    /// Gives the values back unless one has a mode for which `refused` holds.
    fn Accepted(values, refused) { TryMap(values, |x| if refused(x) { fail InvalidType(ModeOf(x)) } else { x }) }

    /// `f` folded over all the cells, if they are known.
    fn Folded(values, start, f) {
        let contents = AllCells(values);
        let items = ItemsOf(Ty(Integer, Len(TotalLength(values)), contents));
        if items is Unknown { return Unknown; }
        Fold(items, start, |so_far, cell| if IsSize(so_far) && IsSize(cell) { Tracked(f(so_far, cell)) } else { Unknown })
    }

    /// `sum`. A sum of integers that overflows is a double, so its mode is known only if its size is.
    fn Total(dots) {
        let values = Accepted(dots.types, |x| IsNonNumeric(ModeOf(x)))?;
        let value = Folded(values, 0, |a, b| Plus(a, b));
        let bounds = Hull(Between(0, 0), if AllCells(values) is Opaque { Opaque } else { InNumbers(BoundsOf(Combine(dots))) });
        let length = Bound(TotalLength(values));
        let small = bounds is Between(_, Number) && length is Number && !Overflows(Max(-bounds.low, bounds.high) * length);
        match HighestMode(values) {
            _ if Any(values, |x| ModeOf(x) is Double) => Singleton(Double, value),
            mode if mode is Null | Logical || mode is Integer && (value is Number || small) => Singleton(Integer, value),
            _ => Scalar(AnyMode),
        }
    }

    /// `prod`.
    fn Product(dots) {
        let values = Accepted(dots.types, |x| IsNonNumeric(ModeOf(x)))?;
        Singleton(Double, Folded(values, 1, |a, b| Times(a, b)))
    }

    /// The mode of a minimum or maximum. Of no cells at all it is infinite, and so a double.
    fn ExtremeMode(values, na_rm) {
        let has_cells = na_rm is Missing && Any(values, |x| IsPositive(LengthOf(x)));
        match Counted(HighestMode(values)) {
            Integer if !has_cells => AnyMode,
            Character if !has_cells => AnyMode,
            mode => mode,
        }
    }

    /// `max` if `largest`, otherwise `min`. Bounds survive, so `x[max(1, i - 1)]` is one cell.
    fn Extreme(largest, dots, na_rm) {
        let values = Accepted(dots.types, |x| ModeOf(x) is Function)?;
        let mode = ExtremeMode(values, na_rm);
        if values is [] || !All(values, |x| IsPositive(LengthOf(x)) && BoundsOf(x) is Between) { return Scalar(mode); }
        let own = |x| match BoundsOf(x) {
            Between(low, high) if ContentsOf(x) is Listed | Run => if largest { Between(high, high) } else { Between(low, low) },
            bounds => bounds,
        };
        let bounds = Fold(values.tail, own(values.head), |a, x| {
            let b = own(x);
            match (a, b) {
                (Between, Between) if largest => Between(EitherBound(Larger(a.low, b.low), a.low, b.low), Highest(a.high, b.high)),
                (Between, Between) => Bounded(Lowest(a.low, b.low), EitherBound(Smaller(a.high, b.high), a.high, b.high)),
                _ => Opaque,
            }
        });
        if mode is Foreign { Scalar(mode) } else { CellOf(Ty(mode, Len(1), bounds)) }
    }

    /// The `best` of two bounds if that is known. Otherwise either holds, and the one with lower variables is of more use.
    fn EitherBound(best, a, b) { if IsSize(best) { best } else if !IsSize(a) || IsSize(b) && TopRank(b) < TopRank(a) { b } else { a } }

    /// `range`.
    fn Range(dots, na_rm) { let values = Accepted(dots.types, |x| ModeOf(x) is Function)?; Vector(ExtremeMode(values, na_rm), 2) }

    /// `any` if `decisive` is 1, `all` if it is 0.
    fn Quantifier(decisive, dots) {
        let values = dots.types;
        // R stops at the first cell that decides, so only the first argument with cells is sure to be read.
        let first = Filter(values, |x| !(LengthOf(x) is 0)).head;
        if ModeOf(first) is Double | Character | Function && IsPositive(LengthOf(first)) { fail CoercedToLogical(ModeOf(first)); }
        let decides = |cell| if decisive == 1 { cell != 0 } else { cell == 0 };
        Singleton(Logical, Folded(values, 1 - decisive, |so_far, cell| if cell is Poly { Unknown } else if decides(cell) { decisive } else { so_far }))
    }
}
