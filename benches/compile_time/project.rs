//! A scratch crate with one dependency, and what Cargo costs on it.

use std::path::{Path, PathBuf};
use std::process::Command;

/// What one command cost.
#[derive(Clone, Copy)]
pub struct Cost {
    /// Wall-clock seconds.
    pub seconds: f64,
    /// The peak memory of its largest process, in KiB.
    pub memory: f64,
}

/// Runs a command under GNU time, and says whether it succeeded.
pub fn measure(program: &str, arguments: &[&str], folder: &Path) -> (Cost, bool) {
    let report = folder.join("memory");
    let mut command = Command::new("time");
    command.args(["-f", "%M", "-o"]).arg(&report).arg(program).args(arguments).current_dir(folder);
    command.env("CARGO_INCREMENTAL", "0").env_remove("CARGO_TARGET_DIR");
    let start = std::time::Instant::now();
    let output = command.output().expect("GNU time is installed");
    let seconds = start.elapsed().as_secs_f64();
    let memory = std::fs::read_to_string(report).ok().and_then(|text| text.lines().last()?.parse().ok());
    (Cost { seconds, memory: memory.expect("GNU time reports memory") }, output.status.success())
}

/// The median of some runs, by time.
pub fn median(runs: usize, run: impl FnMut() -> Cost) -> Cost {
    let mut costs: Vec<Cost> = std::iter::repeat_with(run).take(runs).collect();
    costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    costs[runs / 2]
}

/// The pair whose ratio of times is the median.
pub fn median_pair(mut pairs: Vec<(Cost, Cost)>) -> (Cost, Cost) {
    pairs.sort_by(|(a, b), (c, d)| (a.seconds / b.seconds).total_cmp(&(c.seconds / d.seconds)));
    pairs[pairs.len() / 2]
}

/// The crate.
pub struct Project(pub PathBuf);

impl Project {
    /// Writes the crate and fetches its `dependency`, a line of a manifest.
    pub fn new(name: &str, dependency: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("uses-{name}"));
        std::fs::create_dir_all(folder.join("src")).expect("the folder can be made");
        let manifest =
            format!("[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n");
        std::fs::write(folder.join("Cargo.toml"), manifest).expect("the folder is writable");
        let project = Self(folder);
        project.cargo("fetch", "", true);
        project
    }

    fn cargo(&self, verb: &str, body: &str, succeeds: bool) -> Cost {
        std::fs::write(self.0.join("src/main.rs"), format!("fn main() {{\n{body}\n}}\n"))
            .expect("the folder is writable");
        let (cost, succeeded) = measure(env!("CARGO"), &[verb], &self.0);
        assert_eq!(succeeded, succeeds, "cargo {verb} in {}", self.0.display());
        cost
    }

    /// `cargo build` from nothing.
    pub fn cold_build(&self) -> Cost {
        self.cargo("clean", "", true);
        self.cargo("build", "", true)
    }

    /// `cargo check` of a `main` with this body, once the dependency is checked.
    pub fn check(&self, body: &str, compiles: bool) -> Cost {
        self.cargo("check", "", true);
        median(5, || self.cargo("check", body, compiles))
    }

    /// The same here and in `peer` by turns, since a machine's speed drifts. Gives the pair with the median ratio.
    pub fn check_beside(&self, peer: &Self, body: &str) -> (Cost, Cost) {
        let both = |body: &str| (self.cargo("check", body, true), peer.cargo("check", body, true));
        both("");
        median_pair([(); 9].map(|()| both(body)).into())
    }
}
