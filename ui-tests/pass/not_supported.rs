//! The mended twins for `not-supported`.

use rshape::base::{integers, vapply};
use rshape::{int, r};

#[test]
fn list_result_in_r() {
    let value = r! { vapply(integer(0), sqrt, numeric(1)) };
    assert_eq!(value.to_string(), "numeric(0)");
}

#[test]
fn list_result_in_rust() {
    let root = r! { function(x) sqrt(x) };
    let value = vapply(integers(int::<0>()), &root, 0.0);
    assert_eq!(value.to_string(), "numeric(0)");
}

#[test]
fn stale_closure_in_r() {
    let value = r! {
        k <- 1
        k <- 2
        f <- identity(function(x) x + k)
        f(1)
    };
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn list() {
    let value = r! { c(a = 1, b = 2) };
    assert_eq!(value.to_string(), "a b \n1 2 ");
}

#[test]
fn dollar() {
    let value = r! { x <- c(a = 1); x[["a"]] };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn data_frame() {
    let value = r! { cbind(x = 1, y = 2) };
    assert_eq!(value.to_string(), "     x y\n[1,] 1 2");
}

#[test]
fn superassignment() {
    let value = r! {
        n <- 0
        bump <- function() n + 1
        n <- bump()
        n
    };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn argument_of_a_base_function() {
    let value = r! { which(diag(2) == 1) };
    assert_eq!(value.to_string(), "[1] 1 4");
}

#[test]
fn redefined_syntax() {
    let value = r! { first <- function(a, b) a; first(1, 2) };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn complex_number() {
    let value = r! { 2 * 2 };
    assert_eq!(value.to_string(), "[1] 4");
}

#[test]
fn lazy_argument() {
    let value = r! {
        pick <- function(test, value) if (test) value else 0
        shown <- print(1)
        pick(FALSE, shown)
    };
    assert_eq!(value.to_string(), "[1] 0");
}
