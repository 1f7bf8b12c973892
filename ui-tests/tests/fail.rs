//! Each file in `fail/` must give exactly the errors in its snapshot.

#[test]
fn errors_match_their_snapshots() {
    trybuild::TestCases::new().compile_fail("fail/*.rs");
}
