//! The faults of `argument-matching`.

use rshape::base::sapply;
use rshape::r;

fn unused_argument_in_r() {
    r! { sapply(1:3, function() 0) };
}

fn unused_argument_in_rust() {
    let zero = r! { function() 0 };
    let _ = sapply([1, 2, 3], &zero);
}

fn missing_argument_in_r() {
    r! { sapply(1:3, function(width, height) width * height) };
}

fn missing_argument_in_rust() {
    let area = r! { function(width, height) width * height };
    let _ = area.call([1.0, 2.0, 3.0]);
}

// says: argument "height" is missing, with no default
fn left_out() {
    r! {
        area <- function(width, height) width * height
        area(2)
    };
}

// says: unused argument (by = 2)
fn unused_name() {
    r! {
        stretch <- function(x, factor) x * factor
        stretch(1:3, by = 2)
    };
}

// says: unused argument (2)
fn one_too_many() {
    r! { length(1, 2) };
}

// says: matches multiple formal arguments
fn ambiguous_abbreviation() {
    r! {
        between <- function(lower, longest) longest - lower
        between(lo = 1, 5)
    };
}

// says: matched by multiple actual arguments
fn named_twice() {
    r! { dim(matrix(0, nrow = 2, nrow = 3)) };
}

// says: argument "table" is missing, with no default
fn left_out_of_a_base_function() {
    r! { match(2) };
}

// says: argument 3 is empty
fn trailing_comma() {
    r! { c(1, 2, ) };
}

fn no_choice_in_r() {
    r! {
        f <- function(side = c("left", "right")) match.arg(side)
        f("top")
    };
}

fn main() {}
