//! An R package: one namespace for all of `R/`, and the callers around it.

use super::namespace::{Namespace, field};
use super::{Definitions, Files};
use crate::input::has_extension;
use rshape_translate::base;
use std::path::{Path, PathBuf};

/// How a script sees the package that it is in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// It is in `R/`.
    Member,
    /// It is a test of testthat's, which runs inside the namespace.
    Test,
    /// It is an example or a demo, for which the package is attached.
    Example,
    /// It sees the package only through `library()` or `::`.
    Outside,
}

/// A package's sources.
pub struct Package {
    /// Its name.
    pub name: String,
    /// Its imports and exports.
    pub namespace: Namespace,
    /// What `R/` and `data/` define.
    pub definitions: Definitions,
    /// What testthat's helper files define for the tests.
    pub helpers: Definitions,
    root: PathBuf,
}

impl Package {
    /// The package in the folder `root`, if its `DESCRIPTION` is that of one.
    pub fn read(root: &Path, files: &Files) -> Option<Self> {
        let description = files.script(&root.join("DESCRIPTION"))?;
        let name = description.at(field(&description, "Package")?).trim().to_owned();
        let namespace = Namespace::read(files.script(&root.join("NAMESPACE")).as_ref(), &description);
        let (mut definitions, mut helpers) = (Definitions::default(), Definitions::default());
        let code =
            |folder: &str| listed(&root.join(folder)).into_iter().filter(|path| has_extension(path, &["r", "s", "q"]));
        for path in ["R", "R/unix", "R/windows"].into_iter().flat_map(code) {
            match files.script(&path) {
                Some(file) => definitions.add(&file, !files.is_left_out(&path)),
                None => definitions.is_partial = true,
            }
        }
        definitions.is_partial |= root.join("R/sysdata.rda").exists();
        let data = listed(&root.join("data"));
        let data = data.iter().filter_map(|path| path.file_stem()?.to_str());
        let hiding = namespace.imported.iter().map(|(name, _)| &**name).filter(|name| base::find(name).is_some());
        for name in data.chain(hiding) {
            if !definitions.has(name) {
                definitions.add_unknown(name);
            }
        }
        let is_helper =
            |path: &PathBuf| path.file_name().is_some_and(|name| !name.to_string_lossy().starts_with("test"));
        code("tests/testthat")
            .filter(is_helper)
            .filter_map(|path| files.script(&path))
            .for_each(|file| helpers.add(&file, false));
        Some(Self { name, namespace, definitions, helpers, root: root.to_owned() })
    }

    /// How the script at the absolute `path` sees the package.
    pub fn standing(&self, path: &Path) -> Standing {
        let folder = path.parent().and_then(|folder| folder.strip_prefix(&self.root).ok()).unwrap_or(path);
        let is_in = |folders: &[&str]| folders.iter().any(|one| folder == Path::new(one));
        match () {
            () if is_in(&["R", "R/unix", "R/windows"]) && !has_extension(path, &["rmd", "qmd"]) => Standing::Member,
            () if is_in(&["tests/testthat"]) => Standing::Test,
            () if is_in(&["man", "man/examples", "inst/examples", "demo", "inst/tinytest"]) => Standing::Example,
            () => Standing::Outside,
        }
    }
}

/// The entries of a folder that are not hidden, in the order in which R loads them.
pub fn listed(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let shown = entries.filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let mut paths: Vec<PathBuf> = shown.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}
