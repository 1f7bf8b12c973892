//! Signatures: their verdicts, their counterexamples and their calls.

use crate::support::{among, check_json, rshape};
use serde_json::json;

#[test]
fn a_body_is_proved_refuted_or_open() {
    for (verdict, code) in [
        (
            "proved",
            "# rshape: (x: double[n], k: size) -> double[n]\nf <- function(x, k) if (k == 1) x else f(x * 2, k - 1)",
        ),
        ("proved", "f <- function(X, y) { declare(type(X = double(n, p)), type(y = double(n))); t(X) %*% y }"),
        ("refuted", "f <- function(X, y) { declare(type(X = double(n, p)), type(y = double(n))); X %*% y }"),
        ("proved", "# rshape: (X: double[n, p]) -> double[min(n, p)]\nf <- function(X) diag(X)"),
        ("proved", "# rshape: (X: double[n, p]) -> double[n, p]\nf <- function(X) X / rowSums(X)"),
        (
            "proved",
            "# rshape: (x: double[n], k: size) -> double[n - k + 1] where k <= n\nf <- function(x, k) sapply(1:(length(x) - k + 1), function(i) mean(x[i:(i + k - 1)]))",
        ),
        ("proved", "# rshape: (X: double[n, p]) -> double[n]\nf <- function(X) apply(X, 1, max)"),
        (
            "refuted",
            "# rshape: (X: double[n, p]) -> double[n, p]\nf <- function(X) t(apply(X, 1, function(r) r / sum(r)))",
        ),
        (
            "proved",
            "# rshape: (x: double[n], w: double[n] or NULL) -> double[1]\nf <- function(x, w = NULL) if (is.null(w)) mean(x) else sum(x * w) / sum(w)",
        ),
        ("proved", "# rshape: (x: double[n]) -> double[n]\nf <- function(x) ifelse(x > 0, x, 0) * 2"),
        (
            "proved",
            "# rshape: (x: double[n]) -> double[n]\nf <- function(x) { for (i in seq_along(x)) if (i > 1) x[i] <- x[i] + x[i - 1]; x }",
        ),
        (
            "proved",
            "# rshape: (A: double[n, n], b: double[n]) -> double[n]\nf <- function(A, b) { x <- b; while (max(abs(A %*% x - b)) > 1e-6) x <- x - drop(A %*% x - b); x }",
        ),
        (
            "proved",
            "# rshape: (X: double[n, p], k: size) -> double[n] where k <= p\nf <- function(X, k) if (k == 1) X[, 1] else rowSums(X[, 1:k, drop = FALSE])",
        ),
        (
            "proved",
            "# rshape: (a: double[n], b: double[m]) -> double[n + m - 1]\nf <- function(a, b) { out <- numeric(length(a) + length(b) - 1); for (i in seq_along(a)) for (j in seq_along(b)) out[i + j - 1] <- out[i + j - 1] + a[i] * b[j]; out }",
        ),
        ("open", "# rshape: (x: double[n]) -> double[n]\nf <- function(x) { foo(x); x }"),
        (
            "refuted",
            "# rshape: (x: double[n]) -> double[n]\nf <- function(x) { out <- c(); for (i in 1:length(x)) out <- c(out, x[i], 0); out }",
        ),
    ] {
        let answer = check_json("a.R", code);
        assert_eq!(answer.json()["signatures"][0]["verdict"], verdict, "{code}");
        assert_eq!(answer.status, i32::from(verdict == "refuted"), "{code}");
    }
}

#[test]
fn a_counterexample_has_the_smallest_sizes() {
    let code = "# rshape: (X: double[n, p], y: double[n]) -> double[p]\nf <- function(X, y) drop(X %*% X %*% y)\n";
    assert_eq!(check_json("a.R", code).json()["signatures"][0]["sizes"], json!({ "n": 1, "p": 2 }));
}

#[test]
fn what_holds_at_every_size_that_is_tried_is_not_proved() {
    let code = "# rshape: (x: double[n]) -> double[n]\nf <- function(x) head(x, 50)\n";
    assert_eq!(check_json("a.R", code).json()["signatures"][0]["verdict"], "open");
}

#[test]
fn past_the_limit_on_sizes_the_verdict_is_open() {
    let code = "# rshape: (x: double[a, b, c, d, e, f, g]) -> double[1]\nh <- function(x) sum(x)\n";
    assert_eq!(check_json("a.R", code).json()["signatures"][0]["verdict"], "open");
}

#[test]
fn verbose_names_the_steps_that_are_open() {
    let code = "# rshape: (x: double[n]) -> double[n]\nf <- function(x) x * x[x > 0]\n";
    among(&[("a.R", code)], &["check", "--verbose", "a.R"]).says(0, "a.R:2:20").says(0, "1 open");
}

#[test]
fn calls_and_the_signature_itself_are_checked() {
    for (words, code) in [
        (
            "argument 2 has length 3, not 2",
            "# rshape: (X: double[n, p], y: double[n]) -> double[p]\nf <- function(X, y) drop(t(X) %*% y)\nf(matrix(0, 2, 4), 1:3)",
        ),
        (
            "longer object",
            "# rshape: (X: double[n, p], y: double[n]) -> double[p]\nf <- function(X, y) drop(t(X) %*% y)\nf(matrix(0, 2, 4), 1:2) + 1:3",
        ),
        ("no argument of the function", "# rshape: (z: double[n]) -> double[n]\nf <- function(x) x"),
        ("expected `,` or `]`", "# rshape: (x: double[n) -> double[n]\nf <- function(x) x"),
    ] {
        rshape(&["check", "-e", code]).says(1, words);
    }
}

#[test]
fn explain_shows_sizes_inside_a_function() {
    let code = "# rshape: (X: double[n, p]) -> double[n - 1, p] where n >= 2\nf <- function(X) {\n  Y <- X[-1, , drop = FALSE]\n  Y\n}\n";
    among(&[("a.R", code)], &["explain", "a.R"]).says(0, "double[n - 1 x p]");
}

#[test]
fn the_readme_shows_a_counterexample() {
    let printed = among(&[("means.R", include_str!("../readme/means.R"))], &["check", "means.R"]).stdout;
    assert_eq!(format!("$ rshape check means.R\n{printed}"), include_str!("../readme/means.out"));
}
