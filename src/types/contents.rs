//! Contents: what a type knows of the cells themselves.
//!
//! This is what makes the types dependent: `matrix(0, n, 3)` reads its shape from the *value* of `n`. Only whole
//! numbers and logicals (as 0 and 1) are tracked, since only they make shapes.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// Nothing is known of the cells' values. A `hint` may say where they come from, as `Varying` does.
    struct Opaque(pub hint);
    /// A hint: the cells vary with data that a caller may choose freely, so one of them is no count.
    struct Varying;
    /// A hint: the cells are numbers or logicals, although the mode is not known.
    struct Numerals;
    /// A hint: the one cell is `Inf` if `direction` is 1, and `-Inf` if it is -1.
    struct Infinite(pub direction);
    /// A hint: each cell is `NA`, because `position` was read from a vector that has only so many cells `available`.
    struct PastEnd(pub position, pub available);
    /// Each cell is known: a size or `Na`. A list of one makes a singleton type.
    struct Listed(pub items);
    /// The cells are `from`, `from + by`, and so on, and `by` is a number other than 0. The shape says how many there are:
    /// at least two, or a variable count.
    struct Run(from, by);
    /// Each cell is a whole number from `low` to `high`, like a loop's counter. `high` may be `Unknown`.
    struct Between(pub low, pub high);
    /// One double near `numerator / denominator`. It `is_exact` if no rounding went into it, as for 0.25 but not 0.1.
    struct Fraction(pub numerator, pub denominator, pub is_exact);
    /// Each cell is a known string: a `Text` or `Na`.
    struct Strings(pub texts);
    /// `NA` among listed cells.
    struct Na;

    /// The most cells that are listed. Longer lists make the solver slow.
    const MostListed = 32;

    /// Whether a number is too large to be an R integer, or a length.
    fn Overflows(n) { Abs(n) >= 2_147_483_648 }

    /// A computed cell, or `Unknown` once it is too large to be an R integer, or too costly a polynomial.
    fn Tracked(cell) { if cell is Poly { if Degree(cell) > 4 { Unknown } else { cell } } else if Overflows(cell) { Unknown } else { cell } }

    /// Contents from `low` to `high`, keeping as much as is small enough.
    fn Bounded(low, high) { if IsSize(Tracked(low)) { Between(low, Tracked(high)) } else { Opaque } }

    /// A lower bound on both sizes, or `Unknown`.
    fn Lowest(a, b) { match Smaller(a, b) { Unknown => Smaller(Floor(a), Floor(b)), smaller => smaller } }

    /// An upper bound on both sizes, or `Unknown`.
    fn Highest(a, b) {
        match Larger(a, b) {
            Unknown => Larger(Above(a, FirstLocalRank), Above(b, FirstLocalRank)),
            larger => larger,
        }
    }

    /// The bounds that hold for the cells of both.
    fn Hull(a, b) {
        match (a, b) {
            (Between(Number, Number), Between(Number, Number)) => Between(Min(a.low, b.low), Max(a.high, b.high)),
            (Between, Between) => Bounded(Lowest(a.low, b.low), Highest(a.high, b.high)),
            _ => Opaque,
        }
    }

    /// The bounds of a list of cells; `Opaque` if one is `NA`.
    fn Span(items) {
        if !IsSize(items.head) { return Opaque; }
        let around = |cell| if IsSize(cell) { Between(cell, cell) } else { Opaque };
        Fold(items.tail, Between(items.head, items.head), |bounds, cell| Hull(bounds, around(cell)))
    }

    /// The same bounds in numbers alone.
    fn InNumbers(bounds) { if bounds is Between(Poly) | Between(_, Poly) { Bounded(Floor(bounds.low), Ceiling(bounds.high)) } else { bounds } }

    /// The contents for computed cells.
    fn Listing(items) { if Any(items, |cell| cell is Unknown) { Opaque } else { Listed(items) } }
}
