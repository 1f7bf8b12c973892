//! Known contents through element-wise operators, so that `x[1:n - 1]` has an exact length.

use crate::rules::prelude::*;

type_fn! {
    /// What an operator does to known cells, and to bounds. It is `affine` if, with one side fixed, it maps runs to runs.
    /// `on_cells` gets two sizes, and gives `Unknown` if it cannot say.
    struct Operator(pub on_cells, pub on_bounds, pub affine, pub fractional);

    /// For an operator that says nothing of bounds.
    const Unbounded = |a, b| Opaque;

    /// For an operator that knows its result only for two numbers.
    fn OnNumbers(f) { |a, b| if a is Number && b is Number { f(a, b) } else { Unknown } }

    /// The operator on two known cells.
    fn OnCells(operator, a, b) {
        let f = operator.on_cells;
        if a is Na || b is Na { Unknown } else { Tracked(f(a, b)) }
    }

    /// The operator on a run and one number: `f` is the operator with that number filled in.
    fn OnRun(x, f) {
        let Run(start, by) = ContentsOf(x);
        let from = f(start);
        match Difference(f(Plus(start, by)), from) {
            _ if !IsSize(from) || !IsSize(f(LastOf(start, by, LengthOf(x)))) => Opaque,
            0 => Between(from, from),
            step => if step is Number { Run(from, step) } else { Opaque },
        }
    }

    /// The contents of the result. Plain data leaves by the first arm, and so costs nothing.
    fn Pointwise(operator, a, b) {
        match (ContentsOf(a), ContentsOf(b)) {
            _ if ContentsOf(a) is Opaque || ContentsOf(b) is Opaque => Opaque,
            (Listed([p]), Listed([q])) => match OnCells(operator, p, q) {
                Unknown => if p is Poly || q is Poly { OnBounds(operator, a, b) } else { Opaque },
                cell => Listed([cell]),
            },
            (Run, Listed([q])) if operator.affine => OnRun(a, |p| OnCells(operator, p, q)),
            (Listed([p]), Run) if operator.affine => OnRun(b, |q| OnCells(operator, p, q)),
            _ => match (ItemsOf(a), ItemsOf(b)) {
                _ if ItemsOf(a) is Unknown || ItemsOf(b) is Unknown => OnBounds(operator, a, b),
                (left, [q]) => Listing(Map(left, |p| OnCells(operator, p, q))),
                ([p], right) => Listing(Map(right, |q| OnCells(operator, p, q))),
                (left, right) if Length(left) == Length(right) => {
                    Listing(Map(Zip(left, right), |pair| OnCells(operator, pair.first, pair.second)))
                }
                _ => Opaque,
            },
        }
    }

    /// The operator on bounds, if both sides have them.
    fn OnBounds(operator, a, b) {
        let f = operator.on_bounds;
        if BoundsOf(a) is Between && BoundsOf(b) is Between { f(BoundsOf(a), BoundsOf(b)) } else { Opaque }
    }
}
