//! Faults that only one pass of a loop shows.

use crate::support::{among, finds};

#[test]
fn the_first_pass_has_the_shapes_from_before_the_loop() {
    let script = "m <- matrix(0, 2, 3); v <- 1:2\nwhile (runif(1) < 2) v <- m %*% t(v)";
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
