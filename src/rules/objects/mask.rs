//! `with`, `subset` and `transform`. The translator asks here, for each name in their arguments, whether it is a column.

use crate::rules::prelude::*;

type_fn! {
    /// The position of the column: 0 if there surely is none, or `Unknown`.
    fn ColumnPlace(data, name) {
        match data.labels {
            Fields(parts, _, coverage) => match PlaceOf(data.labels, TextOf(name)) {
                place if place > 0 && !(coverage is InOrder) => if Get(parts, place - 1).shape is AnyShape { Unknown } else { place },
                place => place,
            },
            _ => if IsOpen(ModeOf(data)) && !IsFactor(data) { Unknown } else { 0 },
        }
    }

    /// Whether `data` has the column.
    fn HasColumn(data, name) { if ColumnPlace(data, name) is Unknown { Scalar(Logical) } else { Truth(ColumnPlace(data, name) > 0) } }

    /// The column, which must exist.
    fn MaskedColumn(data, name) {
        match ColumnPlace(data, name) {
            _ if TextOf(name) is Unknown || ColumnPlace(data, name) is Unknown => Unmodelled,
            0 => fail UndefinedVariable(TextOf(name), Among(data.labels.titles)),
            place => PartAt(data.labels, place),
        }
    }

    /// What the names in `select` stand for.
    fn ColumnPositions(data) {
        match data.labels {
            Fields(parts, titles, InOrder) => Record(MapAt(parts, |part, at| Singleton(Integer, at)), titles, InOrder, []),
            _ => Unmodelled,
        }
    }

    /// `subset`, once its arguments have values. A condition that is `NA` selects nothing.
    fn Subsetted(x, condition, columns, drop) {
        let rows = if condition is Missing { Missing } else { Vector(Logical, LengthOf(condition)) };
        match x {
            _ if IsFrame(x) => FrameSubset(x, [rows, if columns is Missing { columns } else { Bare(columns) }], Given(drop, Truth(False))),
            _ if IsPlainVector(x) || IsFactor(x) => WithLength(x, Select(LengthOf(x), rows).count),
            _ => Unmodelled,
        }
    }

    /// `transform`, once its arguments have values. A new column is added as by `data.frame`.
    fn Transformed(data, dots) {
        if !IsFrame(data) { return Unmodelled; }
        TryFold(Zip(dots.types, NamesIn(dots)), data, |frame, pair| match PlaceOf(data.labels, pair.second) {
            Unknown => AnyFrame(Unknown),
            0 => WithOptions(SideBySideColumns([frame, ColumnsOf(pair.first, pair.second, "X")]), Missing, Missing, Missing),
            _ => SetColumn(frame, Ty(Character, Len(1), Strings([pair.second])), pair.first),
        })
    }
}
