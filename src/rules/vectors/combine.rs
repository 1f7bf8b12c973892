//! Combining: `c` adds lengths.

use crate::rules::prelude::*;

type_fn! {
    /// The mode that holds the cells of all the values.
    fn HighestMode(values) { Fold(values, Null, |mode, x| Coerce(mode, ModeOf(x))) }

    /// The sum of their lengths.
    fn TotalLength(values) { Fold(values, 0, |length, x| ExtentSum(length, LengthOf(x))) }

    /// Their cells one after another, or failing that their bounds.
    fn AllCells(values) {
        let filled = Filter(values, |x| !(LengthOf(x) is 0));
        let length = TotalLength(values);
        match filled {
            _ if filled is [] || Any(filled, |x| ContentsOf(x) is Opaque | Fraction | Strings) => Opaque,
            // Even an empty character vector turns the others' cells into strings.
            _ if Any(values, |x| ModeOf(x) is Character | AnyMode | Foreign && !IsPositive(LengthOf(x))) => Opaque,
            [only] => ContentsOf(only),
            _ if IsExact(length) && length <= MostListed && All(filled, |x| !(ItemsOf(x) is Unknown)) => {
                Listed(FoldBack(filled, [], |rest, x| Concat(ItemsOf(x), rest)))
            }
            _ => Fold(filled.tail, BoundsOf(filled.head), |bounds, x| Hull(bounds, BoundsOf(x))),
        }
    }

    /// `c(...)`.
    fn Combine(dots) {
        let mode = HighestMode(dots.types);
        if Any(dots.types, |x| ModeOf(x) is Function) { return Unmodelled; }
        Ty(mode, Len(TotalLength(dots.types)), AllCells(dots.types))
    }

    /// `append`.
    fn Appended(x, values, after) {
        let combined = Combine(Dots([x, values]));
        if after is Missing || !(combined is Ty) { combined } else { Plain(ModeOf(combined), ShapeOf(combined)) }
    }
}
