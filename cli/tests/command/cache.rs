//! The cache under stress. A stand-in for Cargo hands over the files of the shared cache, so that a build is instant.

use crate::support::{Answer, UNEVEN, answer, command, folder, rshape, shared_cache, shell_script};
use serde_json::json;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use tempfile::TempDir;

const CHECK: &[&str] = &["check", "-e", "1:3 + 1:2"];

/// A cache of its own, and the stand-in, which waits for the file `go` and adds a line to `builds`.
struct Sandbox(TempDir);

impl Sandbox {
    fn new() -> Self {
        rshape(CHECK).says(1, UNEVEN);
        let files = entries(&library(&shared_cache()));
        let artifact = json!({
            "reason": "compiler-artifact", "package_id": "rshape", "features": [], "filenames": files, "fresh": true,
            "target": { "name": "rshape", "kind": ["lib"], "src_path": "lib.rs" },
            "profile": { "opt_level": "1", "debug_assertions": false, "overflow_checks": false, "test": false },
        });
        let sandbox = Self(folder(&[("artifact", format!("{artifact}\n")), ("go", String::new())]));
        let wait = "while [ -f artifact ] && [ ! -f go ]; do sleep 0.05; done";
        sandbox.tool("cargo", &format!("cd \"$SANDBOX\"; {wait}; cat artifact && echo >> builds"));
        sandbox
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn tool(&self, name: &str, script: &str) {
        shell_script(&self.path(name), script);
    }

    fn check(&self) -> Command {
        let (mut check, path) = (command(CHECK), std::env::var("PATH").unwrap());
        check.env("PATH", format!("{}:{path}", self.0.path().display())).env("SANDBOX", self.0.path());
        check.env("RSHAPE_CACHE_DIR", self.path("my cache")).env_remove("RUSTC");
        check
    }

    /// Starts a check that cannot finish building, and waits until it says `words`.
    fn start(&self, words: &str) -> Child {
        let _ = fs::remove_file(self.path("go"));
        let mut child = self.check().stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let first = BufReader::new(child.stderr.as_mut().unwrap()).lines().next().unwrap().unwrap();
        assert!(first.contains(words), "{first}");
        child
    }

    fn builds(&self) -> usize {
        fs::read(self.path("builds")).unwrap().len()
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// The library that was used last.
fn library(cache: &Path) -> PathBuf {
    let used = |home: &PathBuf| fs::metadata(home.join("lock")).and_then(|lock| lock.modified()).ok();
    entries(cache).into_iter().max_by_key(used).unwrap().join("lib")
}

#[test]
fn two_runs_at_once_build_once() {
    let sandbox = Sandbox::new();
    let runs = [sandbox.start("building the library once"), sandbox.start("waiting for another rshape")];
    fs::write(sandbox.path("go"), "").unwrap();
    for run in runs {
        Answer::from(run.wait_with_output().unwrap()).says(1, UNEVEN);
    }
    assert_eq!(answer(&mut sandbox.check()).says(1, UNEVEN).stderr, "");
    assert_eq!(sandbox.builds(), 1);
}

#[test]
fn an_interrupted_build_or_a_damaged_cache_is_built_again() {
    let sandbox = Sandbox::new();
    let mut interrupted = sandbox.start("building the library once");
    interrupted.kill().unwrap();
    interrupted.wait().unwrap();
    fs::write(sandbox.path("go"), "").unwrap();
    answer(&mut sandbox.check()).says(1, UNEVEN).says(1, "building the library");
    fs::write(library(&sandbox.path("my cache")).join("librshape.rlib"), "cut short").unwrap();
    answer(&mut sandbox.check()).says(1, UNEVEN).says(1, "building the library");
}

#[test]
fn another_toolchain_gets_its_own_library() {
    let sandbox = Sandbox::new();
    answer(&mut sandbox.check()).says(1, UNEVEN);
    sandbox.tool("newer", "[ \"$1\" = -vV ] && echo 'build: other'; exec rustc \"$@\"");
    answer(sandbox.check().env("RUSTC", sandbox.path("newer"))).says(1, UNEVEN);
    answer(&mut sandbox.check()).says(1, UNEVEN);
    assert_eq!(sandbox.builds(), 2);
    sandbox.tool("older", "echo 'release: 1.70.0'");
    answer(sandbox.check().env("RUSTC", sandbox.path("older"))).says(2, "found 1.70.0").says(2, "rustup update");
}

#[test]
fn the_library_s_metadata_is_kept_and_given_to_rustc() {
    let sandbox = Sandbox::new();
    sandbox.tool("spy", "echo \"$@\" > \"$SANDBOX/arguments\"; exec rustc \"$@\"");
    answer(sandbox.check().env("RUSTC", sandbox.path("spy"))).says(1, UNEVEN);
    let kept = library(&sandbox.path("my cache"));
    let given = fs::read_to_string(sandbox.path("arguments")).unwrap();
    assert!(given.contains(&format!("--extern=rshape={}", kept.join("librshape.rmeta").display())), "{given}");
    let is_typenum =
        |file: &PathBuf| file.to_str().is_some_and(|name| name.contains("libtypenum") && name.ends_with(".rmeta"));
    assert!(entries(&kept).iter().any(is_typenum));
}

/// The start of a stand-in for Cargo. It notes in `calls` whether it is offline, and whether `$lock` has the pins.
const NOTE_CALL: &str = r#"
    for manifest; do :; done; lock=${manifest%toml}lock; cd "$SANDBOX"
    case "$*" in *--offline*) network=offline;; *) network=online;; esac
    grep -qs '"typenum"' "$lock" && echo $network pinned >> calls || echo $network free >> calls
    drift() { printf '[[package]]\nname = "csv"\nversion = "1.99.0"\nsource = "registry"\n' > "$lock"; }
"#;

#[test]
fn real_cargo_keeps_the_pinned_versions() {
    let sandbox = Sandbox::new();
    let resolve = format!("'{}' tree --offline --manifest-path \"$manifest\" > tree", env!("CARGO"));
    sandbox.tool("cargo", &format!("{NOTE_CALL} {resolve} && cat artifact"));
    answer(&mut sandbox.check()).says(1, UNEVEN);
    let (tree, lock) = (fs::read_to_string(sandbox.path("tree")).unwrap(), include_str!("../../../Cargo.lock"));
    let crates = tree.lines().filter_map(|line| line.split_once("── ")?.1.split_once(" v"));
    let entry =
        |(name, rest): (&str, &str)| format!("name = {name:?}\nversion = {:?}", rest.split(' ').next().unwrap());
    assert!(tree.contains("typenum") && crates.map(entry).all(|entry| lock.contains(&entry)), "{tree}");
}

#[test]
fn other_versions_than_the_pinned_are_the_last_resort_and_are_named() {
    let finished = r#"echo '{"reason": "build-finished", "success": false}'"#;
    for (cargo, calls, status, words) in [
        ("[ $network = offline ] && drift; cat artifact", "offline pinned\nonline pinned\n", 1, UNEVEN),
        (
            "[ -f \"$lock\" ] && exit 101; drift; cat artifact",
            "offline pinned\nonline pinned\noffline free\n",
            1,
            "could not get the pinned versions, and used csv 1.99.0",
        ),
        (&format!("{finished}; echo 'error: no room' >&2; exit 101"), "offline pinned\n", 2, "no room"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.tool("cargo", &format!("{NOTE_CALL} {cargo}"));
        answer(&mut sandbox.check()).says(status, words);
        assert_eq!(fs::read_to_string(sandbox.path("calls")).unwrap(), calls);
    }
}

#[test]
fn a_long_build_writes_its_progress_to_a_log() {
    let sandbox = Sandbox::new();
    let mut run = sandbox.start("building the library once");
    let next = BufReader::new(run.stderr.as_mut().unwrap()).lines().next().unwrap().unwrap();
    assert!(next.starts_with("rshape: building the library (") && next.ends_with(" s)"), "{next}");
    fs::write(sandbox.path("go"), "").unwrap();
    Answer::from(run.wait_with_output().unwrap()).says(1, UNEVEN);
}

#[test]
fn a_failed_build_says_why() {
    let sandbox = Sandbox::new();
    sandbox.tool("cargo", "echo 'error: linker `cc` not found' >&2; exit 101");
    answer(&mut sandbox.check()).says(2, "linker `cc` not found");
}

#[test]
fn without_a_toolchain_or_a_cache_it_says_what_to_do() {
    answer(command(CHECK).env("PATH", "").env_remove("RUSTC"))
        .says(2, "install Rust 1.95 or later from https://rustup.rs");
    let taken = folder(&[("file", "")]);
    answer(command(CHECK).env("RSHAPE_CACHE_DIR", taken.path().join("file"))).says(2, "set RSHAPE_CACHE_DIR");
}
