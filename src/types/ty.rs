//! Types: a mode, a shape and contents, with the questions that rules ask of them.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// The type of an R value.
    ///
    /// `labels` is what is known of its names, and `presumed` a guess that only ever finds faults. Each is `[]` if there
    /// is none.
    struct Ty(pub mode, pub shape, pub contents, pub labels, pub presumed);
    /// An argument that is left out, or an empty subscript as in `m[, 1]`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Missing;
    /// The type with no values: what `stop()` gives, and all that follows it.
    struct Never;
    /// The types of the arguments in `...`. `names` is `[]` if none has a name, and otherwise a `Text` or `[]` for each.
    struct Dots(pub types, pub names);

    /// The type of `NULL`.
    const NullType = Ty(Null, Len(0), Opaque);
    /// The type of any value that rshape models.
    const AnyValue = Ty(AnyMode, AnyShape, Opaque);
    /// The type of anything at all.
    const Unmodelled = Ty(Foreign, AnyShape, Opaque);
    /// What a failed rule gives.
    const Failed = Ty(Faulty, AnyShape, Opaque);

    /// Its mode.
    fn ModeOf(x) { x.mode }
    /// Its shape.
    fn ShapeOf(x) { x.shape }
    /// Its contents.
    fn ContentsOf(x) { x.contents }
    /// Its length, as an extent.
    fn LengthOf(x) { CellsIn(x.shape) }

    /// A type with nothing known of the cells.
    fn Plain(mode, shape) { Ty(mode, shape, Opaque) }
    /// A plain vector.
    fn Vector(mode, length) { Plain(mode, Len(length)) }
    /// A vector of length 1.
    fn Scalar(mode) { Vector(mode, 1) }
    /// A matrix.
    fn Matrix(mode, rows, columns) { Plain(mode, Dim([rows, columns])) }

    /// The singleton type of one cell, or a plain scalar if the cell is `Unknown`.
    fn Singleton(mode, cell) { Ty(mode, Len(1), if cell is Unknown { Opaque } else { Listed([cell]) }) }

    /// The singleton type of `TRUE` or `FALSE`.
    fn Truth(holds) { Singleton(Logical, if holds { 1 } else { 0 }) }

    /// The argument, or its default if it was left out.
    fn Given(x, default) { if x is Missing { default } else { x } }

    /// Whether its cells are known to be numbers or logicals.
    fn HoldsNumbers(x) { ModeOf(x) is Logical | Integer | Double || ContentsOf(x) is Opaque(Numerals) }

    /// Whether the value is `NULL` or could turn out to be.
    fn MayBeNull(x) { ModeOf(x) is Null || IsOpen(ModeOf(x)) && !IsPositive(LengthOf(x)) }

    /// The one known number that the value holds, or `Unknown`.
    fn ValueOf(x) { match ContentsOf(x) { Listed([Number]) => x.contents.items.head, _ => Unknown } }

    /// The one size that the value holds, or `Unknown`.
    fn SizeOf(x) { match ContentsOf(x) { Listed([Number | Poly]) => x.contents.items.head, _ => Unknown } }

    /// The last cell of a run of `count`.
    fn LastOf(from, by, count) { Plus(from, Times(by, Plus(count, -1))) }

    /// The list of its cells, or `Unknown`.
    fn ItemsOf(x) {
        match ContentsOf(x) {
            Listed(items) => items,
            Run(from, by) if from is Number && IsExact(LengthOf(x)) && LengthOf(x) <= MostListed => Steps(from, by, LengthOf(x)),
            _ if LengthOf(x) is 0 => [],
            _ => Unknown,
        }
    }

    /// The same, but `Unknown` if a cell is a variable.
    fn NumbersOf(x) { if Any(ItemsOf(x), |cell| cell is Poly) { Unknown } else { ItemsOf(x) } }

    /// Its contents as `Between`, or `Opaque`: what stays true of any selection of its cells.
    fn BoundsOf(x) {
        match ContentsOf(x) {
            Listed(items) => Span(items),
            Run(from, by) => { let last = LastOf(from, by, LengthOf(x)); if by > 0 { Between(from, last) } else { Between(last, from) } }
            Between => ContentsOf(x),
            _ => Opaque,
        }
    }

    /// Whether every cell is known to be `low` or more.
    fn IsAtLeast(x, low) { if BoundsOf(x) is Between { SurelyAtMost(low, BoundsOf(x).low) } else { False } }

    /// Whether every cell is known to lie from `low` to `high`.
    fn IsWithin(x, low, high) { if IsAtLeast(x, low) { SurelyAtMost(BoundsOf(x).high, high) } else { False } }

    /// The type of one cell, taken from anywhere in the value.
    fn CellOf(x) {
        match BoundsOf(x) {
            _ if ModeOf(x) is Foreign => Unmodelled,
            Between(low, high) if SurelyEqual(low, high) => Singleton(ModeOf(x), low),
            bounds => Ty(ModeOf(x), Len(1), bounds),
        }
    }

    /// A vector of `count` numbers from `from` in steps of `by`.
    fn Progression(mode, from, by, count) {
        match count {
            0 => Vector(mode, 0),
            1 => Singleton(mode, from),
            _ if by is 0 => Ty(mode, Len(count), Between(from, from)),
            _ => Ty(mode, Len(count), Run(from, by)),
        }
    }

    /// From type to value: the integer that counts an extent.
    fn Count(extent) { Ty(Integer, Len(1), if IsSize(extent) { Listed([extent]) } else { Between(0, Bound(extent)) }) }

    /// From value to type: the extent that a number asks for. A negative number gives itself, for the caller to refuse.
    /// So does a variable that may be negative: code that goes on has found it not to be.
    fn Asked(x) {
        match SizeOf(x) {
            Number | Poly => SizeOf(x),
            _ if ContentsOf(x) is Fraction => if x.contents.numerator > 0 { RoundedDown(x.contents) } else { Unknown },
            _ if IsAtLeast(x, 0) => UpTo(BoundsOf(x).high),
            _ => Unknown,
        }
    }
}
