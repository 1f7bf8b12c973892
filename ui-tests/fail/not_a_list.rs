//! The faults of `not-a-list`.

use rshape::r;

fn dollar_on_atomic_in_r() {
    r! {
        x <- c(1, 2)
        x$mean
    };
}

fn dollar_on_atomic_in_rust() {
    let _ = rshape::base::field([1.0, 2.0], "mean");
}

fn coerced_to_list_in_r() {
    r! {
        x <- c(1, 2)
        x$mean <- 3
        x
    };
}

fn coerced_to_list_in_rust() {
    let _ = rshape::base::replace_field([1.0, 2.0], "mean", 3.0);
}

fn arguments_not_list_in_r() {
    r! { do.call(sum, 1:3) };
}

fn arguments_not_list_in_rust() {
    let _ = rshape::base::do_call(r! { function(a, b) a + b }, [1, 2]);
}

fn main() {}
