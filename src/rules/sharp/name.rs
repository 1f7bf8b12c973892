//! Names for unknown extents, so that `length(x)` and `x` are known to agree.

use crate::rules::prelude::*;

type_fn! {
    /// How the code uses a variable: it asks for its length.
    struct AsVector;
    /// It asks for its rows or columns, or whether it is a matrix.
    struct AsMatrix;
    /// It makes a range or a vector of that size.
    struct AsCount;
    /// It combines it with something made from it, as in `a / rowSums(a)`.
    struct AsOperand;

    /// The shape with `name(extent, part)` for each of its first three extents that is no size.
    fn NamedShape(shape, name) {
        let one = |extent, part| if IsSize(extent) { extent } else { name(extent, part) };
        match shape {
            Len(length) => Len(one(length, 3)),
            Dim([rows, columns]) => Dim([one(rows, 0), one(columns, 1)]),
            Dim([rows, columns, layers]) => Dim([one(rows, 0), one(columns, 1), one(layers, 2)]),
            _ => shape,
        }
    }

    /// A data frame with a variable for its rows, which all its columns then share.
    fn NamedRows(x, rank) {
        let with_guess = |rows| {
            let Var(rank, _, highs) = rows.variable;
            Ty(x.mode, x.shape, x.contents, WithRows(x, rows).labels, WithRows(x, Lone(Var(rank, [1], highs, True))))
        };
        match x.labels.height {
            Poly(Var(earlier), 1, 0) if earlier >= FirstLocalRank => with_guess(x.labels.height),
            Number | Poly => x,
            rows => with_guess(Lone(Var(rank, [0], LimitsOf(rows)))),
        }
    }

    /// The upper bounds that an extent gives to its variable.
    fn LimitsOf(extent) { if extent is AtMost { [extent.limit] } else { [] } }

    /// `x` with a variable for each unknown extent, and with a guess at what it is if the types say little.
    rule Name(x, usage, index) {
        if !(x is Ty) || ModeOf(x) is Function | Faulty | Null { return x; }
        let rank = |part| LocalRank(path, index, part);
        let large = |part| Lone(Var(rank(part), [1], [], True));
        match usage {
            AsCount if ContentsOf(x) is Listed | Fraction || !MayBe(LengthOf(x), 1) || x.presumed is Ty => x,
            AsCount => Presuming(AsVariable(x, rank(3)), Singleton(Integer, large(3))),
            _ if IsFrame(x) => NamedRows(x, rank(0)),
            _ if IsSized(x.shape) || x.labels is Classed => x,
            _ => {
                let variable = |extent, part| Lone(Var(rank(part), [0], LimitsOf(extent)));
                let guess = match x.shape {
                    _ if x.presumed is Ty(_, Dim) || x.presumed is Ty && !(usage is AsMatrix && x.shape is AnyShape) => x.presumed,
                    AnyShape if usage is AsVector => Vector(ModeOf(x), large(3)),
                    AnyShape if usage is AsMatrix => Matrix(ModeOf(x), large(0), large(1)),
                    _ if x.shape is AnyShape || SurelyAtMost(Bound(LengthOf(x)), 3) => [],
                    shape => Plain(ModeOf(x), NamedShape(shape, |extent, part| Lone(Var(rank(part), [1], LimitsOf(extent), True)))),
                };
                Ty(x.mode, NamedShape(x.shape, variable), x.contents, x.labels, guess)
            }
        }
    }
}
