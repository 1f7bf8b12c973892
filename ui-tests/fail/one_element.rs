//! The faults of `one-element`.

use rshape::base::{element, replace_element};
use rshape::{int, r};

fn many_elements_in_r() {
    r! {
        x <- c(10, 20, 30)
        x[[1:2]]
    };
}

fn many_elements_in_rust() {
    let _ = element([10.0, 20.0, 30.0], [1, 2]);
}

fn no_element_in_r() {
    r! {
        x <- c(10, 20, 30)
        x[[0]]
    };
}

fn no_element_in_rust() {
    let _ = element([10.0, 20.0, 30.0], int::<0>());
}

fn many_replacements_in_r() {
    r! {
        x <- c(10, 20, 30)
        x[[1]] <- c(1, 2)
        x
    };
}

fn many_replacements_in_rust() {
    let _ = replace_element([10.0, 20.0, 30.0], int::<1>(), [1.0, 2.0]);
}

fn main() {}
