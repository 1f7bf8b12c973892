//! The ways of writing R in Rust: tokens, raw strings, files and angle brackets. The R in them is kept simple.

mod angle;
mod fields;
mod from_macros;
mod tokens;
mod verbatim;

/// Asserts what a value prints.
#[track_caller]
fn prints(value: impl std::fmt::Display, expected: &str) {
    assert_eq!(value.to_string().trim_end(), expected);
}
