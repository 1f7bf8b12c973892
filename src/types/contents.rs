//! Contents: what a type knows of the cells themselves.
//!
//! This is what makes the types dependent: `matrix(0, n, 3)` reads its shape from the *value* of `n`. Only whole
//! numbers and logicals (as 0 and 1) are tracked, since only they make shapes.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// Nothing is known of the cells.
    struct Opaque;
    /// Each cell is known: an integer or `Na`. A list of one makes a singleton type.
    struct Listed(items);
    /// The cells are `from`, `from + by`, and so on. There are at least two, the shape says how many, and `by` is not 0.
    struct Run(from, by);
    /// Each cell is a whole number from `low` to `high`, like a loop's counter. `high` may be `Unknown`.
    struct Between(low, high);
    /// Each cell is a known string: a `Text` or `Na`.
    struct Strings(pub texts);
    /// `NA` among listed cells.
    struct Na;

    /// The most cells that are listed. Longer lists make the solver slow.
    const MostListed = 32;

    /// Whether a number is too large to be an R integer, or a length.
    fn Overflows(n) { Abs(n) >= 2_147_483_648 }

    /// A computed cell, or `Unknown` once it is too large to be an R integer.
    fn Tracked(cell) { if Overflows(cell) { Unknown } else { cell } }

    /// Contents from `low` to `high`, keeping as much as is small enough.
    fn Bounded(low, high) { if Tracked(low) is Number { Between(low, Tracked(high)) } else { Opaque } }

    /// The bounds that hold for the cells of both.
    fn Hull(a, b) {
        match (a, b) {
            (Between(p, Number), Between(q, Number)) => Between(Min(p, q), Max(a.1, b.1)),
            (Between(p), Between(q)) => Between(Min(p, q), Unknown),
            _ => Opaque,
        }
    }

    /// The bounds of a list of cells; `Opaque` if one is `NA`.
    fn Span(items) {
        let around = |cell| if cell is Number { Between(cell, cell) } else { Opaque };
        Fold(items.1, around(items.0), |bounds, cell| Hull(bounds, around(cell)))
    }

    /// The contents for computed cells.
    fn Listing(items) { if Any(items, |cell| cell is Unknown) { Opaque } else { Listed(items) } }
}
