//! `[` and `[[` on lists and factors, and their assignments.

use crate::rules::prelude::*;

type_fn! {
    /// The positions that `index` selects among the parts of a record, or `Unknown`. A name that is absent gives 0, and
    /// one that may be gives `Unknown`.
    fn PlacesOf(fields, index) {
        let count = Length(fields.parts);
        let cells = NumbersOf(index);
        match ModeOf(index) {
            Character if IsCons(TextsOf(index)) => Map(TextsOf(index), |name| PlaceOf(fields, name)),
            _ if !(fields.coverage is InOrder) => Unknown,
            _ if index is Missing => Steps(1, 1, count),
            _ if cells is Unknown || Any(cells, |cell| cell is Na) || !(index.shape is Len) => Unknown,
            Logical if Length(cells) == count => Where(cells, |cell| cell is 1),
            Integer | Double if All(cells, |cell| cell >= 0) => Filter(cells, |cell| cell > 0),
            Integer | Double if All(cells, |cell| cell <= 0) => Filter(Steps(1, 1, count), |position| !Contains(cells, -position)),
            _ => Unknown,
        }
    }

    /// Whether each of those positions is known, and is that of a part.
    fn AreAllParts(fields, places) { !(places is Unknown) && All(places, |place| place > 0 && place <= Length(fields.parts)) }

    /// The items of a list at these positions.
    fn ItemsAt(list, places) { Map(places, |place| Get(list, place - 1)) }

    /// `x[...]`.
    fn SubsetMethod(call, x, dots, drop) {
        if IsFrame(x) { return FrameSubset(x, Map(dots.types, |index| Bare(index)), drop); }
        if x.shape is AnyShape && ModeOf(x) is Foreign { return Unmodelled; }
        if (IsObject(x) || !MayBeNull(x)) && Any(dots.types, |index| IsList(index) || IsFrame(index)) { fail InvalidSubscript(ListMode); }
        let result = Plainly(call)?;
        let places = if x.labels is Fields(_, _, InOrder) && dots.types is [_] { PlacesOf(x.labels, dots.types.head) } else { Unknown };
        match x.labels {
            _ if !(result.shape is Len) => result,
            Factor(levels, ordered) => FactorOf(LengthOf(result), if drop is Missing { levels } else { Unknown }, ordered),
            Fields(parts, titles) if AreAllParts(x.labels, places) => Record(ItemsAt(parts, places), ItemsAt(titles, places), InOrder, []),
            _ if !IsList(x) => result,
            _ => ListOf(if IsWithin(dots.types.head, 1, LengthOf(x)) { AnyPart(x) } else { Join(AnyPart(x), NullType) }, LengthOf(result)),
        }
    }

    /// `x[[...]]`.
    fn ElementMethod(call, x, dots) {
        let index = dots.types.head;
        match (FieldsOf(x), dots.types) {
            (Fields, [_]) if TextOf(index) is Text => match PlaceOf(FieldsOf(x), TextOf(index)) {
                Unknown => Unmodelled,
                0 => NullType,
                position => PartAt(FieldsOf(x), position),
            },
            (_, [_, column]) if IsFrame(x) => match ElementMethod(call, x, Dots([column])) {
                found if IsPlainVector(found) || IsFactor(found) => WithLength(found, 1),
                found => if found is Failure { found } else { Unmodelled },
            },
            (Factor, _) => WithLength(x, 1),
            (_, [Ty(Integer | Double | Character, Len(1))]) if IsList(x) || IsFrame(x) => {
                if ModeOf(index) is Character || !IsAtLeast(index, 1) {
                    return if ValueOf(index) is 0 { fail NoElement() } else { Join(ElementOf(x), NullType) };
                }
                SelectAlong(ElementCount(x), index)?;
                if x.labels is Fields(_, _, InOrder) && ValueOf(index) is Number { PartAt(x.labels, ValueOf(index)) } else { ElementOf(x) }
            }
            _ => if IsObject(x) { Unmodelled } else { Plainly(call) },
        }
    }

    /// `x[...] <- value`.
    fn AssignMethod(call, x, subscripts, value) {
        match x.labels {
            _ if IsFrame(x) => FrameAssign(x, Map(subscripts, |index| Bare(index)), value),
            // R takes any subscripts if both sides are empty.
            Factor if !(subscripts is [_]) && !IsPositive(LengthOf(x)) && !IsPositive(LengthOf(value)) => Unmodelled,
            Factor => AssignLevels(x, Assigned(Vector(Integer, LengthOf(x)), Map(subscripts, |index| Bare(index)), Bare(value)), value),
            _ if IsList(x) => if subscripts is [_] { WithItems(x, subscripts.head, value) } else { AnyList },
            // R drops the extents of a matrix that becomes a list.
            _ => if IsObject(x) || IsObject(value) && !IsFactor(value) { Unmodelled } else { Plainly(call) },
        }
    }

    /// `x[index] <- value` on a list. It keeps its fields in `defaults[names(given)] <- given`, also if nothing is given.
    fn WithItems(x, index, value) {
        let titles = TextsOf(index);
        let set = |list, pair| WithItem(list.labels, Ty(Character, Len(1), Strings([pair.first])), pair.second);
        match (x.labels, value.labels) {
            (Fields(_, own), Fields(parts, _, InOrder, [])) if IsCons(own) && All(own, |title| title is Text) => {
                if index is Ty(Null | Character | AnyMode, Len(0)) { return x; }
                // Here `NULL` would be stored, where `WithItem` takes it to remove the field.
                let is_paired = IsCons(titles) && Length(titles) == Length(parts) && !Any(parts, |part| MayBeNull(part));
                if is_paired { Fold(Zip(titles, parts), x, set) } else { AnyList }
            }
            _ => AnyList,
        }
    }

    /// `x[[...]] <- value`.
    fn AssignElementMethod(x, subscripts, value) {
        match subscripts {
            [index] if !IsFactor(x) && (IsObject(x) || ModeOf(x) is Null) => SetItem(x, Bare(index), value),
            [_, _] if IsFrame(x) => FrameAssign(x, Map(subscripts, |index| Bare(index)), Scalar(if IsPlainVector(value) { ModeOf(value) } else { Foreign })),
            _ => if IsFactor(x) { AssignLevels(x, Vector(Integer, Unknown), value) } else { Unmodelled },
        }
    }
}
