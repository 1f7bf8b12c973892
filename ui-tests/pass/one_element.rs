//! The mended twins for `one-element`.

use rshape::base::{element, replace_subset, subset};
use rshape::{int, r};

#[test]
fn many_elements_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        x[1:2]
    };
    assert_eq!(value.to_string(), "[1] 10 20");
}

#[test]
fn many_elements_in_rust() {
    let value = subset([10.0, 20.0, 30.0], [1, 2]);
    assert_eq!(value.to_string(), "[1] 10 20");
}

#[test]
fn no_element_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        x[[1]]
    };
    assert_eq!(value.to_string(), "[1] 10");
}

#[test]
fn no_element_in_rust() {
    let value = element([10.0, 20.0, 30.0], int::<1>());
    assert_eq!(value.to_string(), "[1] 10");
}

#[test]
fn many_replacements_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        x[1:2] <- c(1, 2)
        x
    };
    assert_eq!(value.to_string(), "[1]  1  2 30");
}

#[test]
fn many_replacements_in_rust() {
    let value = replace_subset([10.0, 20.0, 30.0], [1, 2], [1.0, 2.0]);
    assert_eq!(value.to_string(), "[1]  1  2 30");
}
