//! Errors that rustc words itself, because stable Rust has no way to reword them. They show typenum's bits.

use rshape::base::{matmul, sum};
use rshape::{Double, Matrix, Scalar, Vector, r, vector};

// says: mismatched types
fn wrong_length() {
    let _: Vector<Double, 2> = r! { c(1, 2, 3) };
}

// says: mismatched types
fn wrong_mode() {
    let _: Vector<Double, 3> = r! { 1:3 };
}

// says: mismatched types
fn wrong_rank() {
    let _: Matrix<Double, 1, 2> = r! { diag(2)[1, ] };
}

// says: mismatched types
fn length_not_known() {
    let x = vec![1.0, 2.0];
    let _: Vector<Double, 2> = r! { x * 2 };
}

// says: 1 x 2 times 3 x 1
// says: mismatched types
fn annotated_in_rust() {
    let _: Scalar<Double> = sum(matmul([1.0, 2.0], [1.0, 2.0, 3.0]));
}

// says: cannot apply unary operator `-`
fn unary_operator() {
    let _ = -vector(["1"]);
}

fn main() {}
