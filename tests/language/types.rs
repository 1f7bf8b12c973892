//! What the types still know after branches, loops and calls. The annotations are the test.

use rshape::{Double, Integer, Matrix, Vector, r};

#[test]
fn a_loop_over_a_sequence_that_is_not_empty_forgets_the_first_value() {
    let x: Vector<Double, 2> = r! { x <- NULL; for (i in 1:3) x <- c(i, 0.5); x };
    assert_eq!(x.to_string(), "[1] 3.0 0.5");
}

#[test]
fn defaults_keep_their_types_through_loops() {
    let x: Vector<Double, 3> = r! {
        f <- function(x, step = 0.5, w = rev(x)) { y <- x; for (i in 1:2) y <- y + step * w; y }
        f(c(1, 2, 3))
    };
    assert_eq!(x.to_string(), "[1] 4 4 4");
}

#[test]
fn named_extras_to_the_apply_family_keep_their_types() {
    let x: Vector<Double, 2> = r! { apply(matrix(c(1, NA, 3, 4), 2), 1, max, na.rm = TRUE) };
    let m: Matrix<Integer, 2, 3> = r! { sapply(1:3, function(x, n) rep(x, n), n = 2) };
    assert_eq!(r! { c(x, m) }.to_string(), "[1] 3 4 1 1 2 2 3 3");
}

#[test]
fn a_known_selector_picks_its_arm() {
    let x: Vector<Double, 2> = r! { switch("b", a = "x", b = c(2, 3)) };
    let y: Vector<Integer, 3> = r! { pick <- function(k) switch(k, "x", 1:3); pick(2) };
    assert_eq!(r! { c(x, y) }.to_string(), "[1] 2 3 1 2 3");
}

#[test]
fn a_long_call_of_c_keeps_its_length() {
    let x: Vector<Double, 40> = r! {
        a <- 1
        c(a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, 1:5)
    };
    assert_eq!(r! { sum(x) }.to_string(), "[1] 50");
}
