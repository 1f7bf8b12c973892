//! The faults of `row-count`.

use rshape::r;

fn rows_differ_in_r() {
    r! { data.frame(a = 1:2, b = 1:3) };
}

fn rows_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::cbind((&x, r! { data.frame(b = 1:3) }));
}

fn replacement_rows_in_r() {
    r! {
        d <- data.frame(x = c(1, 4, 9))
        d$step <- diff(d$x)
        d
    };
}

fn replacement_rows_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::replace_field(&x, "z", [1, 2, 3]);
}

fn replacement_items_in_r() {
    r! {
        d <- data.frame(id = 1:2, size = c(3, 4))
        d[, 1:2] <- 1:3
        d
    };
}

fn replacement_items_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::replace_subset(&x, (), [1, 2, 3]);
}

fn main() {}
