//! Making lists, and taking them apart.

use crate::rules::prelude::*;

type_fn! {
    /// `list(...)`.
    fn MakeList(dots) { Record(Map(dots.types, |item| AsItem(item)), NamesIn(dots), InOrder, []) }

    /// `vector(mode, length)`.
    fn MakeVector(mode, length) {
        let word = TextOf(mode);
        let blank = Blank(match word {
            _ if mode is Missing || SameText("logical", word) => Logical,
            _ if SameText("numeric", word) || SameText("double", word) => Double,
            _ if SameText("integer", word) => Integer,
            _ => if SameText("character", word) { Character } else { Foreign },
        }, length)?;
        if SameText("list", word) { ListOf(NullType, LengthOf(blank)) } else { blank }
    }

    /// `as.list`.
    fn ToList(x) {
        match x.labels {
            Fields(_, titles, coverage) => Record(PartsOf(x.labels), titles, coverage, []),
            Axes([titles]) if IsCons(titles) => Record(Map(titles, |title| CellOf(x)), titles, InOrder, []),
            _ if ModeOf(x) is Null => EmptyList,
            _ if IsList(x) || IsFactor(x) || IsPlainVector(x) => ListOf(ElementOf(x), LengthOf(x)),
            _ => Unmodelled,
        }
    }

    /// `c(...)` with an object among its arguments. A plain vector's cells become items, with whatever names it has.
    fn CombineMethod(call, dots) {
        let values = Filter(Zip(dots.types, NamesIn(dots)), |pair| !(ModeOf(pair.first) is Null));
        let is_list = |pair| IsList(pair.first) || IsFrame(pair.first);
        if All(values, |pair| IsFactor(pair.first)) && IsFactor(dots.types.head) { return FactorOf(TotalLength(dots.types), Unknown, Unknown); }
        if !Any(values, is_list) || !All(values, |pair| is_list(pair) || IsPlainVector(pair.first)) { return Plainly(call); }
        let lists = Map(values, |pair| match pair.first {
            Ty(_, _, _, Fields(_, titles, InOrder)) => {
                Fields(PartsOf(pair.first.labels), if pair.second is [] { titles } else { Map(titles, |title| Unknown) })
            }
            Ty(_, Len(1), _, [] | Axes) => Fields([CellOf(pair.first)], [Unknown]),
            _ => Unknown,
        });
        if Any(lists, |list| list is Unknown) {
            let length = Fold(values, 0, |sum, pair| ExtentSum(sum, ElementCount(pair.first)));
            let item = |x| if IsObject(x) { AnyPart(x) } else { CellOf(x) };
            return ListOf(Fold(values, Never, |so_far, pair| Join(so_far, item(pair.first))), length);
        }
        let all = |f| FoldBack(lists, [], |rest, list| Concat(f(list), rest));
        Record(all(|list| list.parts), all(|list| list.titles), InOrder, [])
    }

    /// `unlist`.
    fn Unlisted(x) {
        let is_flat = |part| IsPlainVector(part) || ModeOf(part) is Null;
        match x.labels {
            _ if IsFactor(x) || !(ModeOf(x) is Foreign) => x,
            Fields(parts, _, InOrder) if All(parts, is_flat) => Vector(HighestMode(parts), TotalLength(PartsOf(x.labels))),
            Alike(element) if IsPlainVector(element) => {
                Vector(if IsPositive(LengthOf(x)) { ModeOf(element) } else { AnyMode }, ExtentProduct(LengthOf(x), LengthOf(element)))
            }
            _ => Unmodelled,
        }
    }

    /// `lengths`.
    fn Lengths(x) { if x.shape is Len || IsFrame(x) { Vector(Integer, ElementCount(x)) } else { Plain(Integer, x.shape) } }

    /// `..1`.
    fn NthArgument(n, dots) {
        if WholeOf(n) < 1 || WholeOf(n) > Length(dots.types) { return Unmodelled; }
        match Get(dots.types, WholeOf(n) - 1) { Missing => Unmodelled, found => found }
    }
}
