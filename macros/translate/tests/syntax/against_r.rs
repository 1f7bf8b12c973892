//! The same verdict and the same tree as R's `parse()`. These need `Rscript`: run them with `--ignored`.

use crate::any_text::token_soup;
use crate::trees::show;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use rshape_translate::syntax::parse;
use std::path::Path;
use std::process::Command;

/// Compares the texts that `shown.R` reports on, and returns how many of them are R.
fn compare(arguments: &[&Path]) -> usize {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/syntax/shown.R");
    let output =
        Command::new("Rscript").arg(script).args(arguments).env("LC_ALL", "C.UTF-8").output().expect("Rscript");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let output = String::from_utf8(output.stdout).unwrap();
    let (mut valid, mut differing) = (0, Vec::new());
    for (text, theirs) in output.split_terminator('\x1e').map(|record| record.split_once('\x1f').unwrap()) {
        let ours =
            parse(text).map_or("refused".into(), |program| program.iter().map(show).collect::<Vec<_>>().join("\n"));
        valid += usize::from(theirs != "refused");
        if ours != theirs {
            let lines = ours.lines().zip(theirs.lines()).find(|(ours, theirs)| ours != theirs);
            differing.push(format!("{:?}: {lines:?}", text.chars().take(80).collect::<String>()));
        }
    }
    assert!(differing.is_empty(), "{} differ (ours, R's):\n{}", differing.len(), differing.join("\n"));
    valid
}

#[test]
#[ignore = "needs R"]
fn on_the_scripts_and_examples_that_ship_with_r() {
    let valid = compare(&[]);
    println!("{valid} scripts");
    assert!(valid > 500);
}

#[test]
#[ignore = "needs R"]
fn on_random_runs_of_tokens() {
    let (soup, mut runner) = (token_soup(), TestRunner::deterministic());
    let texts: Vec<String> = (0..100_000).map(|_| soup.new_tree(&mut runner).unwrap().current()).collect();
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("token-soup.txt");
    std::fs::write(&file, texts.join("\x1e")).unwrap();
    let valid = compare(&[&file]);
    println!("{valid} of {} are R", texts.len());
    assert!(valid > 1000);
}
