//! Calling rustc on one file, against the library that Cargo has built.

use crate::process;
use cargo_metadata::Message;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use std::collections::BTreeSet;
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

/// The arguments that tell rustc of the compiled library and its dependencies.
static LIBRARY: LazyLock<BTreeSet<String>> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    // These flags choose the features that `cargo test --workspace` does, so that the library is not built again.
    cargo.args(["build", "--workspace", "--test=rules", "--message-format=json-render-diagnostics"]);
    let built = process::run(cargo.current_dir(env!("CARGO_MANIFEST_DIR")), 3600);
    assert_eq!(built.status, Some(0), "cannot build the library:\n{}", built.err);
    let mut arguments = BTreeSet::new();
    for message in Message::parse_stream(built.out.as_bytes()) {
        let Ok(Message::CompilerArtifact(artifact)) = message else { continue };
        for file in artifact.filenames {
            arguments.extend(file.parent().map(|folder| format!("-Ldependency={folder}")));
            // Newer versions of Cargo keep a crate's metadata only in its `rmeta`, so both files are named.
            arguments.extend((artifact.target.name == "rshape").then(|| format!("--extern=rshape={file}")));
        }
    }
    arguments
});

/// Compiles `main.rs` in `folder`. Gives the executable, or the errors; none at all means that rustc itself failed.
pub fn compile(folder: &Path, stage: Stage) -> Result<PathBuf, Vec<Diagnostic>> {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.current_dir(folder).args(["main.rs", "--edition=2024", "--error-format=json", "--cap-lints=allow"]);
    rustc.args(&*LIBRARY);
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
