//! One fault gives one error, whatever is done with its result.

use rshape::base::{numeric, sum};
use rshape::{Double, Vector, int, r, vector};

// says: lengths 3 and 2
fn used_again_in_r() {
    r! {
        x <- c(1, 2) + c(1, 2, 3)
        m <- matrix(x, 2, 2)
        if (sum(m) > 0) m[2, ] %*% x[1:2] else NULL
    };
}

// says: lengths 3 and 2
fn used_again_in_another_macro() {
    let x = r! { c(1, 2) + c(1, 2, 3) };
    let value = r! { x * 2 };
    println!("{value}");
}

// says: lengths 3 and 2
fn used_again_in_rust() {
    let x = vector([1.0, 2.0]) + [1.0, 2.0, 3.0];
    let value = sum(&x * 2.0);
    println!("{value}");
}

// says: lengths 3 and 2
fn annotated() {
    let _: Vector<Double, 4> = r! { c(1, 2) + c(1, 2, 3) };
}

// says: lengths 3 and 2
// says: modes character and double
fn two_independent_faults() {
    r! {
        a <- c(1, 2) + c(1, 2, 3)
        b <- "1" + 1
        c(a, b)
    };
}

// says: lengths 1000000 and 30000
fn large_numbers() {
    r! { length(numeric(1e6) + numeric(30000)) };
}

// says: lengths 1024 and 1000
fn large_numbers_in_rust() {
    let _ = sum(numeric(int::<1024>()) + numeric(int::<1000>()));
}

fn main() {}
