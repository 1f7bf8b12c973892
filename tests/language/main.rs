//! The R language as the translator gives it: names, calls, branches and loops.

// Translated code must raise none of these in the crate that holds it.
#![deny(warnings, clippy::pedantic)]

/// Asserts that R code gives a value that prints so.
macro_rules! prints {
    ($code:tt, $expected:literal) => {
        assert_eq!(rshape::r!($code).to_string(), $expected)
    };
}

mod control;
mod errors;
mod functions;
mod quick;
mod rust;
mod types;
