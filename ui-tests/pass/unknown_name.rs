//! The mended twins for `fail/unknown_name.rs`.

use rshape::r;

#[test]
fn misspelt_function() {
    let value = r! { length(1:3) };
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn misspelt_variable() {
    let weights = [1.0, 2.0];
    let value = r! { sum(weights) };
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn name_that_rust_cannot_have() {
    let value = r! { my.total <- 1; my.total + 1 };
    assert_eq!(value.to_string(), "[1] 2");
}
