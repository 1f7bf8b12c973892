//! Where a script stands, and which files its paths mean.

use super::files::lying_at;
use super::{Definitions, Files, Package};
use crate::input::{Input, has_extension};
use crate::outcome::Failure;
use rshape_translate::signature::described::Descriptions;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The place of a script in its project.
#[derive(Clone)]
pub struct Surroundings<'a> {
    /// All the files of the run.
    pub files: &'a Files,
    /// Its absolute path, if it is a file.
    pub path: Option<PathBuf>,
    /// The package that it is in.
    pub package: Option<Arc<Package>>,
}

impl<'a> Surroundings<'a> {
    /// Those of `input`.
    pub fn of(input: &Input, files: &'a Files) -> Self {
        let path = if let Input::File(path) = input { lying_at(path) } else { None };
        Self { package: path.as_deref().and_then(|path| files.package(path.parent()?)), path, files }
    }

    fn folder(&self) -> &Path {
        self.path.as_deref().and_then(Path::parent).unwrap_or(&self.files.here)
    }

    /// The project's root.
    pub fn root(&self) -> PathBuf {
        self.files.root(self.folder())
    }

    /// What the signature files say.
    pub fn descriptions(&self) -> Result<Arc<Descriptions>, Failure> {
        self.files.descriptions(self.folder())
    }

    /// What the scripts near it define, if they may have run before it.
    pub fn predecessors(&self) -> Option<Arc<Definitions>> {
        self.path.as_deref().and_then(|path| self.files.neighbours(self.folder()).before(path, self.files))
    }

    /// The regular file inside the project that the script means by `written`. If that could be either of two, it is
    /// neither, except that a document is rendered in its own folder.
    pub fn find(&self, written: &Path) -> Option<PathBuf> {
        let root = self.root();
        let mut found =
            [self.folder(), &root, &self.files.here].into_iter().flat_map(|at| at.join(written).canonicalize());
        let first = found.next()?;
        let is_document = self.path.as_deref().is_some_and(|path| has_extension(path, &["rmd", "qmd"]));
        let is_sure = is_document && self.folder().join(written).exists() || found.all(|other| other == first);
        (is_sure && first.starts_with(&root) && first.is_file()).then_some(first)
    }
}
