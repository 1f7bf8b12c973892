//! The mended twins for `fail/functions.rs`.

use rshape::{Double, Vector, r};

#[test]
fn in_a_function() {
    let value = r! {
        weigh <- function(x, w) x * w
        weigh(c(1, 2, 3), c(1, 2, 3))
    };
    assert_eq!(value.to_string(), "[1] 1 4 9");
}

#[test]
fn two_calls_deep() {
    let value = r! {
        square <- function(m) m %*% m
        trace2 <- function(m) sum(diag(square(m)))
        trace2(matrix(1, 2, 2))
    };
    assert_eq!(value.to_string(), "[1] 4");
}

#[test]
fn only_the_faulty_call() {
    let value = r! {
        twice <- function(x) x * 2
        a <- twice(1:2)
        b <- twice(3)
        c(a, b)
    };
    assert_eq!(value.to_string(), "[1] 2 4 6");
}

#[test]
fn in_a_default() {
    let value = r! {
        shift <- function(x, by = x + c(1, 2)) by
        shift(1:2)
    };
    assert_eq!(value.to_string(), "[1] 2 4");
}

#[test]
fn in_a_closure() {
    let value = r! {
        adder <- function(k) function(x) x + k
        add <- adder(c(1, 2))
        add(1:2)
    };
    assert_eq!(value.to_string(), "[1] 2 4");
}

#[test]
fn in_a_loop() {
    let value = r! {
        x <- c(1, 2, 3)
        squares <- numeric(3)
        for (i in 1:3) squares[i] <- x[i]^2
        squares
    };
    assert_eq!(value.to_string(), "[1] 1 4 9");
}

#[test]
fn in_a_loop_in_a_function() {
    let value = r! {
        halve <- function(x) {
            while (any(x > 1)) x <- x / 2
            x
        }
        halve(c(4, 2))
    };
    assert_eq!(value.to_string(), "[1] 1.0 0.5");
}

#[test]
fn in_apply() {
    let value = r! {
        m <- matrix(1:6, 2, 3)
        apply(m, 2, function(row) sum(row * c(1, 10)))
    };
    assert_eq!(value.to_string(), "[1] 21 43 65");
}

#[test]
fn in_sapply() {
    let value = r! { sapply(c(1, 4), function(x) sqrt(x)) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn called_from_rust() {
    let shift = r! { function(x) x + c(1, 2) };
    let value: Vector<Double, 2> = shift.call([1.0, 2.0]);
    assert_eq!(value.to_string(), "[1] 2 4");
}
