//! Code without signatures, whose sizes are not literal.

use crate::support::{check_json, rshape};

#[test]
fn faults_are_found() {
    for (words, code) in [
        ("non-conformable", "library(quadprog); X <- cbind(1, 1:5); X %*% X"),
        ("longer object", "f <- function(x) { n <- length(x); x[1:n] - x[2:n] }"),
        ("longer object", "f <- function(x, n) x[1:n] - x[2:n]"),
        ("longer object", "f <- function(x, n) x[1:n] - x[3:n]"),
        ("non-conformable", "f <- function(X) X %*% rep(0, ncol(X) + 1)"),
        ("non-conformable", "f <- function(A) { stopifnot(is.matrix(A)); cbind(A, 1) + A }"),
        ("longer object", "f <- function(x) { x <- as.numeric(x); x <- numeric(length(x)); diff(x) / x }"),
        ("replacement has length zero", "f <- function(n) { x <- numeric(n); for (i in 1:n) x[i] <- x[i - 1]; x }"),
        ("subscript out of bounds", "f <- function(m) { n <- nrow(m); for (i in 1:(n + 1)) m[i, ] <- 1; m }"),
        (
            "subscript out of bounds",
            "f <- function(n, p) { m <- matrix(0, n, p); for (i in 1:(n + 1)) m[i, ] <- 1; m }",
        ),
        ("longer object", "g <- function(x, k) x + k; f <- function(...) g(...); f(k = 1:2, x = 1:3)"),
        ("longer object", "m <- matrix(0, 2, 3); numeric(prod(dim(m))) + 1:4"),
        ("longer object", "n <- 10; numeric(floor(n / 3)) + 1:2"),
        ("incorrect number", "f <- function(x, type) switch(type, a = x[1, 2], b = x[1]); f(1:3, 'a')"),
        ("non-conformable", "f <- function(A, b) { if (anyNA(A)) stop('NA'); A %*% b }; f(diag(2), 1:3)"),
    ] {
        rshape(&["check", "-e", code]).says(1, words);
    }
}

#[test]
fn what_may_be_right_passes() {
    for code in [
        "f <- function(x) if (is.atomic(x)) if (x > 0) 1; f(NULL)",
        "for (e in 1:3) stopifnot(e > 0)",
        "f <- function(x, n, ...) sample(x, n, ...); f(1:3)",
        "for (n in 1:7) for (m in 0:n) stopifnot(m > 3)",
        "ok <- c(TRUE, FALSE, FALSE, FALSE); w <- 5; for (j in 1:4) if (w < j) ok[j] <- ok[j] || ok[j - w]",
        "spread <- function(raw, pre) if (is.null(pre)) cor(as.matrix(raw)) else pre; spread(NULL, toeplitz(1:2))",
        "f <- function(x) { n <- length(x); diff(x) / x }",
        "f <- function(x) { n <- length(x); if (n == 2) x[1:n] - x[2:n] }",
        "f <- function(x) { n <- length(x); if (x > 0) x[1, 2] else x %*% 1:3 }",
        "f <- function(x, ...) sum(x, ...) + 1:2; f(1:3, na.rm = TRUE)",
        "f <- function(x) { x <- numeric(length(x)); c(x, 1, 2, 3) - x }",
        "f <- function(x, n) x[1:n] - x[13:n]",
        "numeric(floor(0.29 * 100)) + 1:2",
        "f <- function(x, type) switch(type, a = x[1, 2], b = x[1]); f(1:3, 'b')",
    ] {
        rshape(&["check", "-e", code]).says(0, "no faults");
    }
}

#[test]
fn an_operation_counts_as_checked_only_if_its_rule_was_decided() {
    let summary = |code: &str| {
        let summary = &check_json("a.R", code).json()["summary"];
        ["checked", "open"].map(|field| summary[field].as_u64().unwrap())
    };
    assert_eq!(summary("x <- c(1, 2); x + x"), [1, 0]);
    assert_eq!(summary("f <- function(x, y) x + y"), [0, 1]);
    assert_eq!(summary("f <- function(a, b) (a %*% b + a[b]) * t(a)"), [0, 5]);
}
