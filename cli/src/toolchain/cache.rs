//! The cache: one folder for each pair of toolchain and library sources.
//!
//! A folder holds a `lock`, a `workspace` while it is being built, and `lib` once it is. `lib` appears by a rename,
//! so it is whole or absent, and reading it needs no lock. `results` has what rustc said of the Rust that it was given.

use super::rustc::Toolchain;
use super::{build, sources};
use crate::outcome::Failure;
use crate::progress::announce;
use std::fs::{self, File, TryLockError};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::{Duration, SystemTime};
use std::{env, io};

const PREFIX: &str = "library-";

/// The file in `lib` that gives the size and name of each of the others.
const INVENTORY: &str = "inventory";

/// The file in `lib` with the library's metadata, which rustc must be given beside the `rlib`.
pub(super) const METADATA: &str = "librshape.rmeta";

/// Libraries that lie unused for this long are removed when another is built, and so are results of this age.
pub(super) const KEPT_FOR: Duration = Duration::from_secs(30 * 24 * 60 * 60);

/// The library `rshape`, compiled by the user's toolchain.
pub struct Library {
    pub(super) toolchain: Toolchain,
    /// The folder with `librshape.rlib` and its dependencies.
    pub(super) folder: PathBuf,
}

impl Library {
    /// The library, which is built first if the cache lacks it.
    pub fn get() -> Result<&'static Self, Failure> {
        static LIBRARY: OnceLock<Result<Library, Failure>> = OnceLock::new();
        LIBRARY.get_or_init(Self::open).as_ref().map_err(Failure::clone)
    }

    fn open() -> Result<Self, Failure> {
        let root = root()?;
        let unusable = |error: io::Error| {
            Failure::new(format!("cannot use the cache folder {}: {error}", root.display()))
                .hint("set RSHAPE_CACHE_DIR to a folder that you can write to")
        };
        fs::create_dir_all(&root).map_err(unusable)?;
        let toolchain = Toolchain::find(&root)?;
        let mut key = DefaultHasher::new();
        (env!("CARGO_PKG_VERSION"), &toolchain.identity, &*sources::FILES).hash(&mut key);
        let home = root.join(format!("{PREFIX}{:016x}", key.finish()));
        let (folder, workspace) = (home.join("lib"), home.join("workspace"));
        if !is_whole(&folder) {
            let _lock = lock(&home).map_err(unusable)?;
            if !is_whole(&folder) {
                let (release, shown) = (toolchain.field("release"), home.display());
                announce(&format!(
                    "building the library once for Rust {release}, in {shown}; this takes a few minutes"
                ));
                let installed = build::build(&toolchain, &workspace)
                    .and_then(|files| install(&files, &workspace.join("lib"), &folder).map_err(unusable));
                // After a failure too, so that nothing broken is taken up again.
                let _ = fs::remove_dir_all(&workspace);
                installed?;
                remove_unused(&root, &home);
            }
        }
        // The time of last use. A cache that is read-only is still good.
        let _ =
            File::options().write(true).open(home.join("lock")).and_then(|lock| lock.set_modified(SystemTime::now()));
        Ok(Self { toolchain, folder })
    }
}

fn root() -> Result<PathBuf, Failure> {
    let chosen = env::var_os("RSHAPE_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    let folder = chosen.or_else(|| Some(dirs::cache_dir()?.join("rshape")));
    let folder = folder.ok_or_else(|| Failure::new("cannot find a cache folder").hint("set RSHAPE_CACHE_DIR"))?;
    std::path::absolute(folder).map_err(Failure::cannot("find the cache folder"))
}

/// Takes the lock of `home`. The system frees it when the process ends, however it ends.
fn lock(home: &Path) -> io::Result<File> {
    fs::create_dir_all(home)?;
    let lock = File::options().write(true).create(true).truncate(false).open(home.join("lock"))?;
    match lock.try_lock() {
        Err(TryLockError::WouldBlock) => {
            announce("waiting for another rshape that is building the library");
            lock.lock()?;
        }
        other => other?,
    }
    Ok(lock)
}

/// Whether every file is still there, since programs that clean caches remove files one by one.
fn is_whole(folder: &Path) -> bool {
    let is_intact = |line: &str| {
        let (size, name) = line.split_once(' ').unwrap_or_default();
        fs::metadata(folder.join(name)).is_ok_and(|file| file.len().to_string() == size)
    };
    fs::read_to_string(folder.join(INVENTORY)).is_ok_and(|list| !list.is_empty() && list.lines().all(is_intact))
}

fn install(files: &[PathBuf], staging: &Path, folder: &Path) -> io::Result<()> {
    fs::create_dir_all(staging)?;
    let mut inventory = String::new();
    for file in files {
        let name = file.file_name().unwrap_or_default();
        // Cargo takes the hash out of the name of the library's `rlib`, but not out of that of its `rmeta`.
        let is_metadata = name.to_str().is_some_and(|name| name.starts_with("librshape-") && name.ends_with(".rmeta"));
        let name = if is_metadata { METADATA.as_ref() } else { name };
        inventory += &format!("{} {}\n", fs::copy(file, staging.join(name))?, name.display());
    }
    fs::write(staging.join(INVENTORY), inventory)?;
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::rename(staging, folder)
}

fn remove_unused(root: &Path, kept: &Path) {
    for entry in fs::read_dir(root).into_iter().flatten().flatten() {
        let name = entry.file_name();
        let key = name.to_str().and_then(|name| name.strip_prefix(PREFIX));
        let is_ours = key.is_some_and(|key| key.len() == 16 && u64::from_str_radix(key, 16).is_ok());
        let used = fs::metadata(entry.path().join("lock")).and_then(|lock| lock.modified());
        if is_ours && entry.path() != kept && used.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > KEPT_FOR)) {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}
