//! `run`, `explain` and `expand`.

use crate::support::{UNEVEN, among, rshape};

#[test]
fn run_prints_what_rscript_prints() {
    let answer = rshape(&["run", "-e", "fn <- 'a{}\\\"é'; fn; invisible(1); cat(1:2, '\\n'); (x <- 2L)"]);
    assert_eq!(answer.says(0, "").stdout, "[1] \"a{}\\\"é\"\n1 2 \n[1] 2\n");
}

#[test]
fn a_fault_at_compile_time_stops_the_run_before_it_starts() {
    assert_eq!(rshape(&["run", "-e", "print(1); 1:3 + 1:2"]).says(1, UNEVEN).stdout, "");
}

#[test]
fn a_fault_at_run_time_is_shown_on_the_source() {
    let answer = among(&[("a.R", "x <- c(1.5, 2.5, 3.5, 4.5)\nprint(1)\nx[x > 2] == 1:2\n")], &["run", "a.R"]);
    answer.says(1, UNEVEN).says(1, "a.R:3:10").says(1, "^^ lengths 3 and 2").says(1, "`%in%`");
    assert_eq!(answer.stdout, "[1] 1\n");
    rshape(&["run", "-e", "stop('no ', 'good')"]).says(1, "error: no good");
}

#[test]
fn run_refuses_unsupported_r_with_3() {
    rshape(&["run", "-e", "fit <- lm(y ~ x)"]).says(3, "not supported");
    rshape(&["run", "-e", "iris[1, ]"]).says(3, "not supported");
    rshape(&["run", "-e", "data[1, ]"]).says(1, "object of type 'closure' is not subsettable");
    rshape(&["run", "missing.R"]).says(2, "cannot read missing.R");
}

#[test]
fn explain_gives_types_in_rs_terms() {
    let script = "m <- matrix(0, 2, 3)\nwhich(m > 0)\nf <- function(x) x\nf(NULL)\nlm(y ~ x)\nv <- numeric(5000)\n";
    let expected = "\
1 | m <- matrix(0, 2, 3)  # m: double[2 x 3]
2 | which(m > 0)          # integer[<= 6]
3 | f <- function(x) x    # f: function
3 | x                     # NULL
4 | f(NULL)               # NULL
5 | lm(y ~ x)             # unknown
6 | v <- numeric(5000)    # v: double[5000]
";
    assert_eq!(rshape(&["explain", "-e", script]).says(0, "").stdout, expected);
    rshape(&["explain", "-e", "1:3 + 1:2"]).says(1, UNEVEN).says(1, "# no type, after a fault");
}

#[test]
fn expand_gives_formatted_rust() {
    let answer = rshape(&["expand", "-e", "1:2 + 1"]);
    answer.says(0, "\nfn main() -> ::std::process::ExitCode {\n    ").says(0, "Add");
    rshape(&["expand", "-e", "lm(y ~ x); 1:2 + 1"]).says(0, "the Rust that `check` compiles").says(0, "Add");
}
