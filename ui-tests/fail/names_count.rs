//! The faults of `names-count`.

use rshape::base::{matrix, set_colnames, set_dimnames, set_names, set_rownames};
use rshape::{int, r};

fn many_names_in_r() {
    r! {
        x <- c(1, 2)
        names(x) <- c("a", "b", "c")
        x
    };
}

fn many_names_in_rust() {
    let _ = set_names([1.0, 2.0], ["a", "b", "c"]);
}

fn wrong_names_in_r() {
    r! {
        m <- matrix(1, 2, 3)
        colnames(m) <- c("a", "b")
        m
    };
}

fn wrong_names_in_rust() {
    let _ = set_colnames(matrix(1.0, int::<2>(), int::<3>()), ["a", "b"]);
}

fn many_dimnames_in_r() {
    r! { matrix(1, 1, 1, dimnames = list("a", "b", "c")) };
}

fn many_dimnames_in_rust() {
    let _ = set_dimnames(matrix(1.0, int::<1>(), int::<1>()), ("a", "b", "c"));
}

fn names_without_dim_in_r() {
    r! {
        x <- 1:2
        dimnames(x) <- list(c("a", "b"), "n")
        x
    };
}

fn names_without_dim_in_rust() {
    let _ = set_dimnames([1, 2], (["a", "b"], "n"));
}

fn names_without_rows_in_r() {
    r! {
        x <- 1:2
        rownames(x) <- c("a", "b")
        x
    };
}

fn names_without_rows_in_rust() {
    let _ = set_rownames([1, 2], ["a", "b"]);
}

fn names_without_columns_in_r() {
    r! {
        x <- 1:2
        colnames(x) <- c("a", "b")
        x
    };
}

fn names_without_columns_in_rust() {
    let _ = set_colnames([1, 2], ["a", "b"]);
}

fn wrong_row_names_in_r() {
    r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        rownames(d) <- "a"
        d
    };
}

fn wrong_row_names_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::set_rownames(&x, "a");
}

fn main() {}
