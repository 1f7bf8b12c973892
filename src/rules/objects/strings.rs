//! Known strings, so that a branch on `type == "matrix"` is decided.
//!
//! Most of these take the result of the plain rule, and add what is known of its cells.

use crate::rules::prelude::*;

type_fn! {
    /// `a == b`, or with `equal` as 0, `a != b`.
    fn ComparedStrings(result, a, b, equal) {
        if !(a.contents is Strings && b.contents is Strings && result is Ty) { return result; }
        let compared = |texts, other| Listed(Map(texts, |text| if text is Na || other is Na { Na } else if SameText(text, other) { equal } else { 1 - equal }));
        match (a.contents.texts, b.contents.texts) {
            (texts, [other]) => WithContents(result, compared(texts, other)),
            ([other], texts) => WithContents(result, compared(texts, other)),
            _ => result,
        }
    }

    /// `x %in% table`.
    fn StringsAmong(result, x, table) {
        if !IsCons(TextsOf(x)) || !(table.contents is Strings) { return result; }
        WithContents(result, Listed(Map(TextsOf(x), |text| if Any(table.contents.texts, |other| SameText(text, other)) { 1 } else { 0 })))
    }

    /// `identical(x, y)`. The same strings may still differ in their names.
    fn IdenticalStrings(result, x, y) {
        if x.contents is Strings && y.contents is Strings && !SameTitles(x.contents.texts, y.contents.texts) { Truth(False) } else { result }
    }

    /// `c(...)`, which also makes a list of functions.
    fn CombinedStrings(result, dots) {
        if !(dots.types.head.contents is Strings) { return if result is Refusal { AnyList } else { result }; }
        match result {
            Refusal => AnyList,
            Ty(Character, Len(Number)) if All(dots.types, |x| x.contents is Strings) && LengthOf(result) <= MostListed => {
                WithContents(result, Strings(FoldBack(dots.types, [], |rest, x| Concat(x.contents.texts, rest))))
            }
            _ => result,
        }
    }

    /// The positions that one subscript selects inside the strings of `x`, or `Unknown`.
    fn StringPlaces(x, dots) {
        let cells = Fields(x.contents.texts, [], InOrder);
        let places = if dots.types is [Ty(Logical | Integer | Double)] { PlacesOf(cells, dots.types.head) } else { Unknown };
        if AreAllParts(cells, places) { places } else { Unknown }
    }

    /// `x[i]`.
    fn PickedStrings(result, x, dots) {
        let places = StringPlaces(x, dots);
        if result is Ty && IsCons(places) && LengthOf(result) == Length(places) { WithContents(result, Strings(ItemsAt(x.contents.texts, places))) } else { result }
    }

    /// `x[i] <- value` for one new string, as in `names(d)[2] <- "mass"`.
    fn ReplacedStrings(result, x, dots, value) {
        let places = StringPlaces(x, dots);
        if !(result is Ty && value.contents is Strings([_])) || places is Unknown { return result; }
        WithContents(result, Strings(MapAt(x.contents.texts, |old, at| if Contains(places, at) { value.contents.texts.head } else { old })))
    }

    /// `match.arg`. All the choices, which is what the default gives, stand for the first.
    fn MatchedArgument(arg, choices, several) {
        let all = TextsOf(choices);
        let chosen = |text| Ty(Character, Len(1), Strings([text]));
        match TextsOf(arg) {
            _ if !(several is Missing) => Vector(Character, Unknown),
            _ if !IsCons(all) => if ModeOf(choices) is Character { Scalar(Character) } else { Unmodelled },
            wanted if ModeOf(arg) is Null || SameTitles(wanted, all) => chosen(all.head),
            [wanted] => match Filter(all, |choice| StartsWith(choice, wanted)) {
                _ if Any(all, |choice| SameText(choice, wanted)) => chosen(wanted),
                [only] => chosen(only),
                _ => fail NoChoice(wanted, Among(all)),
            },
            _ => Scalar(Character),
        }
    }

    /// `strsplit`.
    fn SplitStrings(x) {
        if IsObject(x) && !(x.labels is Classed) || !(ModeOf(x) is Character | AnyMode | Foreign) { fail NonCharacter(ShownMode(x)); }
        ListOf(Vector(Character, Unknown), LengthOf(x))
    }
}
