//! A signature as a type, and the types that it states at given sizes.
//!
//! `(X: double[n, p], k: size) -> double[n] where k <= p` has three sizes. They are numbered as they first appear, so
//! its one condition is `SizeNumber(2) - SizeNumber(3)`, which must not be negative.

use crate::rules::prelude::*;

type_fn! {
    /// `arguments` has a stated type for each formal, and `floors` the least value of each size: 1, or 0.
    struct Signature(pub arguments, pub result, pub conditions, pub floors);

    /// The size with this number, from 1.
    fn SizeNumber(number) { Lone(Var(number, [], [])) }

    /// `min(a, b)`. Each in a signature has its own `number`, above those of the sizes.
    fn SizeMinimum(number, a, b) { Lone(Var(number, [], [a, b])) }

    /// `max(a, b)`, likewise.
    fn SizeMaximum(number, a, b) { Difference(Plus(a, b), SizeMinimum(number, a, b)) }

    /// A stated type: one whole number, whose value is this size.
    struct Counting(size);

    /// A stated type: another, or `NULL`.
    struct OrNull(stated);

    /// A stated extent, given a value for each size.
    fn Evaluated(extent, sizes) {
        match extent {
            AtMost(limit) => OrLess(Evaluated(limit, sizes)),
            Poly(Var(number, _, []), 1, 0) => Get(sizes, number - 1),
            _ => Substituted(extent, |variable| match variable.highs {
                [a, b] => Smaller(Evaluated(a, sizes), Evaluated(b, sizes)),
                _ => Get(sizes, variable.rank - 1),
            }),
        }
    }

    /// The type that is stated, given a value for each size.
    fn Instance(stated, sizes) {
        match stated {
            Counting(size) => Count(Evaluated(size, sizes)),
            OrNull(inner) => Join(Instance(inner, sizes), NullType),
            Ty(mode, shape, contents, labels) => {
                let on_extent = |extent| Evaluated(extent, sizes);
                MapParts(Ty(mode, MapExtents(shape, on_extent), contents, labels), |part| Instance(part, sizes), on_extent)
            }
            _ => stated,
        }
    }
}
