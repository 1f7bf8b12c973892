//! What `check` finds, and what it lets pass.

use crate::support::{UNEVEN, among, check_json, rshape};

#[test]
fn independent_faults_are_all_reported_once() {
    let script = "a <- c(1, 2) + c(1, 2, 3)\nb <- a * 1:5\nm <- matrix(0, 2, 3)\nm[3, 1]\n\nm %*% m\n";
    assert_eq!(check_json("a.R", script).places(), [(1, 14), (4, 2), (6, 3)]);
}

#[test]
fn a_matrix_of_the_wrong_shape_is_one_error_however_often_it_is_used() {
    let script = "m <- matrix(1:6, nrow = 2)\nm[3, 1]\nm %*% c(1, 2)\nm + matrix(0, 3, 2)\ncbind(m, matrix(0, 3, 1))\n";
    assert_eq!(check_json("a.R", script).places(), [(2, 2)]);
    rshape(&["check", "-e", script]).says(1, "the shape of `m` does not fit on lines 3, 4, 5 either");
}

#[test]
fn names_that_r_has_and_misplaced_assignments_get_their_own_entries() {
    rshape(&["run", "-e", "rivers <- rivers[1:3]"]).says(3, "not supported");
    let answer = check_json("a.R", "x <- y = 2");
    assert!(!answer.stdout.contains("unknown-name") && answer.status != 0, "{answer:?}");
}

#[test]
fn a_function_is_checked_at_each_call_and_by_itself() {
    let each_call = "f <- function(x) x + 1:2\nf(1:3)\nf(1:4)\nf(1:5)\n";
    assert_eq!(check_json("a.R", each_call).places(), [(1, 20)]);
    rshape(&["check", "-e", each_call]).says(1, "it also fails when called from line 4");
    let by_itself = check_json("a.R", "f <- function(x) 1:3 + 1:2\n");
    assert_eq!(by_itself.places(), [(1, 22)]);
    assert_eq!(by_itself.json()["diagnostics"][0]["calls"], serde_json::json!([]));
}

#[test]
fn large_numbers_are_in_decimal() {
    rshape(&["check", "-e", "numeric(1020003) + numeric(12005)"]).says(1, "lengths 1020003 and 12005");
}

#[test]
fn usual_mistakes_get_their_hints() {
    for (code, hint) in [
        ("m <- matrix(0, 2, 3); m[1, ][1, 2]", "`drop = FALSE`"),
        ("m <- matrix(0, 2, 3); rowSums(m[, 1])", "`drop = FALSE`"),
        ("matrix(0, 2, 3) * matrix(0, 3, 2)", "`%*%`"),
        ("1:5 == c(1, 2)", "`%in%`"),
        ("x <- 1:5; n <- 5; x[2:n] - x[2:n - 2]", "`2:(n - 2)`"),
        ("m <- matrix(0, 2, 3); m %*% m", "`t()`"),
        ("if (1:3 > 2) 1", "`any()`"),
    ] {
        rshape(&["check", "-e", code]).says(1, hint);
    }
}

#[test]
fn checking_goes_on_around_what_is_not_modelled() {
    let files = [("a.R", "d <- readRDS('d.rds')\nd$x + 1:2\n1:3 + 1:2\n")];
    among(&files, &["check", "a.R"]).says(1, "a.R:3:5").says(1, "1 fault in 1 file").says(1, "--verbose lists");
    among(&files, &["check", "--verbose", "a.R"]).says(1, "a.R:1:6: not checked:").says(1, "readRDS");
}

#[test]
fn the_script_is_never_run() {
    let answer = rshape(&["check", "-e", "cat('ran'); repeat {}"]);
    assert!(!answer.says(0, "no faults").stdout.contains("ran"));
}

#[test]
fn a_comment_silences_its_line_or_the_next() {
    let script = "1:3 + 1:2 # rshape: ignore\n# rshape: ignore (on purpose)\n1:3 + 1:2\n\
                  f <- function(x) x + 1:2\nf(1:3) # rshape: ignore\n1:3 + 1:2; '# rshape: ignore'\n";
    let answer = check_json("a.R", script);
    assert_eq!(answer.places(), [(6, 5)]);
    assert_eq!(answer.json()["summary"]["ignored"], 3);
}

#[test]
fn names_and_strings_stay_data() {
    let script = r##"fn <- "\"#); compile_error!(\"{x}"; `self` <- 1:2; `a b"` <- function(type, Self) type + Self
                     crate <- `a b"`(self, 1:3)"##;
    rshape(&["check", "-e", script]).says(1, UNEVEN).says(1, "1 fault");
}

#[test]
fn syntax_usage_and_limits_exit_with_2() {
    rshape(&["check", "-e", "x <- 1", "-e", "x <- 1 2"]).says(2, "unexpected numeric constant").says(2, ":2:8");
    rshape(&["check"]).says(2, "Usage:");
    rshape(&["check", "-e", &"(".repeat(5000)]).says(2, "nested more than 200 levels");
    rshape(&["check", "--time-limit", "0.001", "-e", "1:2 + 1"]).says(2, "longer than the limit of 0.001 s");
    among(&[("a.R", "#".repeat(3 << 20))], &["check", "a.R"]).says(2, "larger than the limit of 2 MiB");
}

#[test]
fn long_chains_and_deep_calls_are_checked() {
    let chain = format!("1:3{} + 1:2", " + 1".repeat(300));
    let calls = format!("{}1:3{} + 1:2", "rev(".repeat(50), ")".repeat(50));
    rshape(&["check", "-e", &chain, "-e", &calls]).says(1, "2 faults");
}

#[test]
fn the_readme_shows_what_check_prints() {
    let printed = among(&[("scores.R", include_str!("../readme/scores.R"))], &["check", "scores.R"]).stdout;
    assert_eq!(format!("$ rshape check scores.R\n{printed}"), include_str!("../readme/scores.out"));
}
