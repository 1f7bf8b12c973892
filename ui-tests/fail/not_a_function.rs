//! The faults of `not-a-function`.

use rshape::base::sapply;
use rshape::r;

fn not_function_in_r() {
    r! {
        x <- 3
        (x + 1)(x - 1)
    };
}

fn not_function_in_rust() {
    let _ = sapply([1.0, 2.0], 8.0);
}

fn main() {}
