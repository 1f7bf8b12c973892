//! The mended twins for `fail/rustc_words.rs`.

use rshape::base::{as_numeric, matmul, sum};
use rshape::{Double, Integer, Matrix, Scalar, Vector, r, vector};

#[test]
fn wrong_length() {
    let value: Vector<Double, 3> = r! { c(1, 2, 3) };
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn wrong_mode() {
    let value: Vector<Integer, 3> = r! { 1:3 };
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn wrong_rank() {
    let value: Matrix<Double, 1, 2> = r! { diag(2)[1, , drop = FALSE] };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    0");
}

#[test]
fn length_not_known() {
    let x = vec![1.0, 2.0];
    let value: Vector<Double, 2> = r! { x * 2 }.refine().unwrap();
    assert_eq!(value.to_string(), "[1] 2 4");
}

#[test]
fn annotated_in_rust() {
    let value: Scalar<Double> = sum(matmul([1.0, 2.0], [1.0, 2.0]));
    assert_eq!(value.to_string(), "[1] 5");
}

#[test]
fn unary_operator() {
    let value = -as_numeric(vector(["1"]));
    assert_eq!(value.to_string(), "[1] -1");
}
