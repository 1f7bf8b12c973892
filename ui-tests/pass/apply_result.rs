//! The mended twins for `apply-result`.

use rshape::base::{numeric, vapply};
use rshape::{int, r};

#[test]
fn wrong_value_length_in_r() {
    let value = r! { vapply(1:3, function(i) c(i, i^2), numeric(2)) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    2    3\n[2,]    1    4    9");
}

#[test]
fn wrong_value_length_in_rust() {
    let powers = r! { function(i) c(i, i^2) };
    let value = vapply([1, 2, 3], &powers, numeric(int::<2>()));
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    2    3\n[2,]    1    4    9");
}

#[test]
fn wrong_value_mode_in_r() {
    let value = r! { vapply(1:3, function(i) i / 2, numeric(1)) };
    assert_eq!(value.to_string(), "[1] 0.5 1.0 1.5");
}

#[test]
fn wrong_value_mode_in_rust() {
    let half = r! { function(i) i / 2 };
    let value = vapply([1, 2, 3], &half, 0.0);
    assert_eq!(value.to_string(), "[1] 0.5 1.0 1.5");
}
