//! A made-up package of numeric code, in which each file calls into others, and every fifth has a test.

use std::fs;
use std::path::Path;

/// One file of 60 lines. `{f}` stands for its own functions' prefix, `{g}` for that of an earlier file.
const CODE: &str = include_str!("code.R");

/// The test of one file.
const TEST: &str = "test_that(\"{f} fits\", {
  x <- cbind(1, seq_len({n}))
  fit <- {f}_fit(x, seq_len({n}) / 2)
  expect_length(fit, 2)
  expect_error({f}_fit(x, 1))
})
";

/// Writes a package of this many files into `root`. `salt` goes into every name, so that no result is in the cache.
pub fn write(root: &Path, files: usize, salt: u64) {
    let put = |name: &str, text: &str| {
        let path = root.join(name);
        fs::create_dir_all(path.parent().unwrap_or(root))
            .and_then(|()| fs::write(path, text))
            .expect("a writable folder");
    };
    let _ = fs::remove_dir_all(root);
    put("DESCRIPTION", "Package: made\nVersion: 1.0\n");
    put("NAMESPACE", "exportPattern(\".\")\n");
    for index in 0..files {
        let fill = |template: &str| {
            let [own, earlier] = [index, index / 2].map(|index| format!("f{index}_{salt}"));
            template.replace("{f}", &own).replace("{g}", &earlier).replace("{n}", &(3 + index % 20).to_string())
        };
        put(&code_file(index), &fill(CODE));
        if index % 5 == 0 {
            put(&format!("tests/testthat/test-{index}.R"), &fill(TEST));
        }
    }
}

/// The path of a file of code within the package.
pub fn code_file(index: usize) -> String {
    format!("R/file{index}.R")
}

/// Changes a function that another file calls.
pub fn change(root: &Path, index: usize) {
    let path = root.join(code_file(index));
    let text = fs::read_to_string(&path).expect("the file was written");
    fs::write(path, text.replacen("sum(x * x)", "sum(x * x) + 0", 1)).expect("a writable folder");
}
