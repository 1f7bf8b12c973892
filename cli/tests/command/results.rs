//! Results that are kept from one check to the next, and scripts that share a call of rustc.

use crate::support::{Answer, UNEVEN, answer, command, folder, rshape, shell_script};
use std::fs;
use tempfile::TempDir;

/// Checks the folder with a rustc that first runs `before`, and says how often that was called.
fn check(project: &TempDir, before: &str, options: &[&str]) -> (Answer, usize) {
    let (spy, calls) = (project.path().join("spy"), project.path().join("calls"));
    let note = format!("[ \"$1\" = -vV ] || {{ echo >> '{}'; {before}\n}}", calls.display());
    shell_script(&spy, &format!("{note}; exec rustc \"$@\""));
    fs::write(&calls, "").unwrap();
    let answer = answer(command(&["check", "."]).args(options).env("RUSTC", spy).current_dir(project.path()));
    (answer, fs::read_to_string(calls).unwrap().len())
}

#[test]
fn rustc_is_asked_again_only_when_its_question_changes() {
    rshape(&["check", "-e", "1"]).says(0, "");
    let project = folder(&[("a.R", "source('b.txt'); f(1:2)")]);
    // No earlier run of this test has asked about a function of this name.
    let unique = project.path().file_name().unwrap().to_str().unwrap();
    let define = |text: &str| fs::write(project.path().join("b.txt"), format!("{text}\nf <- {unique}")).unwrap();
    define(&format!("{unique} <- function(x) x + 1:3"));
    assert_eq!(check(&project, "", &[]).1, 1);
    define(&format!("\n{unique} <- function(x) x + 1:3"));
    let (again, calls) = check(&project, "", &[]);
    assert_eq!((again.says(1, UNEVEN).says(1, "b.txt:2:").status, calls), (1, 0));
    assert_eq!(check(&project, "", &["--no-cache"]).1, 1);
    define(&format!("{unique} <- function(x) x + 1:4"));
    check(&project, "", &[]).0.says(0, "no faults");
}

#[test]
fn scripts_share_a_call_and_one_that_upsets_rustc_spares_the_others() {
    rshape(&["check", "-e", "1"]).says(0, "");
    let cores = std::thread::available_parallelism().unwrap().get();
    let names: Vec<String> = (0..2 * cores + 2).map(|index| format!("s{index}.R")).collect();
    let mut files: Vec<(&str, &str)> = names.iter().map(|name| (&**name, "1:2 + 1:3")).collect();
    files[0].1 = "upsetting <- function() 1";
    let (project, faults) = (folder(&files), format!("{} faults", names.len() - 1));
    let (answer, calls) = check(&project, "", &["--no-cache"]);
    assert!(answer.says(1, &faults).status == 1 && calls <= cores, "{calls} calls");
    let crash = "grep -qr upsetting \"$(dirname \"$1\")\" && exit 101";
    check(&project, crash, &["--no-cache"]).0.says(2, &faults).says(2, "Could not be checked: s0.R\n");
}

#[test]
fn a_clean_script_is_judged_again_when_the_project_around_it_changes() {
    let project = folder(&[("lib/a.R", "f <- function() data[1, ]"), ("main.R", "data <- g(); source('lib/a.R')")]);
    let check = || answer(command(&["check", "-v", "lib"]).current_dir(project.path()));
    assert_eq!(check().says(0, "not checked").stdout, check().stdout);
    fs::write(project.path().join("main.R"), "source('lib/a.R')").unwrap();
    check().says(1, "not subsettable");
}
