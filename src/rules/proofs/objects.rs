//! Obligations of the functions of lists, data frames and factors.

use crate::rules::prelude::*;

type_fn! {
    /// Whether the rows of a data frame are a size, and each column is known to be a vector.
    fn IsWholeFrame(x) { IsFrame(x) && x.labels.coverage is InOrder && All(x.labels.parts, |part| part.shape is Len) }

    /// Whether a value of this length surely fills so many rows.
    fn SurelyFillsRows(length, rows) { SurelyEqual(length, rows) || IsPositive(length) && IsPositive(rows) && SurelyDivides(length, rows) }

    /// For `$`, and for asking after a column.
    rule OnField(x) { IsList(x) || IsFrame(x) || ModeOf(x) is Null }

    /// For `$<-`.
    rule OnNewField(x, name, value) {
        if IsFrame(x) { ModeOf(value) is Null || value.shape is Len && SurelyFillsRows(LengthOf(value), x.labels.height) } else { IsList(x) || ModeOf(x) is Null }
    }

    /// For `data.frame`.
    rule OnNewFrame(dots, row_names) {
        let rows = AllColumns(dots).labels.height;
        row_names is Missing && IsWholeFrame(AllColumns(dots)) && All(dots.types, |x| (x.shape is Len || IsFrame(x)) && SurelyFillsRows(ColumnsOf(x, [], "X").labels.height, rows))
    }

    /// For a function that takes any list, factor or vector.
    rule OnAnyElements(x) { HoldsCells(x) || IsList(x) || IsFrame(x) || IsFactor(x) }

    /// For `complete.cases`.
    rule OnCases(dots) { dots.types is [_] && (IsFrame(dots.types.head) || HoldsNumbers(dots.types.head)) }

    /// For a function that takes a vector and its groups.
    rule OnGroups(x, groups) { (IsPlainVector(groups) || IsFactor(groups)) && SurelyEqual(HeightOf(x), LengthOf(groups)) }

    /// Whether `x[...]` surely succeeds for a list, a data frame or a factor.
    fn SurelySelectsParts(x, subscripts) {
        let has_columns = |j| j is Missing || AreAllParts(x.labels, PlacesOf(x.labels, j));
        match subscripts {
            [j] if IsFrame(x) => has_columns(j),
            [i, j] if IsFrame(x) => SurelySelects(i) && has_columns(j),
            _ => subscripts is [_] && SurelySelects(subscripts.head),
        }
    }

    /// Whether `x[[...]]` does.
    fn SurelySelectsPart(x, subscripts) {
        let index = subscripts.head;
        subscripts is [_] && LengthOf(index) is 1 && (ModeOf(index) is Character && !IsFactor(x) || IsWithin(index, 1, ElementCount(x)))
    }
}
