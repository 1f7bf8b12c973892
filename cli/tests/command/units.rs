//! `source()`, `%>%` and skipped chunks.

use crate::support::{among, check_json};

#[test]
fn a_sourced_file_is_followed_and_named() {
    let files = [
        ("main.R", "source('lib/a.R')\nadd(1:2, three)"),
        ("lib/a.R", "source('main.R')\nif (TRUE) source(file.path('lib', 'b.R'))\nthree <- 1:3"),
        ("lib/b.R", "\nadd <- function(x, y) x + y"),
    ];
    assert_eq!(among(&files, &["check", "--format", "json", "main.R"]).trails(), ["lib/b.R:2 < main.R:2"]);
    among(&files, &["check", "--format", "github", "main.R"]).says(1, "file=lib/b.R,line=2").says(1, "2 of main.R");
    among(&files, &["explain", "main.R"]).says(1, "--> lib/b.R:2:25");
}

#[test]
fn a_file_that_may_not_be_the_one_sourced_is_not_followed() {
    let check = |call: &str| {
        let main = format!("{call}\nx + 1:3");
        let two = "x <- 1:2";
        let files =
            [("p/.here", ""), ("p/s/main.R", &main), ("p/a.R", two), ("p/b.R", two), ("p/s/b.R", two), ("c.R", two)];
        among(&files, &["check", "p/s/main.R"]).status
    };
    assert_eq!(check("source('a.R', echo = TRUE)"), 1);
    let calls = ["source('b.R')", "source('c.R')", "source('no.R')", "source('a.R', e)", "setwd(d); source('a.R')"];
    assert_eq!(calls.map(check), [0; 5]);
}

#[test]
fn magrittr_s_pipe_is_a_call() {
    let faulty = [
        "1:2 %>% rev %>% pmax(1:3)",
        "1:2 %>% base::rev() %>% `+`(1:3, .)",
        "1:3 %>% rep(length(.)) %>% `+`(1:2)",
        "1:2 %>% { . + 1:3 }",
        "1:2 %>% (function(x) x + 1:3)",
        "diag(2) %>% .[3, ]",
    ];
    let sound = ["2 %>% rep(1:3, .) + 1:6", "f <- . %>% rev %>% sum; f(1:2)", "1:2 %>% other(. + 1:3)"];
    let lines = check_json("a.R", [&faulty[..], &sound].concat().join("\n")).places();
    assert_eq!(lines.iter().map(|&(line, _)| line).collect::<Vec<_>>(), [1, 2, 3, 4, 5, 6]);
    check_json("a.R", "`%>%` <- function(a, b) 1\n1:2 %>% `+`(1:3)").says(0, "");
}

#[test]
fn a_skipped_chunk_is_listed() {
    among(&[("a.Rmd", "\n```{r eval = FALSE}\n1:2 + 1:3\n```")], &["check", "-v", "a.Rmd"]).says(
        0,
        "a.Rmd:2:1: not checked: a chunk that is skipped, because of the chunk option `eval = FALSE` on line 2",
    );
}
