//! Calling rustc on one file, against the library that Cargo has built.

use crate::process;
use cargo_metadata::Message;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

/// How far rustc goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// As far as `cargo check`.
    Check,
    /// To an executable.
    Build,
}

/// The compiled library, and the folder that holds its dependencies.
static LIBRARY: LazyLock<(PathBuf, PathBuf)> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--lib", "--package=rshape-conformance", "--message-format=json-render-diagnostics"]);
    let built = process::run(cargo.current_dir(env!("CARGO_MANIFEST_DIR")), 3600);
    assert_eq!(built.status, Some(0), "cannot build the library:\n{}", built.err);
    let library = Message::parse_stream(built.out.as_bytes()).find_map(|message| match message {
        Ok(Message::CompilerArtifact(artifact)) if artifact.target.name == "rshape" => {
            artifact.filenames.into_iter().find(|file| file.extension() == Some("rlib"))
        }
        _ => None,
    });
    let library = library.expect("Cargo names the library").into_std_path_buf();
    (library.clone(), library.with_file_name(""))
});

/// Compiles `main.rs` in `folder`. Gives the executable, or the errors; none at all means that rustc itself failed.
pub fn compile(folder: &Path, stage: Stage) -> Result<PathBuf, Vec<Diagnostic>> {
    let (library, dependencies) = &*LIBRARY;
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.current_dir(folder).args(["main.rs", "--edition=2024", "--error-format=json", "--cap-lints=allow"]);
    rustc.arg(format!("--extern=rshape={}", library.display())).arg(format!("-Ldependency={}", dependencies.display()));
    rustc.args(match stage {
        Stage::Check => &["--emit=metadata"][..],
        Stage::Build => &["-Cstrip=symbols", "-Ccodegen-units=1"],
    });
    let finished = process::run(&mut rustc, 1500);
    let messages = finished.err.lines().filter_map(|line| serde_json::from_str::<Diagnostic>(line).ok());
    match finished.status {
        Some(0) => Ok(folder.join("main").with_extension(env::consts::EXE_EXTENSION)),
        Some(1) => Err(messages.filter(|message| message.level == DiagnosticLevel::Error).collect()),
        _ => Err(Vec::new()),
    }
}
