//! The mended twins for `not-a-vector`.

use rshape::{r, vector};

#[test]
fn not_subsettable_in_r() {
    let value = r! {
        half <- function(x) x / 2
        half(3)
    };
    assert_eq!(value.to_string(), "[1] 1.5");
}

#[test]
fn not_subsettable_in_rust() {
    let half = r! { function(x) x / 2 };
    let value = half.call(3.0);
    assert_eq!(value.to_string(), "[1] 1.5");
}

#[test]
fn invalid_subscript_in_r() {
    let value = r! {
        x <- c(10, 20, 30)
        last <- function() 3
        x[last()]
    };
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn invalid_subscript_in_rust() {
    let last = r! { function() 3 };
    let value = vector([10.0, 20.0, 30.0]).at(last.call(()));
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn invalid_sequence_in_r() {
    let value = r! {
        days <- function() 1:7
        n <- 0
        for (d in days()) n <- n + 1
        n
    };
    assert_eq!(value.to_string(), "[1] 7");
}

#[test]
fn not_repeatable_in_r() {
    let value = r! {
        one <- function() 1
        rep(one(), 2)
    };
    assert_eq!(value.to_string(), "[1] 1 1");
}

#[test]
fn not_repeatable_in_rust() {
    let value = rshape::base::rep(r! { function() 1 }.call(()), 2);
    assert_eq!(value.to_string(), "[1] 1 1");
}

#[test]
fn attribute_on_null_in_r() {
    let value = r! {
        x <- c(1)
        names(x) <- "a"
        x
    };
    assert_eq!(value.to_string(), "a \n1 ");
}

#[test]
fn attribute_on_null_in_rust() {
    let value = rshape::base::set_names(1.0, "a");
    assert_eq!(value.to_string(), "a \n1 ");
}

#[test]
fn invalid_selector_in_r() {
    let value = r! {
        unit <- function() "cm"
        switch(unit(), cm = 100, m = 1)
    };
    assert_eq!(value.to_string(), "[1] 100");
}
