//! The mended twins for `row-count`.

use rshape::r;

#[test]
fn rows_differ_in_r() {
    let value = r! { data.frame(a = 1:3, b = 1:3) };
    assert_eq!(value.to_string(), "  a b\n1 1 1\n2 2 2\n3 3 3");
}

#[test]
fn rows_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::cbind((&x, r! { data.frame(b = 1:2) }));
    assert_eq!(value.to_string(), "  id size b\n1  1    3 1\n2  2    4 2");
}

#[test]
fn replacement_rows_in_r() {
    let value = r! {
        d <- data.frame(x = c(1, 4, 9))
        d$step <- c(NA, diff(d$x))
        d
    };
    assert_eq!(value.to_string(), "  x step\n1 1   NA\n2 4    3\n3 9    5");
}

#[test]
fn replacement_rows_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::replace_field(&x, "z", [1, 2]);
    assert_eq!(value.to_string(), "  id size z\n1  1    3 1\n2  2    4 2");
}

#[test]
fn replacement_items_in_r() {
    let value = r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[, 1:2] <- 1:4
        d
    };
    assert_eq!(value.to_string(), "  id size\n1  1    3\n2  2    4");
}

#[test]
fn replacement_items_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::replace_subset(&x, (), [1, 2, 3, 4]);
    assert_eq!(value.to_string(), "  id size\n1  1    3\n2  2    4");
}
