//! The mended twins for `not-meaningful`.

use rshape::r;

#[test]
fn not_meaningful_in_r() {
    let value = r! {
        f <- factor(c("10", "20"))
        sum(as.numeric(as.character(f)))
    };
    assert_eq!(value.to_string(), "[1] 30");
}

#[test]
fn not_meaningful_in_rust() {
    let x = r! { factor(c("a", "b")) };
    let value = rshape::base::sum(rshape::base::as_integer(&x));
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn invalid_level_in_r() {
    let value = r! {
        f <- factor("a", levels = c("a", "b"))
        f[1] <- "b"
        f
    };
    assert_eq!(value.to_string(), "[1] b\nLevels: a b");
}
