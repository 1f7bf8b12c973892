//! Faults that only one pass of a loop shows, and loops that nest.

use crate::support::{among, finds};

#[test]
fn the_first_pass_has_the_shapes_from_before_the_loop() {
    let script = "m <- matrix(0, 2, 3); v <- 1:2\nwhile (runif(1) < 2) { m %*% v; v <- diag(3) }";
    among(&[("a.R", script)], &["check", "a.R"]).says(1, "non-conformable").says(1, "on the first pass of this loop");
    finds(
        "v <- c(1, 2)
        repeat { v <- diag(2) * v; if (sum(abs(v)) > v) break } # the condition has length > 1",
    );
    finds(
        "w <- c(1, 2, 3)
        for (round in 1:50) { w <- cbind(w, 1:2); print(w) } # number of rows of result is not a multiple of vector length",
    );
}

#[test]
fn what_the_first_pass_may_not_reach_is_no_fault() {
    finds(
        "before <- NULL; change <- Inf
        while (runif(1) < 0.9) { now <- diag(2); if (runif(1) > change) print(before[1, 1] + now %*% before); before <- now; change <- 0 }
        waiting <- list()
        while (length(waiting) > 0) waiting <- waiting[[1]]",
    );
}

#[test]
fn a_cell_past_the_end_is_a_fault_only_in_a_condition() {
    finds(
        "x <- c(3, 1, 2)
        for (i in 1:3) if (isTRUE(x[i] > x[i + 1]) || is.na(x[i + 1])) print(x[i + 1])
        for (i in 1:3) if (i < 3 && x[i] > x[i + 1]) print(i)
        for (i in 1:3) if (x[i] > x[i + 1]) print(i) # missing value where TRUE/FALSE needed",
    );
}

#[test]
fn loops_may_nest_deeply() {
    let nest =
        "for (i in 1:d) for (j in 1:d) for (k in 1:d) for (l in 1:d) for (m in 1:d) for (n in 1:d) for (o in 1:d)";
    finds(&format!(
        "f <- function(a, d) {{ s <- 0; {nest} s <- s + a[i, j, k] * a[l, m, n] * a[o, o, o]; s }}
        g <- function(d) {nest} 1:2 + 1:3 # longer object length is not a multiple of shorter object length"
    ));
}
