//! The mended twins for `not-supported`.

use rshape::base::list;
use rshape::r;

#[test]
fn list_result_in_r() {
    let value = r! { length(list(1, function(x) x)) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn list_result_in_rust() {
    let root = r! { function(x) sqrt(x) };
    assert_eq!(list((1.0, &root)).len(), 2);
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
fn other_function() {
    let value = r! { cbind(data.frame(x = 1), data.frame(y = 2)) };
    assert_eq!(value.to_string(), "  x y\n1 1 2");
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
