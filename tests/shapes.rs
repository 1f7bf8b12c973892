//! Constructing, subscripting and rearranging, against what GNU R 4.2.2 prints.

use rshape::r;

#[track_caller]
fn prints(value: impl ToString, expected: &str) {
    assert_eq!(value.to_string().trim_end_matches('\n'), expected);
}

#[test]
fn subscripts_carry_names() {
    prints(r! { c(a = 1, b = 2)[c("b", "z")] }, "   b <NA> \n   2   NA ");
    prints(r! { array(1:3, 3, list(k = c("a", "b", "c")))[2:3] }, "k\nb c \n2 3 ");
    prints(r! { matrix(1:4, 2, dimnames = list(c("a", "b"), NULL))[1, 1] }, "a \n1 ");
    prints(r! { matrix(1:4, 2, dimnames = list(c("a", "b"), c("x", "y")))[cbind("b", "x")] }, "[1] 2");
    prints(r! { matrix(1:4, 2)[cbind(c(0, NA, 2), c(5, 1, 2))] }, "[1] NA  4");
}

#[test]
fn assignment_grows_and_coerces() {
    prints(r! { x <- c(a = 1); x[c("b", "b")] <- 2:3; x }, "a b \n1 3 ");
    prints(r! { x <- 1:2; x[c(FALSE, FALSE, FALSE)] <- 1L; x }, "[1]  1  2 NA");
    prints(r! { x <- 1:2; x[0] <- "a"; x }, "[1] \"1\" \"2\"");
    prints(r! { x <- matrix(1:4, 2); x[6] <- 9L; x }, "[1]  1  2  3  4 NA  9");
    prints(r! { x <- diag(2); x[[-1, 1]] <- 5; x }, "     [,1] [,2]\n[1,]    1    0\n[2,]    5    1");
}

#[test]
fn construction_names_cells() {
    prints(r! { c(a = 1:2, b = c(x = 1, 2), 5) }, " a1  a2 b.x  b2     \n  1   2   1   2   5 ");
    prints(r! { rep(c(a = 1, b = 2), times = c(1, 2, 1, 0), each = 2) }, "a a a b \n1 1 1 2 ");
    prints(r! { u <- 1:2; cbind(u, k = c(p = 3, q = 4), NULL, 0) }, "  u k  \np 1 3 0\nq 2 4 0");
    prints(r! { tail(matrix(1:11), 3) }, "      [,1]\n [9,]    9\n[10,]   10\n[11,]   11");
    prints(r! { append(c(a = 1, b = 2), 9, after = 1) }, "a   b \n1 9 2 ");
}

#[test]
fn sequences_have_the_mode_of_r() {
    prints(r! { typeof(seq(1L, 9L, by = 2L)) }, "[1] \"integer\"");
    prints(r! { typeof(seq(1L, 9, by = 2L)) }, "[1] \"double\"");
    prints(r! { typeof(seq(1L, 5L, length.out = 3L)) }, "[1] \"integer\"");
    prints(r! { typeof(seq(1L, 5L, length.out = 3)) }, "[1] \"double\"");
    prints(r! { seq(0, 0.3, by = 0.1) }, "[1] 0.0 0.1 0.2 0.3");
}

#[test]
fn matrix_algebra_follows_r() {
    prints(r! { 1:2 %*% matrix(1:2, 1) }, "     [,1] [,2]\n[1,]    1    2\n[2,]    2    4");
    prints(r! { tcrossprod(1:2, 1:3) }, "     [,1] [,2] [,3]\n[1,]    1    2    3\n[2,]    2    4    6");
    prints(r! { crossprod(matrix(1:4, 2, dimnames = list(NULL, c("x", "y")))) }, "   x  y\nx  5 11\ny 11 25");
    prints(
        r! { a <- matrix(c(2, 7, 1, 8, 2, 8, 1, 8, 3), 3); solve(a) %*% a },
        "              [,1]          [,2]          [,3]\n[1,]  1.000000e+00 -4.440892e-16 -2.220446e-16\n[2,] -1.387779e-17  1.000000e+00 -5.551115e-17\n[3,]  5.551115e-17  0.000000e+00  1.000000e+00",
    );
    prints(
        r! { solve(matrix(c(2, 0, 0, 4), 2, dimnames = list(NULL, c("x", "y"))), c(1, 1)) },
        "   x    y \n0.50 0.25 ",
    );
    prints(r! { det(matrix(1:9, 3)) }, "[1] 0");
    prints(r! { colSums(array(1:8, c(2, 2, 2))) }, "     [,1] [,2]\n[1,]    3   11\n[2,]    7   15");
    prints(r! { rowMeans(matrix(c(1, NA, 3, 4), 2), na.rm = TRUE) }, "[1] 2 4");
}

#[test]
fn the_apply_family_simplifies() {
    prints(r! { sapply(c("a", "b"), function(s) c(n = nchar(s))) }, "a.n b.n \n  1   1 ");
    prints(
        r! { sapply(1:3, function(i) if (i == 1) TRUE else if (i == 2) 2L else "c") },
        "[1] \"TRUE\" \"2\"    \"c\"   ",
    );
    prints(
        r! { vapply(1:2, function(i) c(i, i), c(low = 0, high = 0)) },
        "     [,1] [,2]\nlow     1    2\nhigh    1    2",
    );
    prints(r! { mapply(function(a, b) a * b, c(x = 1, y = 2), 3) }, "x y \n3 6 ");
    prints(
        r! { apply(matrix(1:4, 2, dimnames = list(r = c("a", "b"), k = c("x", "y"))), 1, rev) },
        "   r\nk   a b\n  y 3 4\n  x 1 2",
    );
    prints(r! { outer(c(a = 1, b = 2), 1:2, "+") }, "  [,1] [,2]\na    2    3\nb    3    4");
    prints(r! { sweep(matrix(1:6, 2), 2, 1:3) }, "     [,1] [,2] [,3]\n[1,]    0    1    2\n[2,]    1    2    3");
    prints(r! { Reduce(function(a, b) a - b, 1:3, right = TRUE, accumulate = TRUE) }, "[1]  2 -1  3");
}

#[test]
fn names_can_be_replaced() {
    prints(r! { x <- 1:3; names(x) <- "a"; x }, "   a <NA> <NA> \n   1    2    3 ");
    prints(r! { m <- diag(2); colnames(m) <- 1:2; colnames(m)[2] <- "b"; m }, "     1 b\n[1,] 1 0\n[2,] 0 1");
    prints(r! { m <- diag(2); dimnames(m)[[2]] <- c("a", "b"); m }, "     a b\n[1,] 1 0\n[2,] 0 1");
    prints(r! { m <- matrix(1:2, 1, dimnames = list("a", c("x", "y"))); dimnames(m)[[2]] }, "[1] \"x\" \"y\"");
    prints(r! { x <- c(a = 1); length(x) <- 2; x }, " a    \n 1 NA ");
}
