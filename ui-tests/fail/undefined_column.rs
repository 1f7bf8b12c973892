//! The faults of `undefined-column`.

use rshape::r;

fn undefined_column_in_r() {
    r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[, "sise"]
    };
}

fn undefined_position_in_r() {
    r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[, 3]
    };
}

fn undefined_position_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::subset(&x, rshape::int::<3>());
}

fn undefined_variable_in_r() {
    r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        with(d, Size * 2)
    };
}

fn column_holes_in_r() {
    r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[4] <- 0
        d
    };
}

fn column_holes_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::replace_subset(&x, rshape::int::<4>(), 0.0);
}

// says: there is no column Sepal.Lenght
fn name_with_dots() {
    r! {
        d <- data.frame(Sepal.Length = c(3, 4))
        f <- function(columns) d[, columns]
        f("Sepal.Lenght")
    };
}

// says: there is no column of that name
fn name_that_is_no_identifier() {
    r! { data.frame(a = 1)[, "a}; b"] };
}

fn main() {}
