//! Strings.

use crate::prints;
use rshape::r;

#[test]
fn joining_and_cutting() {
    prints(r! { paste(c("a", NA), 1:4, NULL, sep = "-") }, &[r#"[1] "a-1-"  "NA-2-" "a-3-"  "NA-4-""#]);
    prints(r! { paste0(1e5, 100000L, 1/3, collapse = "") }, &[r#"[1] "1e+051000000.333333333333333""#]);
    prints(
        r! { c(substr("héllo", 2, 3), toupper("éß"), strrep("ab", 0:2), nchar("héllo")) },
        &[r#"[1] "él"   "Éß"   ""     "ab"   "abab" "5"   "#],
    );
}

#[test]
fn formatting() {
    prints(r! { format(c(1, 10.5, NA), nsmall = 2) }, &[r#"[1] " 1.00" "10.50" "   NA""#]);
    prints(r! { format(c("a", "ccc"), width = 4) }, &[r#"[1] "a   " "ccc ""#]);
    prints(r! { sprintf("%+08.2f|%-4d|%#x|%5s", 22 / 7, 3, 255L, TRUE) }, &[r#"[1] "+0003.14|3   |0xff| TRUE""#]);
    prints(
        r! { sprintf("%g", c(1e-5, 0.0001, 123456, 1234567, NA, -Inf)) },
        &[r#"[1] "1e-05"       "0.0001"      "123456"      "1.23457e+06" "NA"         "#, r#"[6] "-Inf"       "#],
    );
    prints(r! { sprintf("%2$s %1$.1e %%", 12345, "a") }, &[r#"[1] "a 1.2e+04 %""#]);
    prints(r! { sprintf("%*d", 3:4, 7L) }, &[r#"[1] "  7"  "   7""#]);
}
