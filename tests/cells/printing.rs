//! Layouts of `print`.

use crate::prints;
use rshape::r;

#[test]
fn vectors() {
    prints(r! { c(1e-8, 1, NA, -Inf) }, &["[1] 1e-08 1e+00    NA  -Inf"]);
    prints(r! { c("a\tb", NA, "q\"", "中文") }, &[r#"[1] "a\tb" NA     "q\""  "中文""#]);
    prints(
        r! { setNames(1:14 * 1000, strrep("n", 1:14 %% 7)) },
        &[
            "     n     nn    nnn   nnnn  nnnnn nnnnnn             n     nn    nnn   nnnn ",
            "  1000   2000   3000   4000   5000   6000   7000   8000   9000  10000  11000 ",
            " nnnnn nnnnnn        ",
            " 12000  13000  14000 ",
        ],
    );
    prints(r! { c(a = 1)[0] }, &["named numeric(0)"]);
}

#[test]
fn matrices() {
    prints(
        r! { matrix(c("a", NA, "ccccccc", "d"), 2) },
        &["     [,1] [,2]     ", r#"[1,] "a"  "ccccccc""#, r#"[2,] NA   "d"      "#],
    );
    prints(
        r! { matrix(c(1.5, 2, 1e10, 1e-10), 2, dimnames = list(c("a", NA), c("x", "y"))) },
        &["       x     y", "a    1.5 1e+10", "<NA> 2.0 1e-10"],
    );
    prints(
        r! { matrix(1:9, 9) },
        &[
            "      [,1]",
            " [1,]    1",
            " [2,]    2",
            " [3,]    3",
            " [4,]    4",
            " [5,]    5",
            " [6,]    6",
            " [7,]    7",
            " [8,]    8",
            " [9,]    9",
        ],
    );
    prints(
        r! { matrix(1:14 * 11111, 1) },
        &[
            "      [,1]  [,2]  [,3]  [,4]  [,5]  [,6]  [,7]  [,8]  [,9]  [,10]  [,11]  [,12]",
            "[1,] 11111 22222 33333 44444 55555 66666 77777 88888 99999 111110 122221 133332",
            "      [,13]  [,14]",
            "[1,] 144443 155554",
        ],
    );
}

#[test]
fn arrays() {
    prints(
        r! { array(c(1.5, 2, 300, 4), c(1, 2, 1, 2)) },
        &[
            ", , 1, 1",
            "",
            "     [,1] [,2]",
            "[1,]  1.5    2",
            "",
            ", , 1, 2",
            "",
            "     [,1] [,2]",
            "[1,]  300    4",
            "",
        ],
    );
    prints(
        r! { array(1:2, c(1, 1, 2), list("r", NULL, c("p", "q"))) },
        &[", , p", "", "  [,1]", "r    1", "", ", , q", "", "  [,1]", "r    2", ""],
    );
}

#[test]
fn nothing_to_show() {
    prints(r! { matrix(0, 0, 0) }, &["<0 x 0 matrix>"]);
    prints(r! { matrix(0, 0, 2) }, &["     [,1] [,2]"]);
    prints(r! { matrix(0, 2, 0) }, &["    ", "[1,]", "[2,]"]);
    prints(r! { array(0, c(2, 2, 0)) }, &["<2 x 2 x 0 array of double>", "     [,1] [,2]", "[1,]", "[2,]", ""]);
}
