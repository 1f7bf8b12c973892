//! `rshape.toml`.

use crate::support::{Answer, among, answer, command, folder};

/// Not R, so that each file that is read is named in the findings.
const BAD: &str = ")";

fn named(answer: &Answer) -> Vec<String> {
    let name = |found: &serde_json::Value| found["file"].as_str().unwrap().replace('\\', "/");
    answer.json()["diagnostics"].as_array().unwrap().iter().map(name).collect()
}

#[test]
fn the_nearest_settings_leave_paths_out_wherever_the_command_starts() {
    let project = folder(&[
        ("rshape.toml", "\u{feff}exclude = ['old', 'R/*.Rmd']\r\n"),
        ("R/a.R", BAD),
        ("R/b.Rmd", "```{r}\n)"),
        ("R/old/c.R", BAD),
        ("old/rshape.toml", ""),
        ("old/d.R", BAD),
        ("own/rshape.toml", "exclude = ['e.R']"),
        ("own/e.R", BAD),
        ("own/old/f.R", BAD),
    ]);
    let check = |within: &str, paths: &[&str]| {
        answer(command(&["check", "--format", "json"]).args(paths).current_dir(project.path().join(within)))
    };
    assert_eq!(named(&check("", &["."])), ["R/a.R", "own/old/f.R"]);
    assert_eq!(named(&check("R", &["."])), ["a.R"]);
    assert_eq!(named(&check("own", &["../R"])), ["../R/a.R"]);
    assert_eq!(named(&check("", &["old"])), ["old/d.R"]);
    assert_eq!(named(check("R", &["a.R", "old/c.R"]).says(2, "rshape.toml leaves out old/c.R")), ["a.R"]);
}

#[test]
fn leaving_out_every_script_is_no_failure() {
    let files = [("rshape.toml", "exclude = ['*.R']"), ("a.R", BAD)];
    among(&files, &["check", "a.R"]).says(0, "nothing to check");
    assert_eq!(among(&files, &["check", "--format", "json", "."]).says(0, "").json()["summary"]["files"], 0);
}

#[test]
fn a_mistake_in_the_settings_is_named_with_its_place() {
    for (settings, words) in [
        ("\nexlude = []", "rshape.toml:2:1: unknown field `exlude`, expected `exclude` or `signatures`"),
        ("exclude = 'old'", "rshape.toml:1:11: invalid type: string \"old\""),
        ("exclude = [\n  'a',\n  1,\n]", "rshape.toml:3:3: invalid type: integer `1`"),
        ("exclude = [old]", "rshape.toml:1:12: "),
        ("exclude = ['a',\n'[b']", "rshape.toml:2:1: the pattern \"[b\" is not valid"),
        ("exclude = ['../a']", "must stay within"),
        ("exclude = ['!a']", "cannot be taken back in"),
        ("exclude = ['R\\a.R']", "write `/` between folders"),
        ("exclude = ['']", "names no file"),
    ] {
        among(&[("rshape.toml", settings), ("a.R", "1")], &["check", "."]).says(2, words);
    }
}

#[test]
fn a_project_adds_its_own_signature_files() {
    let script = ("a.R", "other::halve(1:4) + 1:3");
    let lines = ("own.rsig", "package other\nhalve(x: numeric[n]) -> double[n]\n");
    let settings = ("rshape.toml", "signatures = ['own.rsig']");
    among(&[script, lines, settings], &["check", "."]).says(1, "lengths 4 and 3");
    among(&[script, lines], &["check", "."]).says(0, "no faults");
    among(&[script, settings], &["check", "."]).says(2, "rshape.toml:1:15: there is no signature file");
    among(&[script, settings, ("own.rsig", "package other\n)")], &["check", "."]).says(2, "own.rsig:2:1");
}

#[test]
fn a_script_that_another_runs_may_use_its_variables() {
    let (helper, defining) = (("lib/a.R", "f <- function() data[1, ]"), "data <- read()\n");
    among(&[helper, ("main.R", defining)], &["check", "lib"]).says(1, "not subsettable");
    among(&[helper, ("main.R", &format!("{defining}source('lib/a.R')"))], &["check", "lib"]).says(0, "no faults");
}
