//! The learner's folder: the book, the exercises, and a record of progress.

use super::course::{self, BOOK, CHECKS, Exercise};
use crate::outcome::Failure;
use crate::toolchain::unpack_library;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

/// Holds a copy of each answer that passed. An exercise is solved while its file equals that copy.
const PASSED: &str = ".rshape-passed";

/// A Cargo project, so that an editor shows the errors as they are typed. The checks do not use it.
const MANIFEST: &str = "\
[package]\nname = \"course\"\nedition = \"2024\"\n\n[workspace]\nexclude = [\"library\"]\n\n\
[dependencies]\nrshape = { path = \"library\" }\n\n[lints.rust]\nunused = \"allow\"\n\n\
[[bin]]\nname = \"scratch\"\npath = \"scratch.rs\"\n";

const SCRATCH: &str = "\
// A place to try the chapters' code. Run it with `cargo run`.

fn main() {
    println!(\"{}\", rshape::r! { c(1, 2, 3, 4) + c(10, 20) });
}
";

/// A folder that [`lay_out`] has filled.
pub struct Folder(PathBuf);

impl Folder {
    /// The one that holds the current folder.
    pub fn find() -> Result<Self, Failure> {
        let here = env::current_dir().map_err(Failure::cannot("find the current folder"))?;
        let found = here.ancestors().find(|folder| folder.join(PASSED).is_dir());
        found.map(|folder| Self(folder.to_owned())).ok_or_else(|| {
            Failure::new("this is not a folder of exercises").hint("run `rshape learn init DIR`, and then `cd DIR`")
        })
    }

    /// Lays out the exercises that the folder has never had, with their chapters, and gives how many there were.
    pub fn catch_up(&self) -> Result<usize, Failure> {
        let new = unlisted(&self.0).into_iter().filter(|exercise| !self.0.join(exercise.path()).exists()).count();
        if new > 0 {
            lay_out(&self.0)?;
        }
        Ok(new)
    }

    /// The learner's text for an exercise.
    pub fn answer(&self, exercise: &Exercise) -> Result<String, Failure> {
        fs::read_to_string(self.0.join(exercise.path())).map_err(|error| {
            let hint = match error.kind() {
                ErrorKind::NotFound => format!("`rshape learn init {}` brings it back", self.0.display()),
                _ => "Rust files are UTF-8 text".to_owned(),
            };
            Failure::cannot(format!("read {}", exercise.path()))(error).hint(hint)
        })
    }

    /// Whether the answer, as it now stands, has passed.
    pub fn is_solved(&self, exercise: &Exercise) -> bool {
        fs::read_to_string(self.passed(exercise))
            .is_ok_and(|passed| self.answer(exercise).is_ok_and(|answer| answer == passed))
    }

    /// The first exercise that is not solved.
    pub fn next(&self) -> Option<&'static Exercise> {
        course::all().iter().find(|exercise| !self.is_solved(exercise))
    }

    /// Notes the answer that passed, or that none did.
    pub fn record(&self, exercise: &Exercise, passed: Option<&String>) -> Result<(), Failure> {
        let path = self.passed(exercise);
        match passed {
            Some(answer) => fs::write(&path, answer),
            None if self.is_solved(exercise) => fs::remove_file(&path),
            None => Ok(()),
        }
        .map_err(Failure::cannot(format!("write {}", path.display())))
    }

    fn passed(&self, exercise: &Exercise) -> PathBuf {
        self.0.join(PASSED).join(&exercise.name)
    }
}

/// Writes what `folder` lacks, and gives the number of exercises that were there already.
pub fn lay_out(folder: &Path) -> Result<usize, Failure> {
    let cannot = |path: &Path| Failure::cannot::<io::Error>(format!("write {}", path.display()));
    let kept = course::all().iter().filter(|exercise| folder.join(exercise.path()).exists()).count();
    fs::create_dir_all(folder.join(PASSED)).map_err(cannot(folder))?;
    let is_given = |name: &str| !name.starts_with("solutions/") && ![CHECKS, "SUMMARY.md"].contains(&name);
    let project = [("Cargo.toml", MANIFEST), ("scratch.rs", SCRATCH), (".gitignore", "/target\n/library\n")];
    for (name, text) in BOOK.iter().copied().filter(|(name, _)| is_given(name)).chain(project) {
        let path = folder.join(name);
        create(&path, text).map_err(cannot(&path))?;
    }
    list_examples(folder).map_err(cannot(&folder.join("Cargo.toml")))?;
    let library = folder.join("library");
    if !library.exists() {
        // By a rename, so that an interrupted run leaves no half of it.
        let staging = tempfile::tempdir_in(folder).map_err(cannot(folder))?;
        let unpacked = staging.path().join("library");
        unpack_library(&unpacked).and_then(|()| fs::rename(&unpacked, &library)).map_err(cannot(&library))?;
    }
    Ok(kept)
}

/// Writes a file, unless something has its name.
fn create(path: &Path, text: &str) -> io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    match fs::File::create_new(path) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(()),
        file => file?.write_all(text.as_bytes()),
    }
}

/// The exercises that the folder's manifest does not name. One that the learner has deleted is still named there.
fn unlisted(folder: &Path) -> Vec<&'static Exercise> {
    let manifest = fs::read(folder.join("Cargo.toml")).unwrap_or_default();
    let manifest = String::from_utf8_lossy(&manifest);
    course::all().iter().filter(|exercise| !manifest.contains(&exercise.name)).collect()
}

/// Adds the unlisted exercises to the end of the manifest, so that what the learner wrote there stays.
fn list_examples(folder: &Path) -> io::Result<()> {
    let entry = |exercise: &Exercise| {
        let (name, path) = (&exercise.name, exercise.path());
        format!("\n[[example]]\nname = \"exercise_{name}\"\npath = \"{path}\"\ncrate-type = [\"lib\"]\n")
    };
    let entries: String = unlisted(folder).into_iter().map(entry).collect();
    if entries.is_empty() {
        return Ok(());
    }
    fs::File::options().append(true).open(folder.join("Cargo.toml"))?.write_all(entries.as_bytes())
}
