//! The faults of `apply-result`.

use rshape::base::{numeric, vapply};
use rshape::{int, r};

fn wrong_value_length_in_r() {
    r! { vapply(1:3, function(i) c(i, i^2), numeric(1)) };
}

fn wrong_value_length_in_rust() {
    let powers = r! { function(i) c(i, i^2) };
    let _ = vapply([1, 2, 3], &powers, numeric(int::<1>()));
}

fn wrong_value_mode_in_r() {
    r! { vapply(1:3, function(i) i / 2, integer(1)) };
}

fn wrong_value_mode_in_rust() {
    let half = r! { function(i) i / 2 };
    let _ = vapply([1, 2, 3], &half, 0);
}

fn main() {}
