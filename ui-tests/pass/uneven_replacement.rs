//! The mended twins for `uneven-replacement`.

use rshape::base::{diag, matrix, numeric, seq_len, set_diag};
use rshape::{Missing, int, r};

#[test]
fn uneven_replacement_in_r() {
    let value = r! {
        x <- numeric(4)
        x[1:4] <- c(1, 2)
        x
    };
    assert_eq!(value.to_string(), "[1] 1 2 1 2");
}

#[test]
fn uneven_replacement_in_rust() {
    let value = numeric(int::<4>()).assign(seq_len(int::<4>()), [1.0, 2.0]);
    assert_eq!(value.to_string(), "[1] 1 2 1 2");
}

#[test]
fn uneven_replacement_in_r_row() {
    let value = r! {
        m <- matrix(0, 2, 3)
        m[, 1] <- c(1, 2)
        m
    };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    0    0\n[2,]    2    0    0");
}

#[test]
fn uneven_replacement_in_rust_row() {
    let value = matrix(0.0, int::<2>(), int::<3>()).assign((Missing, int::<1>()), [1.0, 2.0]);
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    0    0\n[2,]    2    0    0");
}

#[test]
fn uneven_diagonal_in_r() {
    let value = r! {
        m <- diag(2)
        diag(m) <- c(4, 5)
        m
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    4    0\n[2,]    0    5");
}

#[test]
fn uneven_diagonal_in_rust() {
    let value = set_diag(diag(int::<2>()), [4.0, 5.0]);
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    4    0\n[2,]    0    5");
}
