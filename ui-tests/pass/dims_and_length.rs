//! The mended twins for `dims-and-length`.

use rshape::base::{c, matrix, seq_len, set_dim};
use rshape::{int, r};

#[test]
fn dims_mismatch_in_r() {
    let value = r! { matrix(1, 2, 2) + 1:4 };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    2    4\n[2,]    3    5");
}

#[test]
fn dims_mismatch_in_rust() {
    let value = matrix(1.0, int::<2>(), int::<2>()) + seq_len(int::<4>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    2    4\n[2,]    3    5");
}

#[test]
fn dims_mismatch_in_r_reshaping() {
    let value = r! {
        x <- 1:6
        dim(x) <- c(2, 3)
        x
    };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    3    5\n[2,]    2    4    6");
}

#[test]
fn dims_mismatch_in_rust_reshaping() {
    let value = set_dim(seq_len(int::<6>()), c((int::<2>(), int::<3>())));
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    3    5\n[2,]    2    4    6");
}

#[test]
fn dims_mismatch_in_r_outer() {
    let value = r! { outer(1:2, 1:3, function(i, j) pmax(i, j)) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    2    3\n[2,]    2    2    3");
}
