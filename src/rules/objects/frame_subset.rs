//! `d[j]` and `d[i, j]`. One column drops to a vector, but one row stays a data frame.

use crate::rules::prelude::*;

type_fn! {
    /// The data frame of the columns that `j` selects, all of which must exist.
    fn SelectColumns(x, j) {
        let Fields(parts, titles, _, rows) = x.labels;
        if j is Missing { return x; }
        Select(ElementCount(x), j)?;
        let places = PlacesOf(x.labels, j);
        if places is Unknown { return AnyFrame(rows); }
        let names = if ModeOf(j) is Character { TextsOf(j) } else { ItemsAt(titles, Filter(places, |place| place <= Length(parts))) };
        match Filter(Zip(places, names), |pair| pair.first is 0 || pair.first > Length(parts)) {
            [] => Record(Map(places, |place| if place is Unknown { Unmodelled } else { Get(parts, place - 1) }), WithoutRepeats(names), InOrder, rows),
            wrong if wrong.head.first is 0 => fail UndefinedColumn(wrong.head.second, Among(titles)),
            wrong => fail UndefinedPosition(wrong.head.first, Length(parts)),
        }
    }

    /// `x[...]` for a data frame.
    fn FrameSubset(x, subscripts, drop) {
        match subscripts {
            [] | [Missing] => x,
            // A matrix selects cells.
            [j] => if j.shape is Len { SelectColumns(x, j) } else { Unmodelled },
            [i, j] => {
                let rows = Select(x.labels.height, i)?;
                let drops = drop is Missing || ValueOf(drop) is 1;
                match SelectColumns(x, j) {
                    // With rows given, R reads one column as a list's item, so a wrong one is `NULL`.
                    Failure if !(i is Missing) && !(ValueOf(drop) is 0) && LengthOf(j) is 1 => if drops { NullType } else { Unmodelled },
                    columns if columns is Failure => columns,
                    columns if ValueOf(drop) is 0 => WithRows(columns, rows.count),
                    Ty(_, _, _, Fields([only], _, InOrder)) if drops => WithLength(AsColumn(only), rows.count),
                    columns if drop is Missing && HasSeveralColumns(columns, x, j) => WithRows(columns, rows.count),
                    _ => Unmodelled,
                }
            }
            _ => Unmodelled,
        }
    }

    /// Whether the selection is surely not of one column.
    fn HasSeveralColumns(columns, x, j) {
        Length(Filter(columns.labels.parts, |part| columns.labels.coverage is InOrder || part.shape is Len)) > 1
            || columns.labels is Fields([], _, InOrder) || IsLong(Select(ElementCount(x), j).count)
    }
}
