//! What `rshape check` costs on a package of 15,000 lines, as ratios. Needs GNU time.
//!
//! `RSHAPE_RELEASED` may name a released command to compare with, and `RSHAPE` one to measure in place of this tree's.

#[expect(dead_code, reason = "only its measuring is shared")]
#[path = "../compile_time/project.rs"]
mod measuring;
mod package;

use measuring::{Cost, measure, median};
use std::env;
use std::path::Path;
use std::process::Command;
use std::time::UNIX_EPOCH;

/// The files of 60 lines, unless `RSHAPE_FILES` says how many.
const FILES: usize = 250;

fn row(what: &str, cost: Cost, peer: Cost) {
    let [time, memory] = [cost.seconds / peer.seconds, cost.memory / peer.memory];
    println!("| {what} | {time:.3} | {memory:.2} | {:.2} s and {:.2} s |", cost.seconds, peer.seconds);
}

fn built_command() -> String {
    let manifest = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("Cargo.toml");
    let target = manifest.with_file_name("target");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--quiet", "--release", "-p", "rshape-cli", "--manifest-path"]).arg(manifest);
    assert!(cargo.arg("--target-dir").arg(&target).status().is_ok_and(|status| status.success()), "the command builds");
    target.join("release/rshape").display().to_string()
}

fn main() {
    // Only `cargo bench` gives this flag.
    if env::args().all(|argument| argument != "--bench") {
        return;
    }
    let command = env::var("RSHAPE").unwrap_or_else(|_| built_command());
    let released = env::var("RSHAPE_RELEASED").ok();
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("made-package");
    let check = |command: &str, arguments: &[&str]| {
        let (cost, is_clean) = measure(command, &[&["check"], arguments].concat(), &root);
        assert!(is_clean, "{command} finds fault with {}", root.display());
        cost
    };
    let files = env::var("RSHAPE_FILES").map_or(FILES, |count| count.parse().expect("a number of files"));
    let salt = UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs());

    package::write(&root, files / 10, salt - 1);
    // Each command builds its library, if it must, before the clock starts.
    released.iter().chain([&command]).for_each(|command| _ = check(command, &["-e", "1"]));
    let tenth = check(&command, &["."]);
    package::write(&root, files, salt);
    let first = check(&command, &["."]);
    let second = median(3, || check(&command, &["."]));
    let (index, file) = (files / 3, package::code_file(files / 3));
    let changed = median(3, || {
        package::change(&root, index);
        check(&command, &["."])
    });
    let alone = median(3, || check(&command, &["--no-cache", &file]));

    println!("| Measure | Time | Memory | Times |\n|---|--:|--:|---|");
    if let Some(released) = &released {
        let whole = check(released, &["."]);
        row("First check, over the release's", first, whole);
        row("Second check, over the release's", second, whole);
    }
    row("Second check, over the first", second, first);
    row("One file changed, over that file's own check", changed, alone);
    row("Ten times the files", first, tenth);
}
