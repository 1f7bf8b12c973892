//! The mended twins for `fail/forms.rs`.

use rshape::{include_r, r, try_r, with_r};

#[test]
fn raw_string() {
    let value = r!(r#"
        x <- c(1, 2, 3) # it's verbatim
        x + c(1, 2, 3)
    "#);
    assert_eq!(value.to_string(), "[1] 2 4 6");
}

#[test]
fn raw_string_function() {
    let value = r!(r#"
        weigh <- \(x) x * c(1, 2)
        weigh(1:2)
    "#);
    assert_eq!(value.to_string(), "[1] 1 4");
}

#[test]
fn file() {
    let value = include_r!("forms.R");
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn absent_file() {
    let value = include_r!("forms.R");
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn angle_brackets() {
    with_r! {
        let value = r!< c(1, 2) + c(1, 2, 3, 4) > 3 >;
    }
    assert_eq!(value.to_string(), "[1] FALSE  TRUE  TRUE  TRUE");
}

#[test]
fn open_angle_bracket() {
    with_r! {
        let value = r!< 1 + 2 >;
    }
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn inside_macro_rules() {
    macro_rules! shifted {
        ($x:ident) => {
            r! { $x + c(1, 2) }
        };
    }
    let x = [1.0, 2.0];
    let value = shifted!(x);
    assert_eq!(value.to_string(), "[1] 2 4");
}

#[test]
fn fallible() {
    let value = try_r! { c(1, 2) + c(1, 2, 3, 4) }.unwrap();
    assert_eq!(value.to_string(), "[1] 2 4 4 6");
}
