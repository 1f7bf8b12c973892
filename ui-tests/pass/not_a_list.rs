//! The mended twins for `not-a-list`.

use rshape::r;

#[test]
fn dollar_on_atomic_in_r() {
    let value = r! {
        x <- list(mean = 1)
        x$mean
    };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn dollar_on_atomic_in_rust() {
    let value = rshape::base::field(r! { list(mean = 1) }, rshape::known! { "mean" });
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn coerced_to_list_in_r() {
    let value = r! {
        x <- list()
        x$mean <- 3
        x
    };
    assert_eq!(value.to_string(), "$mean\n[1] 3\n");
}

#[test]
fn coerced_to_list_in_rust() {
    let value = rshape::base::replace_field(rshape::base::list(()), "mean", 3.0);
    assert_eq!(value.to_string(), "$mean\n[1] 3\n");
}

#[test]
fn arguments_not_list_in_r() {
    let value = r! { do.call(sum, as.list(1:3)) };
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn arguments_not_list_in_rust() {
    let value = rshape::base::do_call(r! { function(a, b) a + b }, rshape::base::list((1, 2)));
    assert_eq!(value.to_string(), "[1] 3");
}
