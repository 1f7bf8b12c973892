//! Finding rustc and Cargo.

use crate::outcome::Failure;
use cargo_metadata::semver::Version;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");

/// The rustc named by `RUSTC`, or else the one on the `PATH`, with the Cargo on the `PATH`.
pub struct Toolchain {
    /// The program to call as rustc.
    pub rustc: PathBuf,
    /// What `rustc -vV` prints.
    pub identity: String,
    /// Where the tools run. rustup chooses by folder, and a project being checked should not choose the compiler.
    folder: PathBuf,
}

impl Toolchain {
    /// Finds the toolchain that is in force in `folder`.
    pub fn find(folder: &Path) -> Result<Self, Failure> {
        let rustc = match std::env::var_os("RUSTC").filter(|name| !name.is_empty()).map(PathBuf::from) {
            Some(path) if path.components().count() > 1 => std::path::absolute(&path).unwrap_or(path),
            name => name.unwrap_or_else(|| "rustc".into()),
        };
        let mut toolchain = Self { rustc, identity: String::new(), folder: folder.to_owned() };
        let output = toolchain.rustc().arg("-vV").output().map_err(|error| missing("rustc", error))?;
        toolchain.identity = String::from_utf8_lossy(&output.stdout).into_owned();
        let minor = |version: &str| Version::parse(version).ok().map(|version| (version.major, version.minor));
        match minor(toolchain.field("release")) {
            None => Err(missing("rustc", String::from_utf8_lossy(&output.stderr).trim())),
            found if found < minor(&format!("{OLDEST}.0")) => {
                let message = format!("rshape needs Rust {OLDEST} or later, and found {}", toolchain.field("release"));
                Err(Failure::new(message).hint("run `rustup update`"))
            }
            Some(_) => Ok(toolchain),
        }
    }

    /// A line of the identity, such as `host` or `release`.
    pub fn field(&self, name: &str) -> &str {
        self.identity.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": ")).unwrap_or_default()
    }

    /// A call of rustc.
    pub fn rustc(&self) -> Command {
        self.command(&self.rustc)
    }

    /// A call of Cargo that uses this rustc, and none of the flags or wrappers meant for the user's own crates.
    pub fn cargo(&self) -> Command {
        let mut cargo = self.command(Path::new("cargo"));
        cargo.env("RUSTC", &self.rustc);
        cargo.envs(["CARGO_ENCODED_RUSTFLAGS", "RUSTC_WRAPPER", "RUSTC_WORKSPACE_WRAPPER"].map(|name| (name, "")));
        cargo
    }

    fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.folder).stdin(Stdio::null());
        command
    }
}

/// The failure to start `tool`.
pub fn missing(tool: &str, cause: impl std::fmt::Display) -> Failure {
    Failure::new(format!("rshape needs a Rust toolchain, and cannot run `{tool}`: {cause}"))
        .hint(format!("install Rust {OLDEST} or later from https://rustup.rs, and put rustc and cargo on the PATH"))
}
