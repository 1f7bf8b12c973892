//! Lists the book's files, so that `rshape learn` can carry them, and fingerprints the command's sources.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let variable = |name: &str| PathBuf::from(env::var_os(name).unwrap_or_default());
    // `docs` is a link, which `cargo package` follows. Where git made no link of it, the workspace is at hand.
    let folders = ["docs", "../docs"].map(|name| variable("CARGO_MANIFEST_DIR").join(name));
    let docs = folders.iter().find(|folder| folder.is_dir()).ok_or_else(|| io::Error::other("no docs folder"))?;
    println!("cargo::rerun-if-changed={}", docs.display());
    let mut sources = DefaultHasher::new();
    fingerprint(&variable("CARGO_MANIFEST_DIR").join("src"), &mut sources)?;
    println!("cargo::rerun-if-changed=src\ncargo::rustc-env=RSHAPE_FINGERPRINT={:016x}", sources.finish());
    let mut entries = Vec::new();
    gather(docs, "", &mut entries)?;
    entries.sort();
    fs::write(variable("OUT_DIR").join("book.rs"), format!("&[{}]", entries.concat()))
}

fn fingerprint(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if !path.is_dir() {
        return fs::read(path).map(|bytes| (path.file_name(), bytes).hash(hasher));
    }
    let mut paths = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    paths.iter().try_for_each(|path| fingerprint(path, hasher))
}

fn gather(folder: &Path, prefix: &str, entries: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (entry.path(), format!("{prefix}{}", entry.file_name().display()));
        if name == "tests" {
            continue;
        } else if path.is_dir() {
            gather(&path, &format!("{name}/"), entries)?;
        } else if [".md", ".rs", ".toml"].iter().any(|extension| name.ends_with(extension)) {
            entries.push(format!("({name:?}, include_str!({path:?})),\n"));
        }
    }
    Ok(())
}
