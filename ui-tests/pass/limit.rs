//! The mended twins for `fail/limit.rs`.

use rshape::include_r;

#[test]
fn tall_expression() {
    let value = include_r!("limit.R");
    assert_eq!(value.to_string(), "[1] 600");
}
