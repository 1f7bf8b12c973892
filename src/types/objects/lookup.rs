//! Finding the parts of a record.

use crate::typelevel::*;
use crate::types::*;

type_fn! {
    /// The positions, from 1, of the items that `holds` of.
    fn Where(list, holds) {
        let step = |state, item| Pair(state.first + 1, if holds(item) { Cons(state.first, state.second) } else { state.second });
        Reverse(Fold(list, Pair(1, []), step).second)
    }

    /// The list with `f(item, position)` for each item.
    fn MapAt(list, f) { Map(Zip(list, Steps(1, 1, Length(list))), |pair| f(pair.first, pair.second)) }

    /// Whether a list of numbers holds this one.
    fn Contains(numbers, number) { Any(numbers, |other| other == number) }

    /// The strings in `x` as names, or `Unknown`. `NA` and the empty string name nothing.
    fn TextsOf(x) {
        if x.contents is Strings && !Any(x.contents.texts, |text| text is Na | Text([])) { x.contents.texts } else { Unknown }
    }

    /// The one name in `x`, or `Unknown`.
    fn TextOf(x) { if TextsOf(x) is [_] { x.contents.texts.head } else { Unknown } }

    /// The position of the first part with this title: 0 if there surely is none, or `Unknown`.
    fn PlaceOf(fields, name) {
        match Where(fields.titles, |title| title is Unknown || SameText(title, name)) {
            _ if !(name is Text) => Unknown,
            [] => if fields.coverage is Partly { Unknown } else { 0 },
            found => if Get(fields.titles, found.head - 1) is Unknown { Unknown } else { found.head },
        }
    }

    /// The type of a part. A column gets its length back here, which is why `d$x * d$y` never recycles.
    fn Extracted(fields, part) { if fields.height is [] { part } else { WithLength(part, fields.height) } }

    /// The type of the part at `position`.
    fn PartAt(fields, position) { Extracted(fields, Get(fields.parts, position - 1)) }

    /// The types of all the parts.
    fn PartsOf(fields) { Map(fields.parts, |part| Extracted(fields, part)) }

    /// The type that all items of a list have; `Never` if there are none.
    fn AnyPart(x) {
        match x.labels {
            Alike(element) => element,
            Fields(_, _, InOrder | ByTitle) => Fold(PartsOf(x.labels), Never, |so_far, part| Join(so_far, part)),
            _ => Unmodelled,
        }
    }

    /// The type of `x[[i]]` for any `i` inside `x`.
    fn ElementOf(x) {
        match x.labels {
            Factor => WithLength(x, 1),
            _ if IsObject(x) => if AnyPart(x) is Ty { AnyPart(x) } else { Unmodelled },
            _ => CellOf(x),
        }
    }

    /// R's `length` of anything: for a data frame, its columns.
    fn ElementCount(x) { if x.labels is Fields(_, _, InOrder) { Length(x.labels.parts) } else { LengthOf(x) } }

    /// R's `NROW` of anything.
    fn HeightOf(x) { if IsFrame(x) { x.labels.height } else { ExtentsIn(x.shape).head } }

    /// Whether two lists of titles say the same.
    fn SameTitles(left, right) {
        let same = |pair| if pair.first is Text { SameText(pair.first, pair.second) } else { SameTag(pair.first, pair.second) };
        SameTag(left, right) && Length(left) == Length(right) && All(Zip(left, right), same)
    }
}
