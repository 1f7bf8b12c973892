//! Signatures and definitions that cannot be read.

use rshape::{r, r_fn};

// says: expected `,` or `]` in this signature
fn malformed() {
    let _ = r! {
        # rshape: (x: double[n p]) -> double[1]
        total <- function(x) sum(x)
        total(diag(2))
    };
}

// says: the signature names `y`, which is no argument
fn no_such_argument() {
    let _ = r! {
        # rshape: (y: double[n]) -> double[1]
        total <- function(x) sum(x)
        total(1:3)
    };
}

// says: `N` is no size of this function
fn undeclared_size() {
    r_fn! {
        fn total(x: &rshape::VectorOf<rshape::Double, N>) -> f64 { sum(x) }
    }
}

// says: expected a `Vector`
fn unknown_type() {
    r_fn! {
        fn half(x: f32) -> f64 { x / 2 }
    }
}

// says: is R's own function
fn name_of_a_base_function() {
    r_fn! {
        fn rev(x: f64) -> f64 { x * 2 }
        fn twice(x: f64) -> f64 { rev(rev(x)) }
    }
    let _ = twice(1.0);
}

fn main() {}
