//! The mended twins for `signature-syntax`.

use rshape::{r, r_fn};

#[test]
fn malformed() {
    let value = r! {
        # rshape: (x: double[n, p]) -> double[1]
        total <- function(x) sum(x)
        total(diag(2))
    };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn no_such_argument() {
    let value = r! {
        # rshape: (x: double[n]) -> double[1]
        total <- function(x) sum(x)
        total(1:3)
    };
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn undeclared_size() {
    r_fn! {
        fn total<N>(x: &rshape::VectorOf<rshape::Double, N>) -> f64 { sum(x) }
    }
    let value = total(&rshape::vector([1.0]));
    assert_eq!(value.to_string(), "1");
}

#[test]
fn unknown_type() {
    r_fn! {
        fn half(x: f64) -> f64 { x / 2 }
    }
    let value = half(2.0);
    assert_eq!(value.to_string(), "1");
}

#[test]
fn name_of_a_base_function() {
    r_fn! {
        fn grow(x: f64) -> f64 { x * 2 }
        fn twice(x: f64) -> f64 { grow(grow(x)) }
    }
    let value = twice(1.0);
    assert_eq!(value.to_string(), "4");
}
