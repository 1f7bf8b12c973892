//! The faults of `one-by-one-matrix`.

use rshape::base::{crossprod, matmul};
use rshape::{Missing, r, vector};

fn scalar_array_in_r() {
    r! {
        v <- c(1, 2, 3)
        (v %*% v) * v
    };
}

fn scalar_array_in_rust() {
    let v = vector([1.0, 2.0, 3.0]);
    let _ = matmul(&v, &v) * &v;
}

fn scalar_array_right_in_r() {
    r! {
        v <- c(1, 1)
        v / crossprod(v)
    };
}

fn scalar_array_right_in_rust() {
    let v = vector([1.0, 1.0]);
    let _ = &v / crossprod(&v, Missing);
}

fn main() {}
