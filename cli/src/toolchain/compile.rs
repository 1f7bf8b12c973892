//! One call of rustc against the cached library. Cargo would take longer than the check itself.

use super::cache::METADATA;
use super::rustc::missing;
use super::{Library, Running};
use crate::outcome::Failure;
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use std::ffi::OsString;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;

/// What rustc should make of a crate.
#[derive(Clone, Copy)]
pub enum Product<'a> {
    /// Only its errors.
    Errors,
    /// An executable at this path.
    Program(&'a Path),
}

/// How a call of rustc ended.
pub enum Compiled {
    /// With these errors: none if the crate compiles.
    Finished(Vec<Diagnostic>),
    /// It was stopped at the time limit.
    TimedOut,
}

impl Library {
    /// Compiles the crate whose root is the absolute path `source`, and which may use `rshape`.
    pub fn compile(&self, source: &Path, product: Product, limit: Duration) -> Result<Compiled, Failure> {
        // rustc shortens the types in a message to fit the width, and the types are the answer.
        let options = ["--json=diagnostic-short", "--diagnostic-width=1000000000", "-Copt-level=1"];
        self.call(source, product, limit, &options.map(OsString::from))
    }

    /// The same, with the errors drawn for a person, and paths that start at the folder of `source`.
    pub fn compile_for_reader(&self, source: &Path, product: Product, limit: Duration) -> Result<Compiled, Failure> {
        let folder = source.parent().unwrap_or(source).as_os_str();
        let remap = OsString::from_iter(["--remap-path-prefix=".as_ref(), folder, "=".as_ref()]);
        self.call(source, product, limit, &["--json=diagnostic-rendered-ansi".into(), remap])
    }

    fn call(
        &self,
        source: &Path,
        product: Product,
        limit: Duration,
        options: &[OsString],
    ) -> Result<Compiled, Failure> {
        let scratch = tempfile::tempdir().map_err(Failure::cannot("make a temporary folder"))?;
        let joined = |prefix: &str, path: &Path| OsString::from_iter([prefix.as_ref(), path.as_os_str()]);
        let mut rustc = self.toolchain.rustc();
        rustc.arg(source).args(["--edition=2024", "--crate-name=script", "--cap-lints=allow", "--error-format=json"]);
        rustc.args(options);
        let library = ["librshape.rlib", METADATA].map(|name| self.folder.join(name));
        rustc.args(library.iter().filter(|file| file.exists()).map(|file| joined("--extern=rshape=", file)));
        rustc.arg(joined("-Ldependency=", &self.folder));
        match product {
            Product::Errors => rustc.args(["--crate-type=lib", "--emit=metadata", "--out-dir"]).arg(scratch.path()),
            Product::Program(path) => rustc.args(["-Clto=off", "-Cstrip=symbols", "-o"]).arg(path),
        };
        let mut child = Running::start(rustc.stdout(Stdio::null()).stderr(Stdio::piped()))
            .map_err(|error| missing("rustc", error))?;

        let (pipe, (sender, receiver)) = (child.stderr.take(), mpsc::channel());
        std::thread::spawn(move || sender.send(pipe.map(|pipe| read(BufReader::new(pipe))).unwrap_or_default()));
        let answer = receiver.recv_timeout(limit);
        if answer.is_err() {
            let _ = child.kill();
        }
        let status = child.wait().map_err(Failure::cannot("wait for rustc"))?;
        match answer {
            Err(_) => Ok(Compiled::TimedOut),
            Ok((errors, _)) if status.code() == Some(i32::from(!errors.is_empty())) => Ok(Compiled::Finished(errors)),
            Ok((_, remark)) => Err(Failure::new(format!("rustc failed ({status}) {remark}").trim_end())),
        }
    }
}

/// The errors among rustc's messages, and its first line that is not JSON.
fn read(output: impl BufRead) -> (Vec<Diagnostic>, String) {
    let (mut errors, mut remark) = (Vec::new(), String::new());
    for line in output.lines().map_while(Result::ok) {
        match serde_json::from_str::<Diagnostic>(&line) {
            Ok(message) if message.message.starts_with("aborting due to") => {}
            Ok(message) => errors.extend((message.level == DiagnosticLevel::Error).then_some(message)),
            Err(_) if remark.is_empty() => remark = line,
            Err(_) => {}
        }
    }
    (errors, remark)
}
