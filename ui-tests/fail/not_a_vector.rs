//! The faults of `not-a-vector`.

use rshape::{r, vector};

fn not_subsettable_in_r() {
    r! {
        half <- function(x) x / 2
        half[3]
    };
}

fn not_subsettable_in_rust() {
    let half = r! { function(x) x / 2 };
    let _ = half.at(3.0);
}

fn invalid_subscript_in_r() {
    r! {
        x <- c(10, 20, 30)
        last <- function() 3
        x[last]
    };
}

fn invalid_subscript_in_rust() {
    let last = r! { function() 3 };
    let _ = vector([10.0, 20.0, 30.0]).at(&last);
}

fn invalid_sequence_in_r() {
    r! {
        days <- function() 1:7
        n <- 0
        for (d in days) n <- n + 1
        n
    };
}

fn not_repeatable_in_r() {
    r! {
        one <- function() 1
        rep(one, 2)
    };
}

fn not_repeatable_in_rust() {
    let _ = rshape::base::rep(r! { function() 1 }, 2);
}

fn attribute_on_null_in_r() {
    r! {
        x <- c()
        names(x) <- "a"
        x
    };
}

fn attribute_on_null_in_rust() {
    let _ = rshape::base::set_names(rshape::null(), "a");
}

fn invalid_selector_in_r() {
    r! {
        unit <- function() "cm"
        switch(unit, cm = 100, m = 1)
    };
}

fn main() {}
