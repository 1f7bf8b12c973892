//! `x$name` and `x$name <- value`.
//!
//! A name that a list lacks is no fault: R gives `NULL`, and the fault comes where that is used.

use crate::rules::prelude::*;

type_fn! {
    /// The fields of a list, a data frame or a list with a class.
    fn FieldsOf(x) { if x.labels is Classed { x.labels.fields } else { x.labels } }

    /// `x$name`.
    fn Field(x, name) {
        match FieldsOf(x) {
            Fields => FieldNamed(FieldsOf(x), TextOf(name)),
            Alike => Join(ElementOf(x), NullType),
            _ if IsFactor(x) || ModeOf(x) is Logical | Integer | Double | Character || x is Ty(AnyMode, Dim) => fail DollarOnAtomic(),
            _ => match ModeOf(x) { Null => NullType, Function => fail NotSubsettable(), _ => Unmodelled },
        }
    }

    /// The field of this name, or else the only one whose name starts with it.
    fn FieldNamed(fields, name) {
        match PlaceOf(fields, name) {
            Unknown => Unmodelled,
            0 => match Where(fields.titles, |title| StartsWith(title, name)) {
                [only] => PartAt(fields, only),
                several => if several is [] || fields.coverage is InOrder { NullType } else { Unmodelled },
            },
            position => PartAt(fields, position),
        }
    }

    /// `x$name <- value`.
    fn SetField(x, name, value) {
        match ModeOf(x) {
            _ if IsFactor(x) || ModeOf(x) is Logical | Integer | Double | Character => {
                if IsPositive(LengthOf(x)) { fail CoercedToList(ShownMode(x)) } else { Unmodelled }
            }
            Function => fail NotSubsettable(),
            _ => SetItem(x, name, value),
        }
    }

    /// `x[[index]] <- value` for one name or position. On `NULL` it makes a list.
    fn SetItem(x, index, value) {
        match x.labels {
            _ if ModeOf(x) is Null => if ModeOf(value) is Null { x } else if MayBeNull(value) { Unmodelled } else { SetItem(EmptyList, index, value) },
            // Its class may have a method that changes the value.
            Classed(fields) => if TextOf(index) is Text { WithClass(WithItem(fields, index, Unmodelled).labels) } else { Unmodelled },
            _ if IsFrame(x) => SetColumn(x, index, value),
            _ if !IsList(x) => Unmodelled,
            Fields if NamesOnePart(x.labels, index) => WithItem(x.labels, index, AsItem(value)),
            _ => {
                let is_inside = IsWithin(index, 1, LengthOf(x)) && LengthOf(index) is 1;
                // Assigning further past the end than the next place fills the gap with `NULL`.
                let is_next = ModeOf(index) is Character || IsWithin(index, 1, ExtentSum(LengthOf(x), 1));
                let items = Join(Join(AnyPart(x), AsItem(value)), if is_next { Never } else { NullType });
                if LengthOf(index) is 1 { ListOf(items, if is_inside && !MayBeNull(value) { LengthOf(x) } else { Unknown }) } else { AnyList }
            }
        }
    }

    /// The one number in `index`, or 0.
    fn WholeOf(index) { if ModeOf(index) is Integer | Double && ValueOf(index) is Number { ValueOf(index) } else { 0 } }

    /// Whether `index` is a known name, or the position of a part or of the next one.
    fn NamesOnePart(fields, index) {
        TextOf(index) is Text || fields.coverage is InOrder && WholeOf(index) >= 1 && WholeOf(index) <= Length(fields.parts) + 1
    }

    /// The record with one part set. `NULL` removes the part, so one that may be `NULL` leaves the order in doubt.
    fn WithItem(fields, index, value) {
        let Fields(parts, titles, coverage, height) = fields;
        let title = if TextOf(index) is Text { TextOf(index) } else if height is [] { [] } else { Unknown };
        let place = if title is Text { PlaceOf(fields, title) } else if WholeOf(index) > Length(parts) { 0 } else { WholeOf(index) };
        let is_sure = !MayBeNull(value) || value.shape is Len && !(height is []);
        let part = if is_sure { value } else { Unmodelled };
        let after = if is_sure || coverage is Partly { coverage } else { ByTitle };
        match place {
            // The title may be one of those that are not known.
            Unknown if Any(titles, |other| other is Unknown) => {
                let others = MapAt(parts, |old, at| if Get(titles, at - 1) is Unknown { Unmodelled } else { old });
                if ModeOf(value) is Null { Record(others, titles, Partly, height) } else { Record(Cons(part, others), Cons(title, titles), Partly, height) }
            }
            _ if ModeOf(value) is Null => Record(Without(parts, [place]), Without(titles, [place]), coverage, height),
            0 | Unknown => Record(Concat(parts, [part]), Concat(titles, [title]), after, height),
            _ => Record(MapAt(parts, |old, at| if at == place { part } else { old }), titles, after, height),
        }
    }

    /// The list without the items at these positions.
    fn Without(list, positions) {
        Map(Filter(Zip(list, Steps(1, 1, Length(list))), |pair| !Contains(positions, pair.second)), |pair| pair.first)
    }

    /// `class(x) <- value`, after which a list keeps its fields.
    fn SetClass(x) { if FieldsOf(x) is Fields(_, _, _, []) { WithClass(FieldsOf(x)) } else { Unmodelled } }

    /// `attr(x, "note") <- value`, for an attribute that means nothing to R. A vector with one is no longer `is.vector`.
    fn SetAttribute(x) { if x is Ty(Logical | Integer | Double | Character, Dim) { x } else { Unmodelled } }
}
