//! The mended twins for `not-square`.

use rshape::base::{cbind, crossprod, det, matrix, solve};
use rshape::{Missing, int, r};

#[test]
fn not_square_in_r() {
    let value = r! {
        x <- cbind(1, c(-1, 0, 1))
        solve(crossprod(x))
    };
    assert_eq!(value.to_string(), "          [,1] [,2]\n[1,] 0.3333333  0.0\n[2,] 0.0000000  0.5");
}

#[test]
fn not_square_in_rust() {
    let x = cbind((1.0, [-1.0, 0.0, 1.0]));
    let value = solve(crossprod(x, Missing));
    assert_eq!(value.to_string(), "          [,1] [,2]\n[1,] 0.3333333  0.0\n[2,] 0.0000000  0.5");
}

#[test]
fn not_square_determinant_in_r() {
    let value = r! { det(matrix(1, 2, 2)) };
    assert_eq!(value.to_string(), "[1] 0");
}

#[test]
fn not_square_determinant_in_rust() {
    let value = det(matrix(1.0, int::<2>(), int::<2>()));
    assert_eq!(value.to_string(), "[1] 0");
}
