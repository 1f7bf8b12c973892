//! The faults of `not-square`.

use rshape::base::{cbind, det, matrix, solve};
use rshape::{int, r};

fn not_square_in_r() {
    r! {
        x <- cbind(1, c(-1, 0, 1))
        solve(x)
    };
}

fn not_square_in_rust() {
    let x = cbind((1.0, [-1.0, 0.0, 1.0]));
    let _ = solve(x);
}

fn not_square_determinant_in_r() {
    r! { det(matrix(1, 2, 3)) };
}

fn not_square_determinant_in_rust() {
    let _ = det(matrix(1.0, int::<2>(), int::<3>()));
}

fn main() {}
