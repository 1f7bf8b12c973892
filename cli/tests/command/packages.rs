//! A package as one unit, with its tests and examples as callers.

use crate::support::{Answer, among};

const ADD: &str = "add <- function(x, y) x + y\n";

/// Checks `paths` in a package that exports `add` and has these files too.
fn check(files: &[(&str, &str)], paths: &[&str]) -> Answer {
    let package = [("DESCRIPTION", "Package: pkg\nVersion: 1.0\n"), ("NAMESPACE", "export(add)"), ("R/add.R", ADD)];
    among(&[&package, files].concat(), &[&["check", "--format", "json"], paths].concat())
}

#[test]
fn one_file_sees_the_rest() {
    let files = [
        ("R/a.R", "\nf <- function() twice(1:2)\ng <- function(x) add(x, z = 1)"),
        ("R/twice.R", "three <- 1:3; twice <- function(x) add(x, three)\nunrelated <- function() 1:2 + 1:3"),
    ];
    let answer = check(&files, &["R/a.R"]);
    assert_eq!(answer.says(1, "unused argument").trails(), ["R/a.R:3", "R/add.R:1 < R/twice.R:1 < R/a.R:2"]);
}

#[test]
fn each_kind_of_caller_is_followed() {
    for (name, text, line) in [
        ("tests/testthat/test-a.R", "test_that('a', {\n  x <- 1:2\n  expect_equal(add(x, 1:3), 0)\n})", 3),
        ("tests/a.R", "library(pkg)\nadd(1:2, 1:3)", 2),
        ("tests/b.R", "add <- pkg::add\nadd(1:2, 1:3)", 2),
        ("inst/c.R", "pkg::add(1:2, 1:3)", 1),
        ("demo/d.R", "add(1:2, 1:3)", 1),
        ("vignettes/e.Rmd", "```{r}\nlibrary(pkg)\n```\n```{r}\nadd(1:2, 1:3)\n```", 5),
        ("man/add.Rd", "\\name{add}\n\\examples{\n% note\n\\donttest{add(1:2 \\%\\% 2, 1:3)}\n}", 4),
        ("R/f.R", "#' @examples\n#' x <- 1:2\n#' add(x, 1:3)\n#' @export\nf <- function() 1", 3),
    ] {
        assert_eq!(check(&[(name, text)], &["."]).trails(), [format!("R/add.R:1 < {name}:{line}")]);
    }
}

#[test]
fn what_expects_a_failure_or_is_not_run_raises_nothing() {
    let test = "test_that('a', {
        expect_error(add(1:2, 1:3)); expect_warning({ expect_equal(add(1:2, 1:3), 0) })
        expect_that(add(1:2, 1:3), gives_warning()); expect_snapshot(add(1:2, 1:3)); expect_equal(!!'a', 'a')
    })
    test_that('b', { local_mocked_bindings(add = c); add(1:2, 1:3) })
    x <- 1:3; test_that('c', { x <- 1:2 }); add(x, 1:3)";
    let files = [
        ("tests/testthat/test-a.R", test),
        ("man/a.Rd", "\\examples{\\dontrun{add(1:2, 1:3)}; try(add(1:2, 1:3))}"),
        ("man/b.Rd", "\\examples{not R at all}"),
        ("R/f.R", "#' @examples\n#' \\dontrun{\n#' add(1:2, 1:3)\n#' }\nNULL"),
        ("inst/other.R", "add(1:2, 1:3)"),
    ];
    check(&files, &["."]).says(0, "code in `\\\\dontrun`").says(0, "this example: ");
}

#[test]
fn a_fault_and_an_operation_count_once() {
    let files = [("demo/a.R", "add(c(1, 2), c(1, 2, 3))"), ("demo/b.R", "\nadd(c(1, 2, 3), c(1, 2))")];
    let answer = check(&files, &["."]);
    assert_eq!(answer.says(1, "it also fails when called from demo/b.R:2").trails(), ["R/add.R:1 < demo/a.R:1"]);
    let summary = &answer.json()["summary"];
    assert_eq!([&summary["files"], &summary["checked"], &summary["unchecked"]], [3, 3, 0]);
    assert_eq!(check(&files, &["R"]).json()["summary"]["open"], 1);
}

#[test]
fn a_line_is_silenced_in_its_own_file() {
    let files = [("R/f.R", "g <- 1\nf <- function(x) x + 1:3 # rshape: ignore\n"), ("demo/a.R", "pkg:::f(1:2)")];
    assert_eq!(check(&files, &["demo"]).says(0, "").json()["summary"]["faults"], 0);
    assert_eq!(check(&files, &["."]).says(0, "").json()["summary"]["ignored"], 1);
}

#[test]
fn a_name_that_may_mean_something_else_is_unknown() {
    let user = ("R/user.R", "user <- function() f(1:2) + rev(1:2) + 1:3");
    let (f, rev) = ("f <- function(x) x + 1:3\n", "rev <- function(x) 1\n");
    for others in [
        &[("R/f.R", &*format!("{f}{rev}")), ("R/g.R", "f <- function(x) 1")][..],
        &[("R/f.R", &format!("{f}{rev}.onLoad <- function(...) f <<- function(x) 1"))],
        &[("R/f.R", &format!("{f}{rev}setGeneric('f')"))],
        &[("R/f.R", &format!("{f}{rev}setMethod('f', 'integer', function(x) 1)"))],
        &[("R/f.R", "f <- function(x) UseMethod('f')\nf.default <- function(x) x + 1:3\nrev.integer <- function(x) 1")],
        &[("NAMESPACE", "importFrom(other, rev)")],
        &[("R/f.R", &format!("{rev})"))],
        &[("R/f.R", &format!("{f}{rev}")), ("rshape.toml", "exclude = ['f.R']")],
    ] {
        let files = [others, &[("R/only.R", "only <- function() rev(1:2) + 1:3"), user]].concat();
        assert_eq!(check(&files, &["R/user.R", "R/only.R"]).trails(), [""; 0], "{others:?}");
    }
    assert_eq!(check(&[("R/f.R", f), user], &["R/user.R"]).trails(), ["R/f.R:1 < R/user.R:1"]);
}

#[test]
fn a_caller_s_variables_are_not_the_package_s() {
    let files = [
        ("R/f.R", "size <- 3\nf <- function(x) rev(x) + numeric(size)\nt <- function(x) 1:2"),
        ("tests/testthat/test-a.R", "size <- 2; rev <- function(x) 1:2\nf(1:3)\nf(1:4)"),
        ("demo/a.R", "t(1:3) + 1:3"),
    ];
    assert_eq!(check(&files, &["."]).trails(), ["R/f.R:2 < tests/testthat/test-a.R:3"]);
}

#[test]
fn an_imported_package_may_hide_base_functions() {
    let code = ("R/f.R", "f <- function() rowSums(1:3)");
    check(&[code], &["R/f.R"]).says(1, "");
    check(&[code, ("NAMESPACE", "import(Matrix)")], &["R/f.R"]).says(0, "`import(Matrix)` on line 1");
    check(&[code, ("DESCRIPTION", "Package: pkg\nDepends: R (>= 4),\n  Matrix\n")], &["R/f.R"]).says(0, "");
}

#[test]
fn a_generic_leads_to_its_methods_for_plain_values() {
    let code = "fit <- function(x, ...) UseMethod('fit')
        fit.default <- function(x, y) x + y
        fit.matrix <- function(x, y) x %*% y
        fit.formula <- function(x, data) data";
    let calls = "\\examples{fit(1:2, 1:3)\nfit(y = 1:3, x = diag(2))\nfit(a ~ b, 'c'); fit(diag(2), 1:2)}";
    let answer = check(&[("NAMESPACE", "export(fit)"), ("R/fit.R", code), ("man/fit.Rd", calls)], &["."]);
    assert_eq!(answer.trails(), ["R/fit.R:2 < man/fit.Rd:1", "R/fit.R:3 < man/fit.Rd:2"]);
}

#[test]
fn later_calls_of_a_long_function_only_have_their_arguments_matched() {
    let body = format!("for (i in x) for (j in x) for (k in x) if (FALSE) {}1", "1 + ".repeat(60));
    let code = format!("long <- function(x, y) {{\n{body}\nx + y }}");
    let trails = |calls: &str| check(&[("R/long.R", &code), ("tests/testthat/test-a.R", calls)], &["tests"]).trails();
    assert_eq!(trails("long(1:2, 1:3)"), ["R/long.R:3 < tests/testthat/test-a.R:1"]);
    assert_eq!(trails("long(1, 1)\nlong(1:2, 1:3)\nlong(1, z = 1)"), ["tests/testthat/test-a.R:3"]);
}

#[test]
fn a_loop_in_the_package_follows_only_short_functions() {
    let long = format!("long <- function(x, y) {{\nfor (i in x) if (FALSE) {}1\nx + y }}\n", "1 + ".repeat(60));
    let trails = |code: &str| check(&[("R/a.R", &format!("{long}{code}"))], &["R"]).trails();
    assert_eq!(trails("f <- function() long(1:2, 1:3)"), ["R/a.R:3 < R/a.R:4"]);
    assert_eq!(trails("f <- function(n) for (i in n) long(1:2, 1:3)"), [""; 0]);
    assert_eq!(trails("f <- function(n) for (i in n) long(1, z = 1)"), ["R/a.R:4"]);
    assert_eq!(trails("f <- function(n, long) for (i in n) long(1, z = 1)"), [""; 0]);
    let short = "short <- function(x, y) x + y\nf <- function(n) for (i in n) short(1:2, 1:3)";
    assert_eq!(trails(short), ["R/a.R:4 < R/a.R:5"]);
}
