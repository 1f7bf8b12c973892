//! The faults of `out-of-bounds`.

use rshape::base::{element, matrix, seq_len};
use rshape::{Missing, int, r};

fn out_of_bounds_in_r() {
    r! {
        m <- matrix(1:6, 2, 3)
        m[3, 2]
    };
}

fn missing_condition_in_r() {
    r! {
        x <- c(3, 1, 2)
        for (i in 1:3) if (x[i] > x[i + 1]) print(i)
    };
}

fn out_of_bounds_in_rust() {
    let _ = matrix(seq_len(int::<6>()), int::<2>(), int::<3>()).at((int::<3>(), int::<2>()));
}

fn out_of_bounds_in_r_element() {
    r! {
        x <- c(10, 20, 30)
        x[[4]]
    };
}

fn out_of_bounds_in_rust_element() {
    let _ = element([10.0, 20.0, 30.0], int::<4>());
}

fn long_mask_in_r() {
    r! {
        m <- matrix(1:6, 2, 3)
        m[c(TRUE, FALSE, TRUE), ]
    };
}

fn long_mask_in_rust() {
    let _ = matrix(seq_len(int::<6>()), int::<2>(), int::<3>()).at(([true, false, true], Missing));
}

fn unknown_name_in_r() {
    r! {
        x <- c(low = 1, high = 9)
        x[["hihg"]]
    };
}

fn no_dimnames_in_r() {
    r! { matrix(1:4, 2)[, "a"] };
}

fn main() {}
