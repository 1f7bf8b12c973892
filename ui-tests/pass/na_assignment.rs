//! The mended twins for `na-assignment`.

use rshape::base::c;
use rshape::{int, r, vector};

#[test]
fn missing_position_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        x[c(1, 3)] <- c(1, 2)
        x
    };
    assert_eq!(value.to_string(), "[1]  1 20  2");
}

#[test]
fn missing_position_in_rust() {
    let value = vector([10.0, 20.0, 30.0]).assign(c((int::<1>(), int::<3>())), [1.0, 2.0]);
    assert_eq!(value.to_string(), "[1]  1 20  2");
}
