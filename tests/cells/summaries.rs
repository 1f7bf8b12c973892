//! Sums, extremes, statistics and running results.

use crate::prints;
use rshape::r;

#[test]
fn sums_keep_extra_precision() {
    prints(r! { c(sum(rep(0.1, 10)) == 1, cumsum(rep(0.1, 10))[10] == 1) }, &["[1] TRUE TRUE"]);
    prints(r! { x <- c(1.1, 2.3, 7.9); mean(x - mean(x)) }, &["[1] 1.480297e-16"]);
}

#[test]
fn the_mode_may_depend_on_the_values() {
    prints(r! { sum(2147483647L, 1L) }, &["[1] 2147483648"]);
    prints(r! { max(integer(0)) }, &["[1] -Inf"]);
    prints(
        r! { c(typeof(median(1:3)), typeof(median(1:4)), typeof(ifelse(TRUE, 1L, "a"))) },
        &[r#"[1] "integer" "double"  "integer""#],
    );
}

#[test]
fn missing_values() {
    prints(
        r! { c(max(NaN, NA), min(1, NaN), sum(1, NA, na.rm = TRUE), prod(2, NA), mean(c(1, NA, 4), na.rm = TRUE)) },
        &["[1]  NA NaN 1.0  NA 2.5"],
    );
    prints(
        r! { c(any(NA, TRUE), any(NA, FALSE), all(NA, FALSE), all(NA, na.rm = TRUE)) },
        &["[1]  TRUE    NA FALSE  TRUE"],
    );
    prints(r! { cummax(c(a = 1, b = 3, c = NA, d = 5)) }, &[" a  b  c  d ", " 1  3 NA NA "]);
    prints(r! { pmin(c(1, NA, 5), c(2, 3, NA), na.rm = TRUE) }, &["[1] 1 3 5"]);
}

#[test]
fn statistics() {
    prints(
        r! { c(mean(c(1, 2, 3, 100), trim = 0.25), var(1:10), sd((1:1000)^2), cor(1:4, c(1, 3, 2, 9))) },
        &["[1] 2.500000e+00 9.166667e+00 2.985711e+05 8.261844e-01"],
    );
    prints(r! { cov(cbind(a = 1:3, b = c(2, 4, 9))) }, &["    a    b", "a 1.0  3.5", "b 3.5 13.0"]);
    prints(r! { range(c("b", "A", "a")) }, &[r#"[1] "a" "b""#]);
}

#[test]
fn differences() {
    prints(r! { diff(c(a = 1, b = 4, c = 9, d = 16), differences = 2) }, &["c d ", "2 2 "]);
    prints(r! { diff(matrix(c(1, 4, 9, 2, 3, 5), 3)) }, &["     [,1] [,2]", "[1,]    3    1", "[2,]    5    2"]);
    prints(r! { diff(matrix(1:4, 2), lag = 2) }, &["integer(0)"]);
}
