//! The names of vectors, matrices, lists and data frames, where the code spells them out.
//!
//! Most of these take the result of the plain rule, which has checked their count, and add what is known.

use crate::rules::prelude::*;

type_fn! {
    /// What `value` says of the names along one dimension.
    fn AxisFrom(value) { if ModeOf(value) is Null { [] } else { TextsOf(value) } }

    /// These titles as strings if all are known, and otherwise `unknown`.
    fn AsStrings(titles, unknown) {
        if IsCons(titles) && All(titles, |title| title is Text) { Ty(Character, Len(Length(titles)), Strings(titles)) } else { unknown }
    }

    /// `names(x)`.
    fn KnownNames(result, x) { if x.labels is Axes([_]) { AsStrings(x.labels.along.head, result) } else { result } }

    /// `rownames(x)` and `colnames(x)`.
    fn KnownNamesAlong(result, x, dimension) { if x.labels is Axes([_, _]) { AsStrings(Get(x.labels.along, dimension), result) } else { result } }

    /// `names(x) <- value`.
    fn WithNames(result, value) {
        let texts = TextsOf(value);
        Labelled(result, if result.shape is Len && IsCons(texts) && SurelyEqual(Length(texts), LengthOf(result)) { Axes([texts]) } else { [] })
    }

    /// `rownames(x) <- value` and `colnames(x) <- value`.
    fn WithNamesAlong(result, dimension, value) {
        let along = if result.labels is Axes([_, _]) { result.labels.along } else { [Unknown, Unknown] };
        Labelled(result, if result.shape is Dim([_, _]) { Axes(MapAt(along, |old, at| if at == dimension + 1 { AxisFrom(value) } else { old })) } else { [] })
    }

    /// A list of `dimnames` as the plain rules take it.
    fn AsDots(value) { if value.labels is Fields(_, _, InOrder, []) { Dots(value.labels.parts) } else { Bare(value) } }

    /// A matrix with these `dimnames`. That it has none is worth knowing too: `as.data.frame` then names its columns.
    fn WithDimnames(result, value) {
        Labelled(result, match AsDots(value) {
            _ if !(result.shape is Dim([_, _])) => [],
            Missing | Ty(Null) => Axes([[], []]),
            Dots([rows, columns]) => Axes([AxisFrom(rows), AxisFrom(columns)]),
            _ => [],
        })
    }

    /// `cbind(a = .., b = ..)`, and `rbind` likewise.
    fn WithLineNames(result, by_column, dots) {
        if dots.names is [] { return result; }
        let are_lines = All(dots.names, |name| name is Text) && All(dots.types, |x| IsPlainVector(x) && IsPositive(LengthOf(x)));
        if are_lines { Labelled(result, Axes(if by_column { [Unknown, dots.names] } else { [dots.names, Unknown] })) } else { result }
    }

    /// `result`, unless a subscript is a name that `x` lacks.
    fn IfNamesExist(result, x, subscripts) {
        if !(x.labels is Axes) { return result; }
        if !Any(subscripts, |index| index.contents is Strings) || Length(subscripts) != Length(x.labels.along) { return result; }
        TryMap(Zip(x.labels.along, subscripts), |pair| {
            let Pair(names, index) = pair;
            match Filter(TextsOf(index), |text| !(names is Unknown) && !Any(names, |name| SameText(name, text))) {
                [] => True,
                strangers => if x.labels.along is [[], []] { fail NoDimnames() } else { fail UnknownName(strangers.head, Among(names)) },
            }
        })?;
        result
    }

    /// `x[...]`. In a vector a wrong name gives `NA`, but in a matrix it is a fault.
    fn SubsetByName(result, x, dots) {
        if x.contents is Strings { PickedStrings(result, x, dots) } else if x.shape is Dim { IfNamesExist(result, x, dots.types) } else { result }
    }

    /// `x[[...]]`.
    fn ElementByName(result, x, dots) { if x.contents is Strings { PickedStrings(result, x, dots) } else { IfNamesExist(result, x, dots.types) } }

    /// `x[...] <- value`, after which a matrix has the names that it had.
    fn AssignByName(result, x, dots, value) {
        match x {
            Ty(_, _, Strings) => ReplacedStrings(result, x, dots, value),
            Ty(_, Dim, _, Axes) if result.shape is Dim => IfNamesExist(Labelled(result, x.labels), x, dots.types),
            _ => result,
        }
    }

    /// `names(x)`, and `colnames` of a data frame.
    fn NamesOfObject(call, x) { if x.labels is Fields(_, _, InOrder) { AsStrings(x.labels.titles, AsListOfColumns(call)) } else { AsListOfColumns(call) } }

    /// `names(x) <- value`.
    fn SetObjectNames(call, x, value) {
        if !IsObject(x) || x.labels is Classed { return Plainly(call); }
        SetNames(Vector(Foreign, ElementCount(x)), Bare(value))?;
        match x.labels {
            Fields(parts, _, InOrder, height) => {
                let texts = TextsOf(value);
                Record(parts, if IsCons(texts) && Length(texts) == Length(parts) { texts } else { Map(parts, |part| Unknown) }, InOrder, height)
            }
            Alike(element) if IsCons(TextsOf(value)) && SurelyEqual(Length(TextsOf(value)), LengthOf(x)) => {
                Record(Map(TextsOf(value), |title| element), TextsOf(value), InOrder, [])
            }
            _ if IsFrame(x) => AnyFrame(x.labels.height),
            _ => if IsFactor(x) { x } else { ListOf(AnyPart(x), LengthOf(x)) },
        }
    }

    /// `rownames(x) <- value`, which leaves a data frame as it is.
    fn SetRowNames(call, x, value) {
        match LengthOf(value) {
            _ if !IsFrame(x) => Plainly(call),
            count if IsPositive(count) && IsPositive(x.labels.height) && Differ(count, x.labels.height) => fail WrongRowNames(count, x.labels.height),
            _ => if IsPositive(x.labels.height) || ModeOf(value) is Null { x } else { WithRows(x, Unknown) },
        }
    }
}
