//! The mended twins for `names-count`.

use rshape::base::{as_matrix, matrix, set_colnames, set_dimnames, set_names, set_rownames, t};
use rshape::{int, r};

#[test]
fn many_names_in_r() {
    let value = r! {
        x <- c(1, 2)
        names(x) <- c("a", "b")
        x
    };
    assert_eq!(value.to_string(), "a b \n1 2 ");
}

#[test]
fn many_names_in_rust() {
    let value = set_names([1.0, 2.0], ["a", "b"]);
    assert_eq!(value.to_string(), "a b \n1 2 ");
}

#[test]
fn wrong_names_in_r() {
    let value = r! {
        m <- matrix(1, 2, 3)
        rownames(m) <- c("a", "b")
        m
    };
    assert_eq!(value.to_string(), "  [,1] [,2] [,3]\na    1    1    1\nb    1    1    1");
}

#[test]
fn wrong_names_in_rust() {
    let value = set_rownames(matrix(1.0, int::<2>(), int::<3>()), ["a", "b"]);
    assert_eq!(value.to_string(), "  [,1] [,2] [,3]\na    1    1    1\nb    1    1    1");
}

#[test]
fn many_dimnames_in_r() {
    let value = r! { matrix(1, 1, 1, dimnames = list("a", "b")) };
    assert_eq!(value.to_string(), "  b\na 1");
}

#[test]
fn many_dimnames_in_rust() {
    let value = set_dimnames(matrix(1.0, int::<1>(), int::<1>()), ("a", "b"));
    assert_eq!(value.to_string(), "  b\na 1");
}

#[test]
fn names_without_dim_in_r() {
    let value = r! {
        x <- matrix(1:2)
        dimnames(x) <- list(c("a", "b"), "n")
        x
    };
    assert_eq!(value.to_string(), "  n\na 1\nb 2");
}

#[test]
fn names_without_dim_in_rust() {
    let value = set_dimnames(as_matrix([1, 2]), (["a", "b"], "n"));
    assert_eq!(value.to_string(), "  n\na 1\nb 2");
}

#[test]
fn names_without_rows_in_r() {
    let value = r! {
        x <- 1:2
        names(x) <- c("a", "b")
        x
    };
    assert_eq!(value.to_string(), "a b \n1 2 ");
}

#[test]
fn names_without_rows_in_rust() {
    let value = set_names([1, 2], ["a", "b"]);
    assert_eq!(value.to_string(), "a b \n1 2 ");
}

#[test]
fn names_without_columns_in_r() {
    let value = r! {
        x <- t(1:2)
        colnames(x) <- c("a", "b")
        x
    };
    assert_eq!(value.to_string(), "     a b\n[1,] 1 2");
}

#[test]
fn names_without_columns_in_rust() {
    let value = set_colnames(t([1, 2]), ["a", "b"]);
    assert_eq!(value.to_string(), "     a b\n[1,] 1 2");
}

#[test]
fn wrong_row_names_in_r() {
    let value = r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        rownames(d) <- c("a", "b")
        d
    };
    assert_eq!(value.to_string(), "  id size\na  1    3\nb  2    4");
}

#[test]
fn wrong_row_names_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::set_rownames(&x, ["a", "b"]);
    assert_eq!(value.to_string(), "  id size\na  1    3\nb  2    4");
}
