//! The results of earlier runs.
//!
//! A result lies beside the library that gave it, which belongs to one toolchain, under the SHA-256 of a question that
//! holds all else that it depends on. So a result cannot be stale.

use super::Library;
use super::cache::KEPT_FOR;
use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The time between two searches for old results.
const TIDY_PERIOD: Duration = Duration::from_secs(24 * 60 * 60);

/// The name of the result for one question.
pub struct Key(String);

impl Key {
    /// The key for `question`.
    pub fn of(question: &str) -> Self {
        Self(hash(question))
    }
}

impl Library {
    fn result_file(&self, key: &Key) -> PathBuf {
        self.folder.with_file_name("results").join(&key.0)
    }

    /// The result that was kept under `key`. A file that is damaged counts as none.
    pub fn recall<T: DeserializeOwned>(&self, key: &Key) -> Option<T> {
        let kept = fs::read_to_string(self.result_file(key)).ok()?;
        let (seal, result) = kept.split_once('\n')?;
        (seal == hash(result)).then(|| serde_json::from_str(result).ok())?
    }

    /// Keeps a result. A cache that is read-only keeps nothing.
    pub fn keep(&self, key: &Key, result: &impl Serialize) {
        let _ = write(&self.result_file(key), result);
    }
}

fn hash(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn write(file: &Path, result: &impl Serialize) -> io::Result<()> {
    let folder = file.parent().unwrap_or(file);
    fs::create_dir_all(folder)?;
    let result = serde_json::to_string(result)?;
    // Two runs that write at once write the same, and the seal shows a file that is not yet whole.
    fs::write(file, format!("{}\n{result}", hash(&result)))?;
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
