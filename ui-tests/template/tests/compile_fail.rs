//! Each file in `fail/` must fail as its snapshot says, and for the reason on its first line.

use std::fs;

#[test]
fn wrong_code_fails_for_its_reason() {
    // The cases run at the end of this statement, so the snapshots below are fresh.
    trybuild::TestCases::new().compile_fail("tests/fail/*.rs");

    let paths = fs::read_dir("tests/fail").unwrap().map(|entry| entry.unwrap().path());
    for case in paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")) {
        let source = fs::read_to_string(&case).unwrap();
        let reason = source.lines().next().and_then(|line| line.strip_prefix("// says: "));
        let reason = reason.unwrap_or_else(|| panic!("{case:?} must begin with `// says: `"));
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap();
        let errors = snapshot.lines().filter(|line| line.starts_with("error")).count();
        assert!(errors == 1 && snapshot.contains(reason), "{case:?} must give one error, which says: {reason}");
    }
}
