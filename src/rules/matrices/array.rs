//! `array` and `dim<-`: a shape read from the *contents* of a vector.

use crate::rules::prelude::*;

type_fn! {
    /// The shape that a vector of extents describes. Its length alone gives the rank.
    fn Described(dim) {
        let rank = LengthOf(dim);
        match ItemsOf(dim) {
            [] => fail EmptyDim(),
            Unknown if IsExact(rank) && rank <= MostListed => Dim(Map(Steps(0, 0, rank), |place| Asked(dim))),
            Unknown => AnyShape,
            items if Fold(items, 1, |cells, extent| cells * extent) < 0 => fail NegativeLength(),
            items if Any(items, |extent| extent < 0) => fail NegativeDims(),
            items => Dim(Map(items, |extent| if extent is Na { Unknown } else { extent })),
        }
    }

    /// `array`. Unlike `matrix`, it recycles or cuts its data without complaint.
    fn MakeArray(data, dim, dimnames) {
        let cells = Atomic(Given(data, Scalar(Logical)))?;
        let shape = if dim is Missing { Dim([LengthOf(cells)]) } else { Described(dim) }?;
        if LengthOf(cells) is 0 && IsPositive(CellsIn(shape)) { fail EmptyData(CellsIn(shape)); }
        SetDimnames(Plain(ModeOf(cells), shape), dimnames)
    }

    /// `dim(x) <- value`.
    fn Reshaped(x, value) {
        if ModeOf(value) is Null { return Flatten(x); }
        if MayBeNull(value) { return Plain(ModeOf(x), AnyShape); }
        if ModeOf(x) is Null { fail AttributeOnNull(); }
        if LengthOf(value) is 0 { fail EmptyNewDim(); }
        if Any(ItemsOf(value), |extent| extent < 0) { fail NegativeDims(); }
        let shape = Described(value)?;
        if Differ(CellsIn(shape), LengthOf(x)) { fail DimsMismatch(CellsIn(shape), LengthOf(x)) } else { Plain(ModeOf(x), shape) }
    }
}
