//! The mended twins for `fail/one_error.rs`.

use rshape::base::{numeric, sum};
use rshape::{Double, Vector, int, r, vector};

#[test]
fn used_again_in_r() {
    let value = r! {
        x <- c(1, 2) + c(1, 2, 3, 4)
        m <- matrix(x, 2, 2)
        if (sum(m) > 0) m[2, ] %*% x[1:2] else NULL
    };
    assert_eq!(value.to_string(), "     [,1]\n[1,]   32");
}

#[test]
fn used_again_in_another_macro() {
    let x = r! { c(1, 2) + c(1, 2, 3, 4) };
    let value = r! { x * 2 };
    assert_eq!(value.to_string(), "[1]  4  8  8 12");
}

#[test]
fn used_again_in_rust() {
    let x = vector([1.0, 2.0]) + [1.0, 2.0, 3.0, 4.0];
    let value = sum(&x * 2.0);
    assert_eq!(value.to_string(), "[1] 32");
}

#[test]
fn annotated() {
    let value: Vector<Double, 4> = r! { c(1, 2) + c(1, 2, 3, 4) };
    assert_eq!(value.to_string(), "[1] 2 4 4 6");
}

#[test]
fn two_independent_faults() {
    let value = r! {
        a <- c(1, 2) + c(1, 2, 3, 4)
        b <- 1 + 1
        c(a, b)
    };
    assert_eq!(value.to_string(), "[1] 2 4 4 6 2");
}

#[test]
fn large_numbers() {
    let value = r! { length(numeric(1e6) + numeric(20000)) };
    assert_eq!(value.to_string(), "[1] 1000000");
}

#[test]
fn large_numbers_in_rust() {
    let value = sum(numeric(int::<1024>()) + numeric(int::<512>()));
    assert_eq!(value.to_string(), "[1] 0");
}
