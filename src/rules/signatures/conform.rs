//! Whether a value has a stated type: `True` if that is proved, `False` if it is open, or a failure.

use crate::rules::prelude::*;

type_fn! {
    /// The `position` of the result; arguments count from 1.
    const ResultPosition = 0;

    /// Whether `x` has the type that is stated for it, given a value for each size.
    fn Conforms(x, stated, sizes, position) {
        match stated {
            _ if x is Never || IsUnmodelled(stated) => True,
            _ if !(x is Ty) || IsUnmodelled(x) || ModeOf(x) is Faulty => False,
            OrNull(inner) => if ModeOf(x) is Null { True } else if MayBeNull(x) { False } else { Conforms(x, inner, sizes, position) },
            Counting => { let is_one = Conforms(x, Scalar(Double), sizes, position)?; is_one && IsSize(SizeOf(x)) }
            Ty(Foreign) => ObjectConforms(x, stated, sizes, position),
            _ if IsObject(x) => WrongKind(x, stated, position),
            _ => {
                let mode = ModeConforms(x, stated.mode, position)?;
                let shape = ShapeConforms(x.shape, MapExtents(stated.shape, |extent| Evaluated(extent, sizes)), position)?;
                mode && shape
            }
        }
    }

    /// The fault for a list where none is stated, or the other way round.
    fn WrongKind(x, stated, position) {
        if position is 0 { fail ResultMode(ShownMode(x), ShownMode(stated)) } else { fail ArgumentMode(position, ShownMode(x)) }
    }

    /// The same where a list, a data frame or a factor is stated. A data frame passes for a list.
    fn ObjectConforms(x, stated, sizes, position) {
        let length = |found, wanted| ShapeConforms(Len(found), Len(Evaluated(wanted, sizes)), position);
        match stated.labels {
            _ if ModeOf(x) is AnyMode => False,
            _ if !IsObject(x) || IsFactor(x) && !IsFactor(stated) || IsFactor(stated) && !IsFactor(x) => WrongKind(x, stated, position),
            Factor => length(LengthOf(x), LengthOf(stated)),
            Alike(item) => {
                let count = length(ElementCount(x), LengthOf(stated))?;
                let items = Conforms(AnyPart(x), item, sizes, position)?;
                count && items
            }
            _ if !(x.labels is Fields) || IsFrame(stated) && !IsFrame(x) => False,
            Fields(parts, titles, coverage, rows) => {
                let height = if rows is [] { True } else { length(x.labels.height, rows) }?;
                // A body that takes a Rust struct counts on having no other fields.
                let has_no_others = coverage is Partly || x.labels.coverage is InOrder && SameTitles(titles, x.labels.titles);
                TryFold(Zip(parts, titles), height && has_no_others, |so_far, field| match PlaceOf(x.labels, field.second) {
                    Unknown => False,
                    0 if field.first is OrNull => so_far,
                    0 => fail StatedField(field.second, Among(x.labels.titles)),
                    place => { let fits = Conforms(PartAt(x.labels, place), field.first, sizes, position)?; so_far && fits }
                })
            }
            _ => False,
        }
    }

    /// The stated extents of a list or a data frame, each paired with the one that it has.
    fn ObjectReadings(x, stated) {
        match (stated.labels, x.labels) {
            (Alike(item), _) => Cons(Pair(LengthOf(stated), ElementCount(x)), Readings(AnyPart(x), item)),
            (Fields(parts, titles, _, rows), Fields) => Fold(Zip(parts, titles), [Pair(rows, x.labels.height)], |so_far, field| {
                let place = PlaceOf(x.labels, field.second);
                if place > 0 { Concat(so_far, Readings(PartAt(x.labels, place), field.first)) } else { so_far }
            }),
            _ => [],
        }
    }

    /// A stated type without the modes of its numbers, since a stated `double` may be an integer.
    fn Loosened(x) {
        if ModeOf(x) is Integer | Double { Ty(AnyMode, x.shape, Opaque(Numerals)) } else { MapParts(x, |part| Loosened(part), |rows| rows) }
    }

    /// An integer passes for a double, and so does a double for an integer if it is known to be whole, as `3` is.
    fn ModeConforms(x, stated, position) {
        match (ModeOf(x), stated) {
            _ if SameTag(ModeOf(x), stated) || stated is AnyMode => True,
            (AnyMode, _) => stated is Double && HoldsNumbers(x),
            (Integer, Double) => True,
            (Double, Integer) if !(ContentsOf(x) is Fraction | Opaque(Varying)) => BoundsOf(x) is Between,
            _ if ContentsOf(x) is Listed([Na]) => False,
            (found, _) => if position is 0 { fail ResultMode(found, stated) } else { fail ArgumentMode(position, found) },
        }
    }

    /// Whether an extent surely fits, surely does not (`Never`), or may.
    fn ExtentConforms(found, stated) {
        match stated {
            Unknown => True,
            AtMost(limit) => if SurelyBelow(limit, found) { Never } else { SurelyAtMost(Bound(found), limit) },
            _ => if Differ(found, stated) || SurelyBelow(Bound(found), stated) { Never } else { SurelyEqual(found, stated) },
        }
    }

    /// The same for a shape.
    fn ShapeConforms(found, stated, position) {
        if stated is AnyShape || found is AnyShape || found is Dim([_]) { return stated is AnyShape; }
        if RankOf(found) != RankOf(stated) {
            return if position is 0 { fail ResultRank(RankOf(found), RankOf(stated)) } else { fail ArgumentRank(position, RankOf(found), RankOf(stated)) };
        }
        let pairs = Zip(ExtentsIn(found), ExtentsIn(stated));
        let wrong = Filter(pairs, |pair| ExtentConforms(pair.first, pair.second) is Never);
        if wrong is [] { return All(pairs, |pair| ExtentConforms(pair.first, pair.second)); }
        let has = Bound(wrong.head.first);
        let wanted = Bound(wrong.head.second);
        match (found, stated) {
            (Len, _) => if position is 0 { fail ResultLength(has, wanted) } else { fail ArgumentLength(position, has, wanted) },
            _ if !(position is 0) => fail ArgumentExtent(position, has, wanted),
            (Dim([a, b]), Dim([c, d])) if IsSized(Dim([a, b, c, d])) => fail ResultMatrix(a, b, c, d),
            _ => fail ResultExtent(has, wanted),
        }
    }
}
