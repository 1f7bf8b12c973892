//! Finding and sorting.

use crate::prints;
use rshape::r;

#[test]
fn finding() {
    prints(r! { which(c(a = TRUE, b = NA, c = TRUE)) }, &["a c ", "1 3 "]);
    prints(r! { which.max(c(a = 1, b = NA, c = 3, d = 3)) }, &["c ", "3 "]);
    prints(r! { match(c(NaN, NA, 0, 7), c(NA, -0, NaN)) }, &["[1]  3  1  2 NA"]);
    prints(r! { unique(matrix(c(1, 1, 2, 3, 3, 3), 3)) }, &["     [,1] [,2]", "[1,]    1    3", "[2,]    2    3"]);
    prints(r! { c(union(3:1, 2:4), intersect(1:5, c(4, 2)), setdiff(c(1, 1, 2), 2)) }, &["[1] 3 2 1 4 2 4 1"]);
}

#[test]
fn sorting() {
    prints(r! { sort(c("b", "B", "_", "a", "10", "9", NA)) }, &[r#"[1] "_"  "10" "9"  "a"  "b"  "B" "#]);
    prints(
        r! { sort(c(a = 1, b = NA, c = 2, d = 1), decreasing = TRUE, na.last = TRUE) },
        &[" c  a  d  b ", " 2  1  1 NA "],
    );
    prints(r! { order(c(2, 1, 2, NA), c("b", "z", "a", "a"), na.last = FALSE) }, &["[1] 4 2 3 1"]);
}
