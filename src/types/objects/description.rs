//! What the labels of a type can say.

use crate::faults::Spell;
use crate::typelevel::*;
use crate::types::*;

type_fn! {
    /// A record: a list or a data frame with a type for each part. Each has a title, which is a `Text`, `[]` for none, or
    /// `Unknown`. `height` is `[]` for a list. For a data frame it is the one extent that all its columns share, so
    /// their own types leave it out.
    struct Fields(pub parts, pub titles, pub coverage, pub height);
    /// A coverage: these are all the parts, in their order.
    struct InOrder;
    /// A coverage: there are no other titles, but the order is not known, and an unmodelled part may be absent.
    struct ByTitle;
    /// A coverage: there may be more parts. Such an open record cannot convict a misspelt name.
    struct Partly;
    /// A list whose items all have one type, as `lapply` gives. It is `Never` if there are none.
    struct Alike(pub element);
    /// A list that was given a class. It keeps its `Fields`, but any function may have a method for it.
    struct Classed(pub fields);
    /// A factor. `levels` is a list of `Text`, and `ordered` a boolean; either may be `Unknown`.
    struct Factor(pub levels, pub ordered);
    /// The names of a vector or a matrix. For each dimension: a list of `Text`, which is empty for none, or `Unknown`.
    struct Axes(pub along);

    /// How a message calls a list.
    struct ListMode;
    /// How a message calls a factor.
    struct FactorMode;
    /// The titles that a wrong one is not among, from which the command suggests the nearest.
    struct Among(titles);

    /// The most parts that a record has. Wider ones are known less.
    const MostFields = 32;

    /// Whether it is known to be a list, a data frame or a factor.
    fn IsObject(x) { x.labels is Fields | Alike | Factor | Classed }
    /// Whether it may be anything at all, or have methods of its own.
    fn IsUnmodelled(x) { x is Ty(Foreign) && !(x.labels is Fields | Alike | Factor) }
    /// Whether it is known to be a list without a class.
    fn IsList(x) { x.labels is Alike | Fields(_, _, _, []) }
    /// Whether it is known to be a data frame.
    fn IsFrame(x) { x.labels is Fields && !(x.labels.height is []) }
    /// Whether it is known to be a factor.
    fn IsFactor(x) { x.labels is Factor }
    /// Whether it is known to be a plain vector of logicals, numbers or strings.
    fn IsPlainVector(x) { x is Ty(Logical | Integer | Double | Character, Len) }

    /// The mode that a message gives.
    fn ShownMode(x) { if IsFactor(x) { FactorMode } else if IsObject(x) { ListMode } else { ModeOf(x) } }

    /// The type with other labels. What is no type, such as a failure, stays as it is.
    fn Labelled(x, labels) { if x is Ty { Ty(x.mode, x.shape, x.contents, labels) } else { x } }

    /// A list of `length` items of one type.
    fn ListOf(element, length) { Ty(Foreign, Len(length), Opaque, Alike(element)) }
    /// Any list.
    const AnyList = ListOf(Unmodelled, Unknown);
    /// `list()`.
    const EmptyList = Ty(Foreign, Len(0), Opaque, Fields([], [], InOrder, []));
    /// A factor.
    fn FactorOf(length, levels, ordered) { Ty(Foreign, Len(length), Opaque, Factor(levels, ordered)) }

    /// A list or a data frame.
    fn Record(parts, titles, coverage, height) {
        if Length(parts) > MostFields { return Record(Take(parts, MostFields), Take(titles, MostFields), Partly, height); }
        let shape = if height is [] { Len(if coverage is InOrder { Length(parts) } else { Unknown }) } else { AnyShape };
        Ty(Foreign, shape, Opaque, Fields(parts, titles, coverage, height))
    }

    /// A data frame of which only the rows are known.
    fn AnyFrame(rows) { Ty(Foreign, AnyShape, Opaque, Fields([], [], Partly, rows)) }

    /// The data frame with other rows.
    fn WithRows(x, rows) {
        Ty(Foreign, AnyShape, Opaque, Fields(Map(x.labels.parts, |part| AsColumn(part)), x.labels.titles, x.labels.coverage, rows))
    }

    /// A list with these fields and a class.
    fn WithClass(fields) { Ty(Foreign, AnyShape, Opaque, Classed(fields)) }

    /// A vector, a factor or a list like `x`, of another length.
    fn WithLength(x, length) {
        match x.labels {
            _ if !(x.shape is Len) => Unmodelled,
            Fields(parts) if !SurelyEqual(Length(parts), length) => ListOf(Unmodelled, length),
            labels => Ty(x.mode, Len(length), Opaque, if labels is Axes { [] } else { labels }),
        }
    }

    /// The type that a data frame keeps for a column. One that may be a matrix is unmodelled.
    fn AsColumn(x) {
        match x {
            Ty(_, Len, _, Factor) => WithLength(x, Unknown),
            Ty(_, Len) if IsList(x) => AnyList,
            Ty(mode, Len) => Vector(mode, Unknown),
            _ => Unmodelled,
        }
    }

    /// `x` with `on_part(type)` for each type that it holds, and `on_extent(extent)` for the rows of a data frame.
    fn MapParts(x, on_part, on_extent) {
        if !(x.labels is Fields | Alike | Classed) { return x; }
        let mapped = |fields| {
            Fields(Map(fields.parts, on_part), fields.titles, fields.coverage, if fields.height is [] { [] } else { on_extent(fields.height) })
        };
        let labels = match x.labels {
            Alike(element) => Alike(on_part(element)),
            Classed(fields) => Classed(mapped(fields)),
            fields => mapped(fields),
        };
        Ty(x.mode, x.shape, x.contents, labels, x.presumed)
    }

    /// `x` with nothing known of the lists that lie more than `depth` deep in it.
    fn Shallow(x, depth) {
        match x.labels {
            _ if !(x is Ty) => Unmodelled,
            Fields(_, _, _, []) | Alike | Classed => {
                if depth is 0 { Unmodelled } else { MapParts(x, |part| Shallow(part, depth - 1), |extent| extent) }
            }
            _ => x,
        }
    }

    /// The type that a list keeps for an item. So lists nest three deep at most, and a loop cannot deepen them for ever.
    fn AsItem(x) { Shallow(x, 2) }
}

impl Spell for ListMode {
    type Spelled = crate::faults::mode::list;
}

impl Spell for FactorMode {
    type Spelled = crate::faults::mode::factor;
}

impl<Bytes> Spell for Text<Bytes> {
    type Spelled = Self;
}

impl<Titles> Spell for Among<Titles> {
    type Spelled = Self;
}
