//! The faults of `na-assignment`.

use rshape::base::c;
use rshape::{int, na, r, vector};

fn missing_position_in_r() {
    r! {
        x <- c(10, 20, 30)
        x[c(1, NA)] <- c(1, 2)
        x
    };
}

fn missing_position_in_rust() {
    let _ = vector([10.0, 20.0, 30.0]).assign(c((int::<1>(), na())), [1.0, 2.0]);
}

fn main() {}
