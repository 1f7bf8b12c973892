//! The three formats, on one fault inside a function.

use crate::support::{UNEVEN, among};
use serde_json::json;

const FILES: &[(&str, &str)] = &[("a, b.R", "same <- function(x, y) x == y\nsame(1:3, 1:2)\n")];
const HINT: &str = "to ask whether each element is one of several values, use `%in%`";

#[test]
fn text() {
    let expected = format!(
        "\
error[uneven-recycling]: {UNEVEN}
 --> a, b.R:1:26
  |
1 | same <- function(x, y) x == y
  |                          ^^ lengths 3 and 2
  |
note: in this call of `same`
 --> a, b.R:2:1
  |
2 | same(1:3, 1:2)
  | ^^^^^^^^^^^^^^
  = help: {HINT}

1 fault in 1 file; checked "
    );
    among(FILES, &["check", "."]).says(1, &expected);
}

#[test]
fn json() {
    let expected = json!([{
        "kind": "fault", "entry": "uneven-recycling", "message": UNEVEN, "detail": "lengths 3 and 2", "hint": HINT,
        "notes": [],
        "file": "a, b.R", "line": 1, "column": 26, "end_line": 1, "end_column": 28,
        "calls": [{ "function": "same", "file": "a, b.R", "line": 2, "column": 1, "end_line": 2, "end_column": 15 }],
    }]);
    let document = among(FILES, &["check", "--format", "json", "."]).json();
    assert_eq!((&document["diagnostics"], &document["summary"]["faults"]), (&expected, &json!(1)));
}

#[test]
fn github() {
    let expected = format!(
        "::error file=a%2C b.R,line=1,col=26,endColumn=27,title=rshape uneven-recycling::a, b.R:1:26: {UNEVEN} \
         (lengths 3 and 2)%0Ain the call of `same` on line 2%0Ahelp: {}\n",
        HINT.replace('%', "%25")
    );
    among(FILES, &["check", "--format", "github", "."]).says(1, &expected);
}

#[test]
fn a_file_that_cannot_be_checked_stands_apart_from_the_faults() {
    let files = [("a.R", "x <- )"), ("b.R", "1:3 + 1:2")];
    let text = among(&files, &["check", "."]);
    let (faults, failures) = text.says(2, "1 fault").stdout.split_once("Could not be checked: a.R\n").unwrap();
    assert!(faults.contains(UNEVEN) && !faults.contains("a.R") && failures.contains("a.R:1:6"), "{text:?}");
    among(&files, &["check", "--format", "github", "."])
        .says(2, "::a.R:1:6: could not be checked: unexpected")
        .says(2, &format!("::b.R:1:5: {UNEVEN}"));
}
