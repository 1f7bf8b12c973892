//! Building the library with Cargo.

use super::rustc::{Toolchain, missing};
use super::sources;
use crate::outcome::Failure;
use crate::progress;
use cargo_metadata::Message;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::Stdio;

/// Builds the library in `workspace`, and returns the compiled files of it and of its dependencies.
pub fn build(toolchain: &Toolchain, workspace: &Path) -> Result<Vec<PathBuf>, Failure> {
    sources::unpack(workspace).map_err(Failure::cannot(format!("write to {}", workspace.display())))?;
    // Installing the command has usually fetched the pinned crates already.
    cargo(toolchain, workspace, &["--offline"]).or_else(|_| cargo(toolchain, workspace, &[])).or_else(|failure| {
        // With no network, the versions that the command was installed with will do.
        let _ = fs::remove_file(workspace.join("Cargo.lock"));
        cargo(toolchain, workspace, &["--offline"]).map_err(|_| failure)
    })
}

fn cargo(toolchain: &Toolchain, workspace: &Path, extra: &[&str]) -> Result<Vec<PathBuf>, Failure> {
    let log = workspace.join("cargo.log");
    let mut cargo = toolchain.cargo();
    cargo.args(["build", "--quiet", "--lib", "--profile=command", "--message-format=json-render-diagnostics"]);
    cargo.args(extra).args(["--target", toolchain.field("host"), "--manifest-path"]).arg(workspace.join("Cargo.toml"));
    cargo.envs(["CARGO_TARGET_DIR", "CARGO_BUILD_BUILD_DIR"].map(|name| (name, workspace.join("target"))));
    cargo.stderr(File::create(&log).map_err(Failure::cannot(format!("write {}", log.display())))?);
    let mut child = cargo.stdout(Stdio::piped()).spawn().map_err(|error| missing("cargo", error))?;

    let bar = progress::start("building the library", 1);
    let mut files = Vec::new();
    for message in child.stdout.take().into_iter().flat_map(|pipe| Message::parse_stream(BufReader::new(pipe))) {
        if let Ok(Message::CompilerArtifact(artifact)) = message {
            bar.set_message(format!("compiled {}", artifact.target.name));
            let is_library = |extension: &str| ["rlib", std::env::consts::DLL_EXTENSION].contains(&extension);
            let libraries = artifact.filenames.into_iter().filter(|file| file.extension().is_some_and(is_library));
            files.extend(libraries.map(PathBuf::from));
        }
    }
    if child.wait().is_ok_and(|status| status.success()) {
        return Ok(files);
    }
    let said = fs::read_to_string(&log).unwrap_or_default();
    let errors: Vec<&str> = said.lines().skip_while(|line| !line.starts_with("error")).take(30).collect();
    Err(Failure::new(format!("cannot build rshape's library; Cargo says:\n{}", errors.join("\n")))
        .hint("the first use needs a linker (`cc`), and may need the network to fetch a few crates"))
}
