//! The mended twins for `fail/syntax.rs`.

use rshape::r;

#[test]
fn missing_comma() {
    let value = r! { c(1, 2, 3) };
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn chained_comparison() {
    let value = r! { 1 < 2 && 2 < 3 };
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn missing_operand() {
    let value = r! { 1 + 2 };
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn else_on_a_new_line() {
    let value = r! {
        if (TRUE) 1 else 2
    };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn in_a_raw_string() {
    let value = r!(r#"
        x <- 'a'
        paste(x , 'b')
    "#);
    assert_eq!(value.to_string(), r#"[1] "a b""#);
}

#[test]
fn stray_break() {
    let value = r! { repeat break; 1 };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn assignment_to_a_number() {
    let value = r! { x <- 1; x };
    assert_eq!(value.to_string(), "[1] 1");
}
