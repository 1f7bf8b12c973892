//! Polynomials in normal form, so that `(n + 1) * p` and `p + n * p` are one type.
//!
//! Variables are ranked, and a polynomial is written in its highest one: `n * p + 2 * n + 1`, with `p` above `n`, is
//! `Poly(p, n, 2 * n + 1)`. Each polynomial has only one such form, so no law of algebra needs a proof of its own.

use crate::typelevel::*;
use crate::types::Unknown;

type_fn! {
    /// A variable for a whole number, which is at least each size in `lows` and at most each in `highs`. Two variables of
    /// one `rank` are the same. One that is `presumed_large` is only a guess: see `rules/sharp/presume.rs`.
    struct Var(pub rank, pub lows, pub highs, pub presumed_large);

    /// `factor * variable + rest`. The factor is not 0, and the rest has only lower variables.
    struct Poly(pub variable, pub factor, pub rest);

    /// Whether it is a number or a polynomial.
    fn IsSize(x) { x is Number | Poly }

    /// The size that is just this variable.
    fn Lone(variable) { Poly(variable, 1, 0) }

    /// The rank of a size's highest variable; 0 for a number.
    fn TopRank(size) { Abs(size.variable.rank) }

    /// `factor * variable + rest`, in normal form.
    fn Horner(variable, factor, rest) { if factor is 0 { rest } else { Poly(variable, factor, rest) } }

    /// `a + b`, or `Unknown` unless both are sizes.
    fn Plus(a, b) {
        if a is Number && b is Number { return a + b; }
        if !IsSize(a) || !IsSize(b) { return Unknown; }
        if TopRank(a) == TopRank(b) {
            Horner(a.variable, Plus(a.factor, b.factor), Plus(a.rest, b.rest))
        } else if TopRank(a) > TopRank(b) {
            Poly(a.variable, a.factor, Plus(a.rest, b))
        } else {
            Poly(b.variable, b.factor, Plus(a, b.rest))
        }
    }

    /// `-size`.
    fn Opposite(size) {
        match size {
            Number => -size,
            Poly(variable, factor, rest) => Poly(variable, Opposite(factor), Opposite(rest)),
            _ => Unknown,
        }
    }

    /// `a - b`.
    fn Difference(a, b) { Plus(a, Opposite(b)) }

    /// `a * b`, or `Unknown` unless both are sizes.
    fn Times(a, b) {
        if a is Number && b is Number { return a * b; }
        match (a, b) {
            _ if !IsSize(a) || !IsSize(b) => Unknown,
            (1, _) => b,
            _ if TopRank(a) < TopRank(b) => Times(b, a),
            _ if TopRank(a) > TopRank(b) => Horner(a.variable, Times(a.factor, b), Times(a.rest, b)),
            _ => Plus(Poly(a.variable, Times(a.factor, b), 0), Times(a.rest, b)),
        }
    }

    /// The size with `value(variable)` put in for each variable.
    fn Substituted(size, value) {
        match size {
            Poly(variable, factor, rest) => Plus(Times(Substituted(factor, value), value(variable)), Substituted(rest, value)),
            _ => size,
        }
    }

    /// The highest power of a variable in the size, counting all variables together: 2 for `n * p + n`.
    fn Degree(size) { if size is Poly { Max(Degree(size.factor) + 1, Degree(size.rest)) } else { 0 } }
}
