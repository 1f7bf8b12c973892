//! The mended twins for `argument-matching`.

use rshape::base::sapply;
use rshape::r;

#[test]
fn unused_argument_in_r() {
    let value = r! { sapply(1:3, function(i) 0) };
    assert_eq!(value.to_string(), "[1] 0 0 0");
}

#[test]
fn unused_argument_in_rust() {
    let zero = r! { function(i) 0 };
    let value = sapply([1, 2, 3], &zero);
    assert_eq!(value.to_string(), "[1] 0 0 0");
}

#[test]
fn missing_argument_in_r() {
    let value = r! { sapply(1:3, function(width, height) width * height, 2) };
    assert_eq!(value.to_string(), "[1] 2 4 6");
}

#[test]
fn missing_argument_in_rust() {
    let area = r! { function(width, height) width * height };
    let value = area.call(([1.0, 2.0, 3.0], 2.0));
    assert_eq!(value.to_string(), "[1] 2 4 6");
}

#[test]
fn left_out() {
    let value = r! {
        area <- function(width, height) width * height
        area(2, 3)
    };
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn unused_name() {
    let value = r! {
        stretch <- function(x, factor) x * factor
        stretch(1:3, factor = 2)
    };
    assert_eq!(value.to_string(), "[1] 2 4 6");
}

#[test]
fn one_too_many() {
    let value = r! { length(c(1, 2)) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn ambiguous_abbreviation() {
    let value = r! {
        between <- function(lower, longest) longest - lower
        between(low = 1, 5)
    };
    assert_eq!(value.to_string(), "[1] 4");
}

#[test]
fn named_twice() {
    let value = r! { dim(matrix(0, nrow = 2, ncol = 3)) };
    assert_eq!(value.to_string(), "[1] 2 3");
}

#[test]
fn left_out_of_a_base_function() {
    let value = r! { match(2, 1:3) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn trailing_comma() {
    let value = r! { c(1, 2) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn no_choice_in_r() {
    let value = r! {
        f <- function(side = c("left", "right")) match.arg(side)
        f("r")
    };
    assert_eq!(value.to_string(), "[1] \"right\"");
}
