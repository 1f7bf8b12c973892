//! Arithmetic, comparison and logic at their corners.

use crate::prints;
use rshape::r;

#[test]
fn powers_and_remainders() {
    prints(r! { c(NA^0, 1^NA, (-8)^(1/3), (-Inf)^3, (-2)^Inf, 0^-1) }, &["[1]    1    1  NaN -Inf  NaN  Inf"]);
    prints(
        r! { c(5 %% 0, -5 %% Inf, 1 %% 0.1, 5.5 %% -2, -5 %/% Inf, 1 %/% 0.1) },
        &["[1]  NaN  Inf  0.1 -0.5 -1.0  9.0"],
    );
    prints(r! { c(-7L %% 2L, -7L %/% 2L, 7L %% 0L, 2147483647L + 1L) }, &["[1]  1 -4 NA NA"]);
}

#[test]
fn names_and_extents_carry_over() {
    prints(r! { 1:2 + c(a = 1, b = 2) }, &["a b ", "2 4 "]);
    prints(r! { c(a = 1, b = 2) + 1:4 }, &["[1] 2 4 4 6"]);
    prints(
        r! { matrix(1:4, 2) == matrix(4:1, 2, dimnames = list(c("a", "b"), NULL)) },
        &["   [,1]  [,2]", "a FALSE FALSE", "b FALSE FALSE"],
    );
    prints(r! { matrix(1:4, 2) + NULL }, &["integer(0)"]);
    prints(r! { dim(matrix(0, 0, 2) + 1:3) }, &["[1] 0 2"]);
}

#[test]
fn strings_and_missing_values_compare() {
    prints(
        r! { c("a" < "B", "A" < "a", "10" < 9, TRUE == "TRUE", NaN > 1, NA_character_ == "a") },
        &["[1]  TRUE FALSE  TRUE  TRUE    NA    NA"],
    );
    prints(
        r! { c(NA & FALSE, NA & TRUE, NA | TRUE, NA | FALSE, xor(NA, TRUE), xor(2, 0)) },
        &["[1] FALSE    NA  TRUE    NA    NA  TRUE"],
    );
}
