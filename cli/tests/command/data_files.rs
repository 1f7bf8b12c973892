//! What `check` takes from the files that `read.csv` and its kin name.

use crate::support::{Answer, among};

const TABLE: &str = "id,full name,score\n1,secret,0.5\n2,hidden,1.5\n3,private,NA\n";

fn check(script: &str, table: &str, options: &[&str]) -> Answer {
    let files = [("p/.here", ""), ("p/s/a.R", script), ("p/data/d.csv", table), ("out.csv", table)];
    among(&files, &[&["check", "p/s/a.R"], options].concat())
}

/// The type that `explain` gives the last statement.
fn last_type(script: &str, table: &str) -> String {
    let answer = among(&[("a.R", script), ("d.csv", table)], &["explain", "a.R"]);
    answer.stdout.lines().last().unwrap().rsplit_once("# ").unwrap().1.to_owned()
}

#[test]
fn an_error_names_its_file_and_no_cell() {
    let script = "d <- read.csv('data/d.csv')\nx <- d$score\nx + 1:2\nd$full.name * 2\n1:2 + 1:3";
    let answer = check(script, TABLE, &["--format", "json"]);
    assert_eq!(answer.places(), [(3, 3), (4, 13), (5, 5)]);
    assert_eq!(answer.stdout.matches("this rests on the columns and rows that p").count(), 2);
    assert!(!["secret", "0.5"].iter().any(|cell| answer.stdout.contains(cell)));
    assert_eq!(check(script, TABLE, &["--format", "json", "--no-data-files"]).places(), [(5, 5)]);
}

#[test]
fn the_call_s_arguments_are_followed() {
    let wide = &*("1,".repeat(5000) + "1\n");
    for (script, table, expected) in [
        ("read.csv('d.csv')$id", TABLE, "integer[3]"),
        ("utils::read.csv(file = 'd.csv', F)$V1", TABLE, "character[4]"),
        ("read.csv('d.csv', nrows = 2, colClasses = c('numeric', NA, NA))$id", TABLE, "double[2]"),
        ("read.csv('d.csv', row.names = 1, check.names = FALSE)[[1]]", TABLE, "character[3]"),
        ("read.csv2('d.csv')$b", "a;b\r\n1;0,5\r\n", "double[1]"),
        ("read.table('d.csv', head = TRUE, skip = 1)$b", "title\na b\n1 T\n", "logical[1]"),
        ("f <- function(path) read.csv(path)\nf('d.csv')$id", TABLE, "integer[3]"),
        ("read.csv('d.csv', check.names = FALSE)$`\"); a`", "\"\"\"); a\",b`c\n1,2\n", "integer[1]"),
        ("read.csv('d.csv', FALSE)$V2", wide, "integer[1]"),
        ("read.csv('d.csv', skip = n)$id", TABLE, "unknown"),
    ] {
        assert_eq!(last_type(script, table), expected, "{script}");
    }
}

#[test]
fn a_file_that_may_differ_at_run_time_is_unknown() {
    let status = |read: &str| check(&format!("{read}$id + 1:2"), TABLE, &[]).status;
    assert_eq!(status("write.csv(x, 'e.csv'); read.csv(here::here('data', 'd.csv'))"), 1);
    for read in [
        "read.csv('absent.csv')",
        "read.csv('data')",
        "read.csv('../out.csv')",
        "setwd(x); read.csv('data/d.csv')",
        "write.csv(x, 'data/d.csv'); read.csv('data/d.csv')",
        "to <- 'data/d.csv'; download.file(x, to); read.csv(to)",
        "read.csv <- function(file) other(file); read.csv('data/d.csv')",
    ] {
        assert_eq!(status(read), 0, "{read}");
    }
    check("read.csv('data/d.csv')$id + 1:2", "id\n\"open\n\0\n1\n", &[]).says(0, "no faults");
}

#[test]
fn of_a_large_file_only_the_header_counts() {
    let table = format!("id,name\n{}", "1,a\n".repeat((8 << 20) / 4));
    let script = "d <- read.csv('data/d.csv')\nd$id + 1:3; d$name * 2\nd[, 'nmae']";
    assert_eq!(check(script, &table, &["--format", "json"]).places(), [(3, 2)]);
}
