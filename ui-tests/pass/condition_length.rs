//! The mended twins for `condition-length`.

use rshape::r;

#[test]
fn long_condition_in_r() {
    let value = r! {
        x <- c(3, -1, 2)
        if (any(x < 0)) "negative" else "fine"
    };
    assert_eq!(value.to_string(), r#"[1] "negative""#);
}

#[test]
fn empty_condition_in_r() {
    let value = r! {
        v <- c(1, 2)
        if (NROW(v) > 1) "many" else "one"
    };
    assert_eq!(value.to_string(), r#"[1] "many""#);
}

#[test]
fn long_operand_in_r() {
    let value = r! {
        x <- c(1, 5)
        x > 0 & x < 3
    };
    assert_eq!(value.to_string(), "[1]  TRUE FALSE");
}

#[test]
fn long_selector_in_r() {
    let value = r! {
        kind <- c("a", "b")
        switch(kind[1], a = 1, b = 2)
    };
    assert_eq!(value.to_string(), "[1] 1");
}
