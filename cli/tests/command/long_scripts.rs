//! Scripts whose Rust must stay cheap to optimise.

use crate::support::rshape;

#[test]
fn a_sum_of_many_terms_runs() {
    let script = format!("x <- c(1, 2, 3); {}", ["x"; 499].join(" + "));
    assert_eq!(rshape(&["run", "-e", &script]).says(0, "").stdout, "[1]  499  998 1497\n");
}

#[test]
fn deeply_nested_conditions_run() {
    let conditions: String = (1..=98).map(|limit| format!("if (x > -{limit}) ")).collect();
    let script = format!("x <- sum(sqrt(c(1, 4))); {conditions} print(x)");
    assert_eq!(rshape(&["run", "-e", &script]).says(0, "").stdout, "[1] 3\n");
}

#[test]
fn quick_versions_keep_what_is_printed() {
    let script = "
        hidden <- function(n) if (n == 0) last <- 5 else hidden(n - 1)
        shown <- function(n) if (n == 0) 5 else shown(n - 1)
        hidden(2); shown(2)
        x <- c(1, 2, 3)
        for (i in 1:3) { x[i] <- x[i] * 2; if (i == 2) cat(x, '\\n') }
        x";
    assert_eq!(rshape(&["run", "-e", script]).says(0, "").stdout, "[1] 5\n2 4 3 \n[1] 2 4 6\n");
}
