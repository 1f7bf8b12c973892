//! Mathematical functions and conversions.

use crate::prints;
use rshape::r;

#[test]
fn rounding() {
    prints(r! { round(c(0.5, 1.5, 2.5, -0.4)) }, &["[1] 0 2 2 0"]);
    prints(
        r! { round(c(0.15, 0.25, 0.35, 2.675, 1250), c(1, 1, 1, 2, -2)) },
        &["[1]    0.10    0.20    0.30    2.67 1200.00"],
    );
    prints(r! { signif(c(123456, 0.00012345), 2) }, &["[1] 1.2e+05 1.2e-04"]);
}

#[test]
fn special_functions() {
    prints(
        r! { c(gamma(0.5), lgamma(10), gamma(0), log(1000, 10), log(-1)) },
        &["[1]  1.772454 12.801827       NaN  3.000000       NaN"],
    );
    prints(
        r! { sprintf("%.0f", c(factorial(23), choose(50, 25), choose(-2, 3), choose(2, 3))) },
        &[
            r#"[1] "25852016738884978212864" "126410606437752"        "#,
            r#"[3] "-4"                      "0"                      "#,
        ],
    );
}

#[test]
fn conversions() {
    prints(
        r! { as.numeric(c(" 1 ", "0x1A", "1e-2", "-inf", "", "one")) },
        &["[1]  1.00 26.00  0.01  -Inf    NA    NA"],
    );
    prints(r! { as.integer(c(-2.9, 3e9, NaN)) }, &["[1] -2 NA NA"]);
    prints(
        r! { as.character(c(1e5, 123456.7, 1/3, 0.1 + 0.2, 1e15)) },
        &[
            r#"[1] "1e+05"             "123456.7"          "0.333333333333333""#,
            r#"[4] "0.3"               "1e+15"            "#,
        ],
    );
    prints(r! { as.logical(c("T", "false", "yes")) }, &["[1]  TRUE FALSE    NA"]);
    prints(r! { as.matrix(c(a = 1, b = 2)) }, &["  [,1]", "a    1", "b    2"]);
}
