//! Assigning to a data frame. A column must fit the rows, so `d$z <- diff(d$x)` is a fault.

use crate::rules::prelude::*;

type_fn! {
    /// The proposition that `value` can fill a column of `rows` rows.
    fn FitsRows(value, rows) {
        let given = if value.shape is Len | Dim([_] | [_, _]) && !(value.mode is Null | Function) { HeightOf(value) } else { Unknown };
        // What may be `NULL` would remove the column.
        if CannotFill(given, rows) && !MayBeNull(value) || given is 0 && IsPositive(rows) && !IsOpen(value.mode) { fail ReplacementRows(given, rows) } else { True }
    }

    /// `x[[index]] <- value` for a data frame.
    fn SetColumn(x, index, value) {
        let rows = x.labels.height;
        FitsRows(value, rows)?;
        let column = match value {
            Ty(Null) => value,
            // A list of vectors keeps its items for as long as the rows stay as they are.
            Ty(_, Len, _, Fields(items, _, InOrder)) if All(items, |item| IsPlainVector(item)) => value,
            _ => if MayBeNull(value) && !IsObject(value) { Unmodelled } else { AsColumn(value) },
        };
        if NamesOnePart(x.labels, index) { WithItem(x.labels, index, column) } else { AnyFrame(rows) }
    }

    /// `x[...] <- value` for a data frame.
    fn FrameAssign(x, subscripts, value) {
        match subscripts {
            [] => AssignColumns(x, Missing, Missing, value),
            [Ty(Logical, Dim([_, _]))] => WithEachColumn(x, Steps(1, 1, Length(x.labels.parts)), |column| Overwritten(column, value, Unknown)),
            [Missing | Ty(_, Len)] => AssignColumns(x, Missing, subscripts.head, value),
            [_] => AnyFrame(x.labels.height),
            [i, j] => AssignColumns(x, i, j, value),
            _ => Unmodelled,
        }
    }

    /// The data frame with `f` of the columns at these positions.
    fn WithEachColumn(x, places, f) {
        let Fields(parts, titles, coverage, rows) = x.labels;
        Record(MapAt(parts, |column, at| if Contains(places, at) { f(column) } else { column }), titles, coverage, rows)
    }

    /// A column after `count` of its cells have been set from `value`. A factor stays one.
    fn Overwritten(column, value, count) {
        match column {
            _ if IsFactor(column) => column,
            _ if !IsPlainVector(column) || !(value.mode is Logical | Integer | Double | Character | AnyMode) => Unmodelled,
            _ if IsPositive(count) => Vector(Coerce(column.mode, value.mode), Unknown),
            _ => Vector(JoinMode(column.mode, Coerce(column.mode, value.mode)), Unknown),
        }
    }

    /// `x[i, j] <- value`. Rows past the end are added.
    fn AssignColumns(x, i, j, value) {
        let Fields(parts, _, coverage, height) = x.labels;
        let selection = Select(height, i)?;
        let is_inside = i is Missing || ModeOf(i) is Logical || SurelyAtMost(Bound(selection.reach), height);
        let rows = if is_inside { height } else { Longer(height, selection.reach) };
        let places = if j is Missing { Steps(1, 1, Length(parts)) } else { PlacesOf(x.labels, j) };
        let cells = if IsPlainVector(value) && (coverage is InOrder || !(j is Missing)) { ExtentProduct(selection.count, Length(places)) } else { Unknown };
        match places {
            _ if i is Missing && TextOf(j) is Text && (IsPlainVector(value) || IsFactor(value) || value.mode is Null) => {
                // Unlike `$<-`, this fills the column with `NA` if the value is empty.
                SetColumn(x, j, if LengthOf(value) is 0 && !(value.mode is Null) { Unmodelled } else { value })
            }
            _ if IsPositive(cells) && IsPositive(LengthOf(value)) && CannotFill(LengthOf(value), cells) => {
                if places is [_] { fail ReplacementRows(LengthOf(value), cells); }
                // R lays the values out with `matrix`, and leaves it to that to complain of too many.
                (if SurelyAtMost(cells, LengthOf(value)) { Fills(LengthOf(value), selection.count, Length(places)) } else { True })?;
                fail ReplacementItems(LengthOf(value), cells)
            }
            _ if coverage is InOrder && WholeOf(j) > Length(parts) + 1 && !MayBeNull(value) => fail ColumnHoles(WholeOf(j), Length(parts)),
            _ if !AreAllParts(x.labels, places) || i is Missing && !IsPlainVector(value) && !IsPositive(ElementCount(value)) => AnyFrame(rows),
            // An item of a list that is `NULL` removes its column.
            _ if i is Missing && !IsPlainVector(value) => if IsFrame(value) || !MayBeNull(ElementOf(value)) { WithEachColumn(x, places, |column| Unmodelled) } else { AnyFrame(rows) },
            _ if i is Missing => WithEachColumn(x, places, |column| AsColumn(value)),
            _ => WithRows(WithEachColumn(x, places, |column| Overwritten(column, value, selection.count)), rows),
        }
    }
}
