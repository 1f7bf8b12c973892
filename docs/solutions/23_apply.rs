//! Turn each row of `votes` into shares of that row's total, and subtract last year's shares.
//!
//! `apply(m, 1, f)` calls `f` on each row. Work out the shape of its result from the error.

use rshape::{Double, Matrix, r};

pub fn swing(votes: &Matrix<Double, 2, 3>, before: &Matrix<Double, 2, 3>) -> Matrix<Double, 2, 3> {
    r! {
        shares <- apply(votes, 1, function(row) row / sum(row))
        t(shares) - before
    }
}
