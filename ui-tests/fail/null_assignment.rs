//! The faults of `null-assignment`.

use rshape::{int, null, r, vector};

fn empty_replacement_in_r() {
    r! {
        x <- c(10, 20, 30)
        x[2] <- NULL
        x
    };
}

fn empty_replacement_in_rust() {
    let _ = vector([10.0, 20.0, 30.0]).assign(int::<2>(), null());
}

fn empty_replacement_in_r_zero() {
    r! {
        x <- c(10, 20, 30)
        x[2] <- x[0]
        x
    };
}

fn main() {}
