//! Building the library with Cargo.

use super::Running;
use super::rustc::{Toolchain, missing};
use super::sources;
use crate::outcome::Failure;
use crate::progress;
use cargo_metadata::Message;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::Stdio;

/// How a call of Cargo ended.
enum Attempt {
    /// With the compiled files.
    Built(Vec<PathBuf>),
    /// Before it compiled anything, which is what happens when it lacks a crate.
    Unprepared(Failure),
}

/// Builds the library in `workspace`, and returns the compiled files of it and of its dependencies.
///
/// The lock file is the whole project's, and Cargo must cut it down to the library's part, which `--locked` forbids.
/// So the versions are compared afterwards.
pub fn build(toolchain: &Toolchain, workspace: &Path) -> Result<Vec<PathBuf>, Failure> {
    let unpack = || sources::unpack(workspace).map_err(Failure::cannot(format!("write to {}", workspace.display())));
    unpack()?;
    // Installing the command has usually fetched the pinned crates already.
    if let Attempt::Built(files) = cargo(toolchain, workspace, &["--offline"])?
        && sources::unpinned(workspace).is_empty()
    {
        return Ok(files);
    }
    unpack()?;
    let files = match cargo(toolchain, workspace, &[])? {
        Attempt::Built(files) => files,
        Attempt::Unprepared(failure) => {
            // With no network, the only crates at hand are those that the command was installed with.
            let _ = fs::remove_file(workspace.join("Cargo.lock"));
            let Attempt::Built(files) = cargo(toolchain, workspace, &["--offline"])? else { return Err(failure) };
            files
        }
    };
    let others = sources::unpinned(workspace);
    if !others.is_empty() {
        progress::announce(&format!("Cargo could not get the pinned versions, and used {}", others.join(", ")));
    }
    Ok(files)
}

fn cargo(toolchain: &Toolchain, workspace: &Path, extra: &[&str]) -> Result<Attempt, Failure> {
    let log = workspace.join("cargo.log");
    let mut cargo = toolchain.cargo();
    cargo.args(["build", "--quiet", "--lib", "--profile=command", "--message-format=json-render-diagnostics"]);
    cargo.args(extra).args(["--target", toolchain.field("host"), "--manifest-path"]).arg(workspace.join("Cargo.toml"));
    cargo.envs(["CARGO_TARGET_DIR", "CARGO_BUILD_BUILD_DIR"].map(|name| (name, workspace.join("target"))));
    cargo.stderr(File::create(&log).map_err(Failure::cannot(format!("write {}", log.display())))?);
    let mut child = Running::start_group(cargo.stdout(Stdio::piped())).map_err(|error| missing("cargo", error))?;

    let bar = progress::start_logged("building the library", 1);
    let (mut files, mut has_compiled) = (Vec::new(), false);
    for message in child.stdout.take().into_iter().flat_map(|pipe| Message::parse_stream(BufReader::new(pipe))) {
        has_compiled |= matches!(message, Ok(Message::BuildFinished(_)));
        if let Ok(Message::CompilerArtifact(artifact)) = message {
            bar.set_message(format!("compiled {}", artifact.target.name));
            // Newer versions of Cargo leave a crate's metadata out of its `rlib`, and keep it only in the `rmeta`.
            let is_library = |extension: &str| ["rlib", "rmeta", std::env::consts::DLL_EXTENSION].contains(&extension);
            let libraries = artifact.filenames.into_iter().filter(|file| file.extension().is_some_and(is_library));
            files.extend(libraries.map(PathBuf::from));
        }
    }
    if child.wait().is_ok_and(|status| status.success()) {
        return Ok(Attempt::Built(files));
    }
    let said = fs::read_to_string(&log).unwrap_or_default();
    let errors: Vec<&str> = said.lines().skip_while(|line| !line.starts_with("error")).take(30).collect();
    let failure = Failure::new(format!("cannot build rshape's library; Cargo says:\n{}", errors.join("\n")))
        .hint("the first use needs a linker (`cc`), and may need the network to fetch a few crates");
    if has_compiled { Err(failure) } else { Ok(Attempt::Unprepared(failure)) }
}
