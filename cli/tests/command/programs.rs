//! Mistakes that R users reported, each with its mended twin. `index.tsv` says which of them `check` must find.

use crate::support::{Answer, answer, command};
use std::path::Path;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/programs");

/// The name of each program whose row has `value` in `column`.
fn programs(column: usize, value: &str) -> Vec<&'static str> {
    let rows = include_str!("../programs/index.tsv").lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>());
    rows.filter(|row| row[column] == value).map(|row| row[0]).collect()
}

fn rshape(verb: &str, file: &str) -> Answer {
    answer(command(&[verb, file]).current_dir(FOLDER))
}

#[test]
fn check_passes_the_mended_programs() {
    for name in [programs(1, "check"), programs(1, "run")].concat() {
        rshape("check", &format!("{name}.good.R")).says(0, "no faults");
    }
}

#[test]
fn check_finds_the_mistakes_of_known_shapes() {
    for name in programs(1, "check") {
        rshape("check", &format!("{name}.bad.R")).says(1, &format!("--> {name}.bad.R:"));
    }
}

#[test]
fn run_prints_what_r_prints() {
    for name in programs(2, "yes") {
        let expected = std::fs::read_to_string(Path::new(FOLDER).join(format!("{name}.out"))).unwrap();
        assert_eq!(rshape("run", &format!("{name}.good.R")).says(0, "").stdout, expected, "{name}");
    }
}

#[test]
fn run_finds_the_other_mistakes() {
    for name in programs(1, "run").into_iter().filter(|name| programs(2, "yes").contains(name)) {
        rshape("run", &format!("{name}.bad.R")).says(1, &format!("--> {name}.bad.R:"));
    }
}
