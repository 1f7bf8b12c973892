//! Faults of the language that only a run can find. The words are those of R 4.2.2.

use rshape::{ErrorKind, try_r};

macro_rules! fails {
    ($code:tt, $message:literal) => {
        assert_eq!(try_r!($code).map(|value| value.to_string()).unwrap_err().message(), $message)
    };
}

#[test]
fn a_variable_that_a_branch_skipped_is_not_found() {
    fails!(r"if (sqrt(2) > 2) y <- 1; y", "object 'y' not found");
    fails!(r"f <- function(x) { if (x > 1.5) g <- function() 1; g() }; f(0.5)", "could not find function \"g\"");
}

#[test]
fn a_missing_argument_that_is_passed_on_does_not_take_the_default() {
    fails!(r"g <- function(y = 2) y; f <- function(x) g(x); f()", "argument \"x\" is missing, with no default");
}

#[test]
fn a_failure_waits_for_the_use_of_its_argument() {
    let error = try_r! { f <- function(a, b) if (a > 1.5) 1 else b; f(0.5, 1:2 + 1:3) }.unwrap_err();
    assert_eq!(error.message(), "longer object length is not a multiple of shorter object length");
    assert_eq!(error.expression(), Some("1:2 + 1:3"));
}

#[test]
fn defaults_that_need_each_other_stop() {
    fails!(
        r"f <- function(a = b, b = a) a; f()",
        "promise already under evaluation: recursive default argument reference or earlier problems?"
    );
}

#[test]
fn conditions_need_a_value() {
    fails!(r"if (sqrt(2) > NA) 1", "missing value where TRUE/FALSE needed");
    fails!(r"x <- c(1.5, 2.5); while (x[x > 1] > 0) break", "the condition has length > 1");
    fails!(r"switch(sqrt(1.5), a = , b = 2)", "empty alternative in numeric switch");
}

#[test]
fn a_branch_selected_by_a_computed_string_is_checked_when_it_runs() {
    fails!(
        r"f <- function(x, type) switch(type, a = x, b = x[, 1]); f(1:3, tolower('B'))",
        "incorrect number of dimensions"
    );
}

#[test]
fn stop_ends_the_code() {
    let error = try_r! { stop("first"); stop("second") }.map(|value| value.to_string()).unwrap_err();
    assert_eq!((error.kind(), error.message()), (ErrorKind::Stop, "first"));
}

#[test]
#[should_panic(expected = "is not TRUE in `stopifnot(sqrt(2) > 2)`")]
fn r_panics_and_names_the_expression() {
    let _ = rshape::r! { stopifnot(sqrt(2) > 2); 1 };
}
