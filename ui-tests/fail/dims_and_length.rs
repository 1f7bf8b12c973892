//! The faults of `dims-and-length`.

use rshape::base::{c, matrix, seq_len, set_dim};
use rshape::{int, r};

fn dims_mismatch_in_r() {
    r! { matrix(1, 2, 2) + 1:8 };
}

fn dims_mismatch_in_rust() {
    let _ = matrix(1.0, int::<2>(), int::<2>()) + seq_len(int::<8>());
}

fn dims_mismatch_in_r_reshaping() {
    r! {
        x <- 1:6
        dim(x) <- c(2, 2)
        x
    };
}

fn dims_mismatch_in_rust_reshaping() {
    let _ = set_dim(seq_len(int::<6>()), c((int::<2>(), int::<2>())));
}

fn dims_mismatch_in_r_outer() {
    r! { outer(1:2, 1:3, function(i, j) max(i, j)) };
}

fn main() {}
