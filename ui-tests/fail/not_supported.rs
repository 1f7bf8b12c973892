//! The faults of `not-supported`.

use rshape::base::cbind;
use rshape::r;

fn list_result_in_r() {
    r! { cbind(1, function(x) x) };
}

fn list_result_in_rust() {
    let root = r! { function(x) sqrt(x) };
    let _ = cbind((1.0, &root));
}

fn stale_closure_in_r() {
    r! {
        k <- 1
        f <- identity(function(x) x + k)
        k <- 2
        f(1)
    };
}

// says: not supported: could not find function "merge"
fn other_function() {
    r! { merge(data.frame(x = 1), data.frame(y = 2)) };
}

// says: not supported: `<<-`
fn superassignment() {
    r! {
        n <- 0
        bump <- function() n <<- n + 1
        bump()
        n
    };
}

// says: not supported: the argument
fn argument_of_a_base_function() {
    r! { which(diag(2) == 1, arr.ind = TRUE) };
}

// says: not supported: redefining
fn redefined_syntax() {
    r! { "if" <- function(a, b) a; 1 };
}

// says: not supported: complex numbers
fn complex_number() {
    r! { 2i * 2 };
}

// says: not supported: an argument that prints
fn lazy_argument() {
    r! {
        pick <- function(test, value) if (test) value else 0
        pick(FALSE, print(1))
    };
}

fn main() {}
