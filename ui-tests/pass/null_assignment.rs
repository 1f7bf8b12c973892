//! The mended twins for `null-assignment`.

use rshape::{int, r, vector};

#[test]
fn empty_replacement_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        x <- x[-2]
        x
    };
    assert_eq!(value.to_string(), "[1] 10 30");
}

#[test]
fn empty_replacement_in_rust() {
    let value = vector([10.0, 20.0, 30.0]).at(-int::<2>());
    assert_eq!(value.to_string(), "[1] 10 30");
}

#[test]
fn empty_replacement_in_r_zero() {
    let value = r! {
        x <- c(10, 20, 30)
        x[2] <- x[1]
        x
    };
    assert_eq!(value.to_string(), "[1] 10 10 30");
}
