//! The errors that the course shows, and attempts to forge the name of a length.
//!
//! The mended twins are the course's own blocks, and `tests/existential.rs` in the library.

#[test]
fn wrong_code_fails_as_its_snapshot_says() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("fail/*.rs");
    cases.compile_fail("forgeries/*.rs");
}
