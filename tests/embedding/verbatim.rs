//! R in raw strings and files.

use crate::prints;
use rshape::{include_r, r, try_r};

#[test]
fn a_raw_string_holds_what_rusts_lexer_refuses() {
    let n = 2;
    let value = r!(r#"
        `my f` <- \(x) paste(x, 'abc', "\u00e9") # it's (odd
        `my f`(n)
    "#);
    prints(value, "[1] \"2 abc é\"");
}

#[test]
fn a_fault_at_run_time_names_the_line_in_the_rust_file() {
    let (x, line) = (vec![1.0, 2.0, 3.0], line!());
    let result = try_r!(
        r"1
          x + 1:2"
    );
    assert_eq!(result.unwrap_err().location(), Some((file!(), line + 3, 11)));
}

#[test]
fn a_file_is_found_beside_the_caller_or_the_manifest() {
    let n = 2;
    prints(include_r!("saved on windows.R"), "[1] \"2 a\\nb\"");
    prints(include_r!("tests/embedding/saved on windows.R"), "[1] \"2 a\\nb\"");
}
