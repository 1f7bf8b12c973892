//! The faults of `uneven-replacement`.

use rshape::base::{diag, matrix, numeric, seq_len, set_diag};
use rshape::{Missing, int, r};

fn uneven_replacement_in_r() {
    r! {
        x <- numeric(4)
        x[1:3] <- c(1, 2)
        x
    };
}

fn uneven_replacement_in_rust() {
    let _ = numeric(int::<4>()).assign(seq_len(int::<3>()), [1.0, 2.0]);
}

fn uneven_replacement_in_r_row() {
    r! {
        m <- matrix(0, 2, 3)
        m[1, ] <- c(1, 2)
        m
    };
}

fn uneven_replacement_in_rust_row() {
    let _ = matrix(0.0, int::<2>(), int::<3>()).assign((int::<1>(), Missing), [1.0, 2.0]);
}

fn uneven_diagonal_in_r() {
    r! {
        m <- diag(2)
        diag(m) <- c(4, 5, 6)
        m
    };
}

fn uneven_diagonal_in_rust() {
    let _ = set_diag(diag(int::<2>()), [4.0, 5.0, 6.0]);
}

fn main() {}
