//! The faults of `mixed-subscripts`.

use rshape::base::colon;
use rshape::{int, known, r, vector};

fn mixed_subscripts_in_r() {
    r! {
        x <- c(10, 20, 30)
        x[-1:2]
    };
}

fn mixed_subscripts_in_rust() {
    let _ = vector([10.0, 20.0, 30.0]).at(colon(-int::<1>(), int::<2>()));
}

fn mixed_subscripts_in_r_listed() {
    r! {
        x <- c(10, 20, 30)
        x[c(-1, NA)]
    };
}

fn mixed_subscripts_in_rust_listed() {
    let _ = vector([10.0, 20.0, 30.0]).at(known!(c(-1, NA)));
}

fn main() {}
