//! Known contents through element-wise operators, so that `x[1:n - 1]` has an exact length.

use crate::rules::prelude::*;

type_fn! {
    /// What an operator does to known cells, and to bounds. It is `affine` if, with one side fixed, it maps runs to runs.
    struct Operator(on_cells, on_bounds, affine, fractional);

    /// For an operator that says nothing of bounds.
    const Unbounded = |a, b| Opaque;

    /// The operator on two known cells.
    fn OnCells(operator, a, b) {
        let f = operator.0;
        if a is Na || b is Na { Unknown } else { Tracked(f(a, b)) }
    }

    /// The operator on a run and one number: `f` is the operator with that number filled in.
    fn OnRun(x, f) {
        let run = ContentsOf(x);
        let from = f(run.0);
        let last = f(run.0 + run.1 * (LengthOf(x) - 1));
        match (from, last) {
            (Number, Number) => if from == last { Between(from, from) } else { Run(from, f(run.0 + run.1) - from) },
            _ => Opaque,
        }
    }

    /// The contents of the result. Plain data leaves by the first arm, and so costs nothing.
    fn Pointwise(operator, a, b) {
        let on_bounds = operator.1;
        match (ContentsOf(a), ContentsOf(b)) {
            _ if ContentsOf(a) is Opaque || ContentsOf(b) is Opaque => Opaque,
            (Listed([p]), Listed([q])) => Listing([OnCells(operator, p, q)]),
            (Run, Listed([q])) if operator.2 => OnRun(a, |p| OnCells(operator, p, q)),
            (Listed([p]), Run) if operator.2 => OnRun(b, |q| OnCells(operator, p, q)),
            _ => match (ItemsOf(a), ItemsOf(b)) {
                (Unknown, _) => OnBounds(on_bounds, BoundsOf(a), BoundsOf(b)),
                (_, Unknown) => OnBounds(on_bounds, BoundsOf(a), BoundsOf(b)),
                (left, [q]) => Listing(Map(left, |p| OnCells(operator, p, q))),
                ([p], right) => Listing(Map(right, |q| OnCells(operator, p, q))),
                (left, right) if Length(left) == Length(right) => {
                    Listing(Map(Zip(left, right), |pair| OnCells(operator, pair.0, pair.1)))
                }
                _ => Opaque,
            },
        }
    }

    /// The operator on bounds, if both sides have them.
    fn OnBounds(f, a, b) { if a is Between && b is Between { f(a, b) } else { Opaque } }
}
