//! Many small crates as the modules of one, since starting rustc costs more than checking a short script.

use super::{Compiled, Library, Product};
use crate::outcome::Failure;
use cargo_metadata::diagnostic::Diagnostic;
use std::path::Path;
use std::time::Duration;
use std::{fs, io};

/// What rustc said of one crate.
#[derive(Clone)]
pub enum Answer {
    /// The headline of each error: none if it compiles.
    Errors(Vec<String>),
    /// Nothing within the time limit.
    TimedOut,
    /// It did not run to its end.
    Failed(Failure),
}

impl Answer {
    /// The errors, if rustc did all its work, and so would say the same again.
    pub fn settled(&self) -> Option<&[String]> {
        let Self::Errors(errors) = self else { return None };
        errors.iter().all(|error| is_asked_for(error)).then_some(errors)
    }
}

impl From<Result<Compiled, Failure>> for Answer {
    fn from(compiled: Result<Compiled, Failure>) -> Self {
        match compiled {
            Ok(Compiled::Finished(errors)) => Self::Errors(errors.into_iter().map(|error| error.message).collect()),
            Ok(Compiled::TimedOut) => Self::TimedOut,
            Err(failure) => Self::Failed(failure),
        }
    }
}

/// Whether generated Rust asks for this error. Any other may have kept rustc from its work on the rest.
fn is_asked_for(message: &str) -> bool {
    message.starts_with("rshape-")
}

impl Library {
    /// The answer for each of the crates in `sources`. One that upsets rustc costs the others only time.
    pub fn compile_all(&self, sources: &[&str], limit: Duration) -> Vec<Answer> {
        let compiled = self.compile_together(sources, limit);
        if sources.len() == 1 {
            return vec![compiled.into()];
        }
        let size = match compiled {
            Ok(Compiled::Finished(errors)) => match sort(errors, sources.len()) {
                Some(answers) => return answers,
                None => sources.len().div_ceil(4),
            },
            // Each part could take the whole limit again.
            _ => 1,
        };
        sources.chunks(size).flat_map(|part| self.compile_all(part, limit)).collect()
    }

    fn compile_together(&self, sources: &[&str], limit: Duration) -> Result<Compiled, Failure> {
        let folder = tempfile::tempdir().map_err(Failure::cannot("make a temporary folder"))?;
        let root = folder.path().join("all.rs");
        write(&root, sources).map_err(Failure::cannot("write a temporary file"))?;
        self.compile(&root, Product::Errors, limit)
    }
}

fn write(root: &Path, sources: &[&str]) -> io::Result<()> {
    // In a module, this attribute of each crate has no effect.
    let mut modules = String::from("#![recursion_limit = \"1024\"]\n");
    for (index, source) in sources.iter().enumerate() {
        fs::write(root.with_file_name(format!("unit{index}.rs")), source)?;
        modules += &format!("mod unit{index};\n");
    }
    fs::write(root, modules)
}

/// The errors by their module, if each was asked for.
fn sort(errors: Vec<Diagnostic>, count: usize) -> Option<Vec<Answer>> {
    let mut sorted = vec![Vec::new(); count];
    for error in errors {
        let file = &error.spans.iter().find(|span| span.is_primary && is_asked_for(&error.message))?.file_name;
        let index: usize = Path::new(file).file_stem()?.to_str()?.strip_prefix("unit")?.parse().ok()?;
        sorted.get_mut(index)?.push(error.message);
    }
    Some(sorted.into_iter().map(Answer::Errors).collect())
}
