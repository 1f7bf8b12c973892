//! The mended twins for `out-of-bounds`.

use rshape::base::{element, matrix, seq_len};
use rshape::{Missing, int, r};

#[test]
fn out_of_bounds_in_r() {
    let value = r! {
        m <- matrix(1:6, 2, 3)
        m[2, 3]
    };
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn missing_condition_in_r() {
    let value = r! {
        x <- c(3, 1, 2)
        falls <- 0
        for (i in 1:2) if (x[i] > x[i + 1]) falls <- falls + 1
        falls
    };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn out_of_bounds_in_rust() {
    let value = matrix(seq_len(int::<6>()), int::<2>(), int::<3>()).at((int::<2>(), int::<3>()));
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn out_of_bounds_in_r_element() {
    let value = r! {
        x <- c(10, 20, 30)
        x[[3]]
    };
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn out_of_bounds_in_rust_element() {
    let value = element([10.0, 20.0, 30.0], int::<3>());
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn long_mask_in_r() {
    let value = r! {
        m <- matrix(1:6, 2, 3)
        m[, c(TRUE, FALSE, TRUE)]
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    5\n[2,]    2    6");
}

#[test]
fn long_mask_in_rust() {
    let value = matrix(seq_len(int::<6>()), int::<2>(), int::<3>()).at((Missing, [true, false, true]));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    5\n[2,]    2    6");
}

#[test]
fn unknown_name_in_r() {
    let value = r! {
        x <- c(low = 1, high = 9)
        x[["high"]]
    };
    assert_eq!(value.to_string(), "[1] 9");
}

#[test]
fn no_dimnames_in_r() {
    let value = r! { cbind(a = 1:2, b = 3:4)[, "a"] };
    assert_eq!(value.to_string(), "[1] 1 2");
}
