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

#[test]
fn calls_that_multiply_keep_only_what_does_not_change() {
    let (shaped, sized) = (
        rshape::r! {
            f0 <- function(x) x + 1
            f1 <- function(x) f0(f0(f0(x))); f2 <- function(x) f1(f1(f1(x))); f3 <- function(x) f2(f2(f2(x)))
            f4 <- function(x) f3(f3(f3(x))); f5 <- function(x) f4(f4(f4(x)))
            f5(c(0, 1))
        },
        rshape::r! {
            f0 <- function(x) x + 1
            f1 <- function(x) f0(f0(f0(x))); f2 <- function(x) f1(f1(f1(x))); f3 <- function(x) f2(f2(f2(x)))
            f4 <- function(x) f3(f3(f3(x)))
            numeric(f4(0))
        },
    );
    let (shaped, sized): (rshape::Vector<rshape::Double, 2>, rshape::VectorOf<rshape::Double>) = (shaped, sized);
    assert_eq!((shaped.as_slice(), sized.len()), (&[243.0, 244.0][..], 81));

    let grown: rshape::VectorOf<rshape::Double> = rshape::r! {
        f0 <- function(x) c(x, 1)
        f1 <- function(x) f0(f0(f0(x))); f2 <- function(x) f1(f1(f1(x))); f3 <- function(x) f2(f2(f2(x)))
        f4 <- function(x) f3(f3(f3(x))); f5 <- function(x) f4(f4(f4(x)))
        f5(0)
    };
    assert_eq!(grown.len(), 244);
}
