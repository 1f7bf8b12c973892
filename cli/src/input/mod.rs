//! From the command line's paths to R text.

mod decode;
mod document;
pub mod examples;
mod excerpt;
mod script;
pub mod tree;

use crate::outcome::Failure;
use encoding_rs::Encoding;
pub use excerpt::{Excerpt, Part};
pub use script::Script;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// The size of the largest file that is read, in MiB.
const MOST_MIB: usize = 2;

/// Folders that hold other people's code.
const FOREIGN_FOLDERS: &[&str] = &["renv", "packrat", "node_modules"];

/// Where one script comes from.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Input {
    /// A file.
    File(PathBuf),
    /// Standard input.
    Standard,
    /// The code given with `-e`.
    Code(String),
    /// A folder that gave no script, and why.
    Barren(PathBuf, String),
}

impl Input {
    /// The input that a path on the command line names.
    pub fn of_path(path: &Path) -> Self {
        if path.as_os_str() == "-" { Self::Standard } else { Self::File(path.to_owned()) }
    }

    /// The scripts and help pages anywhere in `folder`, but for the files and folders that `is_left_out` picks.
    pub fn search(
        folder: &Path,
        mut is_left_out: impl FnMut(&Path) -> Result<bool, Failure>,
    ) -> Result<Vec<Self>, Failure> {
        let (mut found, mut has_left_out) = (Vec::new(), false);
        let entries = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
        let mut entries = entries.filter_entry(|entry| !is_passed_over(entry));
        while let Some(entry) = entries.next() {
            match entry {
                Ok(entry) if !entry.file_type().is_dir() && !is_script(entry.path()) => {}
                Ok(entry) if is_left_out(entry.path())? => {
                    has_left_out = true;
                    if entry.file_type().is_dir() {
                        entries.skip_current_dir();
                    }
                }
                Ok(entry) => found.extend(is_script(entry.path()).then(|| Self::File(entry.into_path()))),
                Err(error) => {
                    let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
                    found.push(Self::Barren(error.path().unwrap_or(folder).to_owned(), cause));
                }
            }
        }
        if found.is_empty() && !has_left_out {
            found.push(Self::Barren(folder.to_owned(), "it holds no .R, .Rmd or .qmd file".into()));
        }
        Ok(found)
    }

    /// What diagnostics call it.
    pub fn name(&self) -> String {
        match self {
            Self::File(path) | Self::Barren(path, _) => {
                let short = path.strip_prefix(".").ok().filter(|rest| !rest.as_os_str().is_empty());
                short.unwrap_or(path).display().to_string()
            }
            Self::Standard => "<stdin>".into(),
            Self::Code(_) => "<-e>".into(),
        }
    }

    /// Reads and decodes the script.
    pub fn read(&self, encoding: Option<&'static Encoding>) -> Result<Script, Failure> {
        let name = self.name();
        let text = match self {
            Self::File(path) => read_text(path, &name, encoding)?,
            Self::Standard => text_of(std::io::stdin(), &name, encoding)?,
            Self::Code(code) => decode::tidy(code),
            Self::Barren(_, cause) => return Err(Failure::new(format!("cannot check the folder {name}: {cause}"))),
        };
        let is_document = matches!(self, Self::File(path) if has_extension(path, &["rmd", "qmd"]));
        Ok(if is_document { Script::of_document(name, text) } else { Script::new(name, text) })
    }
}

/// Reads and decodes the file at `path`, which messages call `name`.
pub fn read_text(path: &Path, name: &str, encoding: Option<&'static Encoding>) -> Result<String, Failure> {
    text_of(File::open(path).map_err(Failure::cannot(format!("read {name}")))?, name, encoding)
}

fn text_of(reader: impl Read, name: &str, encoding: Option<&'static Encoding>) -> Result<String, Failure> {
    let (mut bytes, most) = (Vec::new(), MOST_MIB << 20);
    reader.take(most as u64 + 1).read_to_end(&mut bytes).map_err(Failure::cannot(format!("read {name}")))?;
    if bytes.len() > most {
        return Err(Failure::new(format!("{name} is larger than the limit of {MOST_MIB} MiB"))
            .hint("split the script, or move its data into a file that it reads"));
    }
    decode::decode(&bytes, encoding, name)
}

fn is_passed_over(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    name.starts_with('.') || FOREIGN_FOLDERS.contains(&&*name)
}

/// A link that leads nowhere counts, so that it is reported; a folder or a pipe does not.
fn is_script(path: &Path) -> bool {
    has_extension(path, &["r", "rmd", "qmd"]) && (path.is_file() || !path.exists()) || is_help_page(path)
}

/// Whether `path` is an `.Rd` file in the `man` folder of a package.
pub fn is_help_page(path: &Path) -> bool {
    let is_manual = |folder: &Path| folder.ends_with("man") && folder.with_file_name("DESCRIPTION").is_file();
    has_extension(path, &["rd"])
        && path.is_file()
        && path.canonicalize().is_ok_and(|real| real.parent().is_some_and(is_manual))
}

/// Whether the extension is one of those `wanted`, in any letter case.
pub fn has_extension(path: &Path, wanted: &[&str]) -> bool {
    path.extension().is_some_and(|extension| wanted.iter().any(|one| extension.eq_ignore_ascii_case(one)))
}
