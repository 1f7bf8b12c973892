//! `lapply` and its kin. A short record's items are checked one by one, so that each result keeps its own shape.

use crate::rules::prelude::*;

type_fn! {
    /// Whether the items of `x` get a call each. Every call deepens the solver's work, so only a few do, and only on a
    /// path that has used little of its fuel.
    fn IsShort(x, path) { x.labels is Fields(_, _, InOrder) && Length(x.labels.parts) <= 4 && path.fuel >= 12 }

    /// For a `then` that has nothing more to do.
    const Itself = |result| result;

    /// Calls `f` on `leading` and then `dots`, and goes on with `then(result)`, whatever the result is.
    fn CallingWith(f, leading, dots, then) {
        if ModeOf(f) is Character || !(dots is Dots) { return then(Unmodelled); }
        Calling(f, Joined(Dots(leading), dots), |result| if result is Ty(Faulty) { result } else { then(AsItem(result)) })
    }

    /// Calls `f` on each of `items`, and goes on with the list of results.
    fn CallingEach(f, items, dots, done, then) {
        if items is [] { return then(Reverse(done)); }
        CallingWith(f, [items.head], dots, |result| CallingEach(f, items.tail, dots, Cons(result, done), then))
    }

    /// Goes on with the list that `lapply` gives.
    fn ApplyingToEach(x, f, dots, path, then) {
        match x.labels {
            _ if ElementCount(x) is 0 => then(EmptyList),
            Fields(_, titles) if IsShort(x, path) => CallingEach(f, PartsOf(x.labels), dots, [], |results| then(Record(results, titles, InOrder, []))),
            _ => CallingWith(f, [ElementOf(x)], dots, |result| then(EachBecomes(x, result))),
        }
    }

    /// A list with the names of `x`, and one item of this type for each of its elements.
    fn EachBecomes(x, item) {
        match x.labels {
            Fields(parts, titles, InOrder) => Record(Map(parts, |part| item), titles, InOrder, []),
            _ => ListOf(item, if ModeOf(x) is Function { Unknown } else { ElementCount(x) }),
        }
    }

    /// What `sapply` makes of a list of results.
    fn Simplest(list) {
        let count = LengthOf(list);
        let parts = if list.labels is Fields { list.labels.parts } else { [list.labels.element] };
        let first = LengthOf(parts.head);
        match list {
            _ if count is 0 || Any(parts, |part| part.shape is Len && parts.head.shape is Len && Differ(LengthOf(part), first)) => list,
            _ if !IsPositive(count) || !All(parts, |part| IsPlainVector(part) && SurelyEqual(LengthOf(part), first)) => Unmodelled,
            _ => SideBySide(Vector(HighestMode(parts), first), count),
        }
    }

    /// `sapply`. Without simplifying, strings may become names.
    fn Sapplied(x, f, dots, simplify, path) {
        match simplify {
            _ if !IsObject(x) && !(LengthOf(x) is 0) && (simplify is Missing || ValueOf(simplify) is 1) => Simplified(x, f, dots, simplify),
            _ if ValueOf(simplify) is 0 => ApplyingToEach(x, f, dots, path, Itself),
            Missing | Ty(_, _, Listed([1]) | Strings) => ApplyingToEach(x, f, dots, path, |list| Simplest(list)),
            _ => ApplyingToEach(x, f, dots, path, |list| Unmodelled),
        }
    }

    /// `Map`, and then `then` of its list.
    fn MappedOver(f, dots, then) {
        if !(dots is Dots) || dots.types is [] || !All(dots.types, |x| x is Ty && !(ModeOf(x) is Faulty | Function)) { return Unmodelled; }
        let count = LongestOf(Map(dots.types, |x| ElementCount(x)), |long, short| fail UnevenMapply(long, short))?;
        let first = dots.types.head;
        if count is 0 { return then(EmptyList); }
        CallingWith(f, [], Dots(Map(dots.types, |x| ElementOf(x)), dots.names), |result| {
            then(if SurelyEqual(count, ElementCount(first)) { EachBecomes(first, result) } else { ListOf(result, count) })
        })
    }

    /// `mapply`.
    fn Mapplied(f, dots, more, simplify) {
        match simplify {
            _ if !(more is Missing) => Unmodelled,
            Missing if !Any(dots.types, |x| IsObject(x) || LengthOf(x) is 0) => Mapped(f, dots),
            _ if ValueOf(simplify) is 0 => MappedOver(f, dots, Itself),
            _ => MappedOver(f, dots, |list| if simplify is Missing || ValueOf(simplify) is 1 { Simplest(list) } else { Unmodelled }),
        }
    }

    /// `Filter`.
    fn Filtered(f, x) {
        if ElementCount(x) is 0 { return if x.shape is Dim { Unmodelled } else { x }; }
        CallingWith(f, [ElementOf(x)], Dots([]), |verdict| match x {
            _ if !(verdict.shape is Len(1)) => Unmodelled,
            _ if IsFrame(x) => AnyFrame(x.labels.height),
            _ if IsList(x) => ListOf(AnyPart(x), OrLess(LengthOf(x))),
            _ => WithLength(x, OrLess(LengthOf(x))),
        })
    }

    /// `Reduce` over a list.
    fn ReducedList(f, x, init, is_simple, path) {
        let items = if init is Missing { PartsOf(x.labels) } else { Cons(init, PartsOf(x.labels)) };
        match items {
            _ if !is_simple || !IsShort(x, path) => Unmodelled,
            [] => NullType,
            _ => Reducing(f, items.head, items.tail),
        }
    }

    /// Calls `f` on the running value and each item in turn.
    fn Reducing(f, state, items) {
        if items is [] { state } else { CallingWith(f, [state, items.head], Dots([]), |next| Reducing(f, next, items.tail)) }
    }

    /// `do.call`.
    fn DoCall(f, arguments) {
        match arguments.labels {
            _ if IsFactor(arguments) || !IsOpen(ModeOf(arguments)) => fail ArgumentsNotList(ShownMode(arguments)),
            _ if ModeOf(f) is Character => Unmodelled,
            Fields(_, titles, InOrder) if !Any(titles, |title| title is Unknown) => {
                Calling(f, Dots(PartsOf(arguments.labels), if Any(titles, |title| title is Text) { titles } else { [] }), Itself)
            }
            // Only `cbind` and `rbind` have these formals. What one vector becomes tells them apart.
            _ if IsList(arguments) && ModeOf(f) is Function(_, [Rest, Refused]) && IsPositive(LengthOf(arguments)) => {
                Calling(f, Dots([Vector(Double, 2)]), |probe| Stacked(probe.shape is Dim([2, _]), ElementOf(arguments), LengthOf(arguments)))
            }
            _ => Unmodelled,
        }
    }

    /// `count` values of one type, side by side if `by_column` and otherwise one above the other.
    fn Stacked(by_column, item, count) {
        match item {
            Ty(_, _, _, Fields) if IsFrame(item) && !by_column && IsPositive(item.labels.height) => WithRows(item, ExtentProduct(item.labels.height, count)),
            Ty(mode, Len(length)) if IsPlainVector(item) && IsPositive(length) && IsSize(length) => {
                if by_column { Matrix(mode, length, count) } else { Matrix(mode, count, length) }
            }
            Ty(Logical | Integer | Double | Character, Dim([rows, columns])) => {
                if by_column { Matrix(item.mode, rows, ExtentProduct(columns, count)) } else { Matrix(item.mode, ExtentProduct(rows, count), columns) }
            }
            _ => Unmodelled,
        }
    }
}
