//! Errors that only a run can find.

use crate::stops;
use rshape::try_r;

#[test]
fn stop_and_stopifnot() {
    stops(try_r! { if (1.5 > 0) stop("bad ", 1:2, NULL, NA) }, "bad 12NA");
    stops(try_r! { x <- c(1.5, -1); stopifnot(x > 0) }, "x > 0 are not all TRUE");
    stops(try_r! { x <- 1.5; stopifnot(positive = x < 0) }, "positive");
}

#[test]
fn wrong_arguments() {
    stops(try_r! { sprintf("%d", 1.5) }, "invalid format '%d'; use format %f, %e, %g or %a for numeric objects");
    stops(try_r! { sprintf("%s %s", 1) }, "too few arguments");
    stops(try_r! { strrep("a", -1) }, "invalid 'times' value");
    stops(try_r! { paste(1, sep = 1) }, "invalid separator");
}
