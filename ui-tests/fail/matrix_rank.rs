//! The faults of `matrix-rank`.

use rshape::base::{c, matrix};
use rshape::{Missing, int, r};

fn matrix_rank_in_r() {
    r! { matrix(1:4, c(2, 1, 2)) };
}

fn matrix_rank_in_rust() {
    let extents = c((int::<2>(), int::<1>(), int::<2>()));
    let _ = matrix([1, 2, 3, 4], extents, Missing);
}

fn main() {}
