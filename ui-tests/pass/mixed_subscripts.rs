//! The mended twins for `mixed-subscripts`.

use rshape::base::colon;
use rshape::{int, known, r, vector};

#[test]
fn mixed_subscripts_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        x[-(1:2)]
    };
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn mixed_subscripts_in_rust() {
    let value = vector([10.0, 20.0, 30.0]).at(-colon(int::<1>(), int::<2>()));
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn mixed_subscripts_in_r_listed() {
    let value = r! {
        x <- c(10, 20, 30)
        x[c(-1, 0)]
    };
    assert_eq!(value.to_string(), "[1] 20 30");
}

#[test]
fn mixed_subscripts_in_rust_listed() {
    let value = vector([10.0, 20.0, 30.0]).at(known!(c(-1, 0)));
    assert_eq!(value.to_string(), "[1] 20 30");
}
