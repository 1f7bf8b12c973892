//! The mended twins for `undefined-column`.

use rshape::r;

#[test]
fn undefined_column_in_r() {
    let value = r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[, "size"]
    };
    assert_eq!(value.to_string(), "[1] 3 4");
}

#[test]
fn undefined_position_in_r() {
    let value = r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[, 2]
    };
    assert_eq!(value.to_string(), "[1] 3 4");
}

#[test]
fn undefined_position_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::subset(&x, rshape::int::<2>());
    assert_eq!(value.to_string(), "  size\n1    3\n2    4");
}

#[test]
fn undefined_variable_in_r() {
    let value = r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        with(d, size * 2)
    };
    assert_eq!(value.to_string(), "[1] 6 8");
}

#[test]
fn column_holes_in_r() {
    let value = r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[3] <- 0
        d
    };
    assert_eq!(value.to_string(), "  id size V3\n1  1    3  0\n2  2    4  0");
}

#[test]
fn column_holes_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::replace_subset(&x, rshape::int::<3>(), 0.0);
    assert_eq!(value.to_string(), "  id size V3\n1  1    3  0\n2  2    4  0");
}

#[test]
fn name_with_dots() {
    let value = r! {
        d <- data.frame(Sepal.Length = c(3, 4))
        f <- function(columns) d[, columns]
        f("Sepal.Length")
    };
    assert_eq!(value.to_string(), "[1] 3 4");
}

#[test]
fn name_that_is_no_identifier() {
    assert_eq!(r! { data.frame("a}; b" = 1, check.names = FALSE)[, "a}; b"] }.to_string(), "[1] 1");
}
