//! A function's own checks of its arguments. R stops at each line with a comment, in its words, and runs the others.

use crate::support::{among, finds};

#[test]
fn a_guard_that_the_types_decide_is_a_fault_in_its_own_words() {
    finds(
        "f <- function(x, w) { n <- nrow(x); if (length(w) != n) stop('need ', n, ' weights'); x } # need ... weights
        f(diag(3), 1:3); f(diag(3), runif(3)[runif(3) > 0]); f(diag(3), 1:2)",
    );
    finds(
        "f <- function(x) stopifnot(is.numeric(x), is.matrix(x)) # is.matrix(x) is not TRUE
        f(diag(2)); f(1:4)",
    );
    finds(
        "f <- function(x) if (is.matrix(x)) 1 else if (is.list(x)) 2 else { cat('!'); stop('no', call. = FALSE) } # no
        f(list(1)); f('a')",
    );
}

#[test]
fn an_error_that_is_raised_on_purpose_is_none() {
    finds(
        "report <- function(level, text) if (level > 2) stop(text)
        finish <- function(error = NULL) if (!is.null(error)) stop(error)
        square <- function(x) if (nrow(x) != ncol(x)) stop('not square')
        if (runif(1) > 2) { report(3, 'diverged'); finish('diverged') }
        try(square(matrix(0, 2, 3)))
        tryCatch(square(matrix(0, 2, 3)), error = function(e) NULL)",
    );
}

#[test]
fn a_guard_under_a_condition_that_is_not_decided_is_none() {
    finds(
        "f <- function(x, strict) { if (strict) { if (length(x) != 2) stop('a pair') }; x }
        f(1:3, interactive())",
    );
}

#[test]
fn in_a_proof_a_guard_rules_sizes_out() {
    let script = "# rshape: (x: double[n]) -> double[1]\nf <- function(x) { if (length(x) < 2) stop('short'); sum(x) }";
    among(&[("a.R", script)], &["check", "a.R"]).says(0, "no faults");
}

#[test]
fn a_guard_s_words_stay_one_line_of_text() {
    finds(
        r#"f <- function(x) if (length(x) > 1) stop("{a}\n\033[2J \"b\"") # {a} [2J "b"
        f(1:2)"#,
    );
}
