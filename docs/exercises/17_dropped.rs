//! `total` adds up each row of `scores`, over the chosen columns. It works until only one is chosen. Mend `total`.

use rshape::{Double, Matrix, Vector, r};

pub fn totals(scores: &Matrix<Double, 2, 3>) -> Vector<Double, 4> {
    r! {
        total <- function(chosen) rowSums(scores[, chosen])
        c(total(c(1, 3)), total(2))
    }
}
