//! What rustc said of Rust that it has seen before.
//!
//! A result lies beside the library that gave it, which belongs to one toolchain, under the SHA-256 of the very text
//! that was compiled. rustc reads nothing else, so a result cannot be stale.

use super::batch::is_asked_for;
use super::cache::KEPT_FOR;
use super::{Answer, Library};
use sha2::{Digest, Sha256};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The time between two searches for old results.
const TIDY_PERIOD: Duration = Duration::from_secs(24 * 60 * 60);

impl Library {
    fn result_file(&self, source: &str) -> PathBuf {
        self.folder.with_file_name("results").join(hash(source))
    }

    /// The answer that was kept for `source`. A file that is damaged counts as none.
    pub fn recall(&self, source: &str) -> Option<Answer> {
        let kept = fs::read_to_string(self.result_file(source)).ok()?;
        let (seal, errors) = kept.split_once('\n')?;
        (seal == hash(errors)).then(|| serde_json::from_str(errors).ok().map(Answer::Errors))?
    }

    /// Keeps the answer for `source`, if rustc finished its work. A cache that is read-only keeps nothing.
    pub fn keep(&self, source: &str, answer: &Answer) {
        if let Answer::Errors(errors) = answer
            && errors.iter().all(|error| is_asked_for(error))
        {
            let _ = write(&self.result_file(source), errors);
        }
    }
}

fn hash(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn write(file: &Path, errors: &[String]) -> io::Result<()> {
    let folder = file.parent().unwrap_or(file);
    fs::create_dir_all(folder)?;
    let errors = serde_json::to_string(errors)?;
    // Two runs that write at once write the same, and the seal shows a file that is not yet whole.
    write!(fs::File::create(file)?, "{}\n{errors}", hash(&errors))?;
    remove_old(folder)
}

fn remove_old(folder: &Path) -> io::Result<()> {
    let age = |file: &Path| fs::metadata(file).ok()?.modified().ok()?.elapsed().ok();
    let stamp = folder.join("tidied");
    if age(&stamp).is_some_and(|age| age < TIDY_PERIOD) {
        return Ok(());
    }
    fs::write(stamp, "\n")?;
    let files = fs::read_dir(folder)?.flatten().map(|entry| entry.path());
    files.filter(|file| age(file).is_some_and(|age| age > KEPT_FOR)).try_for_each(fs::remove_file)
}
