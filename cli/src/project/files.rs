//! The files and packages of one run, each read once.

use super::neighbours::Neighbours;
use super::package::listed;
use super::{Package, Projects, SETTINGS};
use crate::arguments::CommonOptions;
use crate::input::{Input, Script, has_extension};
use crate::outcome::Failure;
use encoding_rs::Encoding;
use rshape_translate::signature::described::Descriptions;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// What has been read so far. One file is always the same `Arc`, however it is reached.
pub struct Files {
    /// The working folder.
    pub here: PathBuf,
    /// Whether data files may be read.
    pub reads_data: bool,
    encoding: Option<&'static Encoding>,
    /// How the command line spells each of its files.
    spellings: HashMap<PathBuf, PathBuf>,
    scripts: Mutex<HashMap<PathBuf, Result<Arc<Script>, Failure>>>,
    packages: Mutex<HashMap<PathBuf, Option<Arc<Package>>>>,
    projects: Mutex<Projects>,
    neighbours: Mutex<HashMap<PathBuf, Arc<Neighbours>>>,
    /// The nearest folder that is marked as a project's root, for each folder with a script.
    roots: Mutex<HashMap<PathBuf, Option<PathBuf>>>,
}

impl Files {
    /// Nothing read yet. The `inputs` keep the names that they have.
    pub fn new(options: &CommonOptions, inputs: &[Input]) -> Self {
        let spelling = |input: &Input| match input {
            Input::File(path) => Some((lying_at(path)?, path.clone())),
            _ => None,
        };
        Self {
            here: Path::new(".").canonicalize().unwrap_or_default(),
            reads_data: !options.no_data_files,
            encoding: options.encoding,
            spellings: inputs.iter().rev().filter_map(spelling).collect(),
            scripts: Mutex::default(),
            packages: Mutex::default(),
            projects: Mutex::default(),
            neighbours: Mutex::default(),
            roots: Mutex::default(),
        }
    }

    /// A script that the command line names.
    pub fn input(&self, input: &Input) -> Result<Arc<Script>, Failure> {
        match input {
            Input::File(path) if let Some(real) = lying_at(path) => self.load(&real, path),
            _ => input.read(self.encoding).map(Arc::new),
        }
    }

    /// The regular file at the absolute path `real`, if it can be read.
    pub fn script(&self, real: &Path) -> Option<Arc<Script>> {
        real.is_file().then(|| self.load(real, &self.spelling(real)).ok())?
    }

    fn load(&self, real: &Path, spelled: &Path) -> Result<Arc<Script>, Failure> {
        let read = || Input::File(spelled.to_owned()).read(self.encoding).map(Arc::new);
        lock(&self.scripts).entry(real.to_owned()).or_insert_with(read).clone()
    }

    /// The path to show for the absolute path `real`.
    pub fn spelling(&self, real: &Path) -> PathBuf {
        let near = self.here.ancestors().take(3).enumerate().filter(|(_, folder)| folder.parent().is_some());
        let mut relative =
            near.filter_map(|(up, folder)| Some(Path::new(&"../".repeat(up)).join(real.strip_prefix(folder).ok()?)));
        self.spellings.get(real).cloned().or_else(|| relative.next()).unwrap_or_else(|| real.to_owned())
    }

    /// Whether `rshape.toml` leaves out the file, or cannot be read.
    pub fn is_left_out(&self, path: &Path) -> bool {
        lock(&self.projects).excludes(path).unwrap_or(true)
    }

    /// What the signature files say to the scripts in the absolute path `folder`.
    pub fn descriptions(&self, folder: &Path) -> Result<Arc<Descriptions>, Failure> {
        lock(&self.projects).descriptions(folder)
    }

    /// The root of the project that the absolute path `folder` is in: the nearest folder that is marked as one, or else
    /// the working folder if that holds it, or else itself.
    pub fn root(&self, folder: &Path) -> PathBuf {
        let is_marked = |folder: &&Path| {
            [SETTINGS, "DESCRIPTION", ".git", ".here"].iter().any(|mark| folder.join(mark).exists())
                || listed(folder).iter().any(|path| has_extension(path, &["rproj"]))
        };
        let marked = || folder.ancestors().find(is_marked).map(Path::to_owned);
        let root = lock(&self.roots).entry(folder.to_owned()).or_insert_with(marked).clone();
        root.unwrap_or_else(|| if folder.starts_with(&self.here) { &self.here } else { folder }.to_owned())
    }

    /// The scripts near the absolute path `folder`.
    pub(super) fn neighbours(&self, folder: &Path) -> Arc<Neighbours> {
        let find = || Arc::new(Neighbours::of(folder, &self.root(folder)));
        lock(&self.neighbours).entry(folder.to_owned()).or_insert_with(find).clone()
    }

    /// The package that the absolute path `folder` is in.
    pub fn package(&self, folder: &Path) -> Option<Arc<Package>> {
        let root = folder.ancestors().find(|folder| folder.join("DESCRIPTION").is_file())?;
        lock(&self.packages).entry(root.to_owned()).or_insert_with(|| Package::read(root, self).map(Arc::new)).clone()
    }
}

/// The absolute path of a file. A link counts where it lies, not where it leads.
pub fn lying_at(path: &Path) -> Option<PathBuf> {
    match path.parent().zip(path.file_name()) {
        Some((folder, name)) => Path::new(".").join(folder).canonicalize().ok().map(|folder| folder.join(name)),
        None => path.canonicalize().ok(),
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
