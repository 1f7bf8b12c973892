//! The mended twins for `not-a-function`.

use rshape::base::{sapply, subset};
use rshape::{int, r};

#[test]
fn not_function_in_r() {
    let value = r! {
        x <- 3
        (x + 1) * (x - 1)
    };
    assert_eq!(value.to_string(), "[1] 8");
}

#[test]
fn not_function_in_rust() {
    let value = subset(sapply([1.0, 2.0], r! { function(x) x * 4 }), int::<2>());
    assert_eq!(value.to_string(), "[1] 8");
}
