//! The ways to write R other than plain `r! { }`.

use rshape::{include_r, r, try_r, with_r};

// says: R_line_9
fn raw_string() {
    r!(r#"
        x <- c(1, 2, 3) # it's verbatim
        x + c(1, 2)
    "#);
}

// says: R_line_16
fn raw_string_function() {
    r!(r#"
        weigh <- \(x) x * c(1, 2)
        weigh(1:3)
    "#);
}

// says: R_line_3
fn file() {
    include_r!("forms.R");
}

// says: cannot find the file
fn absent_file() {
    include_r!("absent.R");
}

// says: lengths 3 and 2
fn angle_brackets() {
    with_r! {
        let _ = r!< c(1, 2) + c(1, 2, 3) > 3 >;
    }
}

// says: has no closing `>`
fn open_angle_bracket() {
    with_r! {
        let _ = r!< 1 + 2;
    }
}

// says: lengths 3 and 2
fn inside_macro_rules() {
    macro_rules! shifted {
        ($x:ident) => { r! { $x + c(1, 2) } };
    }
    let x = [1.0, 2.0, 3.0];
    shifted!(x);
}

// says: lengths 3 and 2
fn fallible() {
    let _ = try_r! { c(1, 2) + c(1, 2, 3) };
}

fn main() {}
