//! Generated functions with signatures: "proved" and "refuted" against live R.

use crate::support::{answer, command, folder};
use std::path::Path;
use std::process::Command;

fn rscript(folder: &Path, arguments: &[&str]) -> String {
    let ended = answer(Command::new("Rscript").args(arguments).current_dir(folder));
    assert_eq!(ended.status, 0, "{}", ended.stderr);
    ended.stdout
}

/// `RSHAPE_PROOFS="FIRST_SEED COUNT"` runs other functions.
#[test]
#[ignore = "needs Rscript"]
fn verdicts_agree_with_r() {
    let folder = folder(&[
        ("common.R", include_str!("../proofs/common.R")),
        ("generate.R", include_str!("../proofs/generate.R")),
        ("judge.R", include_str!("../proofs/judge.R")),
    ]);
    let (folder, seeds) = (folder.path(), std::env::var("RSHAPE_PROOFS").unwrap_or("1 40".to_owned()));
    std::fs::create_dir(folder.join("cases")).unwrap();
    rscript(folder, &["generate.R"].into_iter().chain(seeds.split(' ')).collect::<Vec<_>>());

    let report = answer(command(&["check", "--format", "json", "cases"]).current_dir(folder)).json();
    let signatures = report["signatures"].as_array().unwrap();
    let line = |signature: &serde_json::Value| {
        let ([file, verdict], sizes) =
            (["file", "verdict"].map(|field| signature[field].as_str().unwrap()), &signature["sizes"]);
        format!("{file} {verdict} {} {} {}\n", sizes["n"], sizes["p"], sizes["k"])
    };
    std::fs::write(folder.join("verdicts"), signatures.iter().map(line).collect::<String>()).unwrap();
    assert_eq!(rscript(folder, &["judge.R"]), "");

    let count = |verdict: &str| signatures.iter().filter(|signature| signature["verdict"] == verdict).count();
    let [proved, refuted, open] = ["proved", "refuted", "open"].map(count);
    println!("{proved} proved, {refuted} refuted, {open} open");
    assert!(proved > open && refuted > 0);
}
