//! The library's sources, which the command carries so that it needs no checkout and no published crate.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;
use std::{fs, io};
use toml::{Table, Value, toml};

/// Each file's bytes, with its path in the workspace.
pub static FILES: LazyLock<BTreeMap<String, &[u8]>> = LazyLock::new(|| {
    let typed = rshape::__SOURCES.iter().map(|&(name, bytes)| (name.to_owned(), bytes));
    typed.chain(rshape_runtime::sources()).collect()
});

/// Writes the sources into `folder`, as a workspace of the four crates and nothing else.
pub fn unpack(folder: &Path) -> io::Result<()> {
    for (name, &bytes) in &*FILES {
        let rewritten = name.ends_with("Cargo.toml").then(|| manifest(bytes, name == "Cargo.toml")).transpose()?;
        let (path, bytes) = (folder.join(name), rewritten.as_ref().map_or(bytes, String::as_bytes));
        // An untouched file lets Cargo take up an interrupted build where it stopped.
        if !fs::read(&path).is_ok_and(|old| old == bytes) {
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(path, bytes)?;
        }
    }
    Ok(())
}

/// The crates from a registry, as `name version`, that the lock file in `folder` has and the carried one does not.
pub fn unpinned(folder: &Path) -> Vec<String> {
    let crates = |lock: &[u8]| -> Vec<String> {
        let lock: Table = toml::from_slice(lock).unwrap_or_default();
        let named = |package: &Value| {
            package.get("source")?;
            Some(format!("{} {}", package.get("name")?.as_str()?, package.get("version")?.as_str()?))
        };
        lock.get("package").and_then(Value::as_array).into_iter().flatten().filter_map(named).collect()
    };
    // A copy of the sources that came without a lock file pins nothing.
    let Some(carried) = FILES.get("Cargo.lock") else { return Vec::new() };
    let (pinned, mut used) = (crates(carried), crates(&fs::read(folder.join("Cargo.lock")).unwrap_or_default()));
    used.retain(|one| !pinned.contains(one));
    used
}

/// What a build needs of a manifest, which is either the workspace's or the one that `cargo package` made of it.
fn manifest(original: &[u8], is_root: bool) -> io::Result<String> {
    let mut original: Table = toml::from_slice(original).map_err(io::Error::other)?;
    let (name, version) = (original["package"]["name"].clone(), env!("CARGO_PKG_VERSION"));
    let mut manifest = toml! {
        [package]
        name = name
        version = version
        edition = "2024"
        // The features are left out, and a learner's Cargo shows this copy's warnings.
        [lints.rust]
        unexpected_cfgs = "allow"
    };
    manifest.extend(original.remove_entry("lib"));
    if let Some(Value::Table(mut dependencies)) = original.remove("dependencies") {
        dependencies.retain(|_, dependency| dependency.get("optional").is_none());
        for (name, path) in
            [("rshape-macros", "macros"), ("rshape-runtime", "runtime"), ("rshape-translate", "translate")]
        {
            if let Some(dependency) = dependencies.get_mut(name) {
                *dependency = toml!(path = path).into();
            }
        }
        manifest.insert("dependencies".into(), dependencies.into());
    }
    if is_root {
        manifest.extend(toml! {
            [workspace]
            [profile.command]
            inherits = "release"
            opt-level = 1
            debug = false
            lto = "off"
            panic = "unwind"
        });
    }
    Ok(manifest.to_string())
}
