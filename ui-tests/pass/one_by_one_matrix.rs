//! The mended twins for `one-by-one-matrix`.

use rshape::base::{crossprod, drop_extents, matmul};
use rshape::{Missing, r, vector};

#[test]
fn scalar_array_in_r() {
    let value = r! {
        v <- c(1, 2, 3)
        drop(v %*% v) * v
    };
    assert_eq!(value.to_string(), "[1] 14 28 42");
}

#[test]
fn scalar_array_in_rust() {
    let v = vector([1.0, 2.0, 3.0]);
    let value = drop_extents(matmul(&v, &v)) * &v;
    assert_eq!(value.to_string(), "[1] 14 28 42");
}

#[test]
fn scalar_array_right_in_r() {
    let value = r! {
        v <- c(1, 1)
        v / drop(crossprod(v))
    };
    assert_eq!(value.to_string(), "[1] 0.5 0.5");
}

#[test]
fn scalar_array_right_in_rust() {
    let v = vector([1.0, 1.0]);
    let value = &v / drop_extents(crossprod(&v, Missing));
    assert_eq!(value.to_string(), "[1] 0.5 0.5");
}
