//! `sources!`: the library's own files, for the command to carry.
//!
//! The crate `rshape-runtime` lists its own. Each of the other three knows its own folder while it is compiled, wherever
//! Cargo put it: in the workspace, in a git checkout, or unpacked from a package.

use proc_macro2::TokenStream;
use quote::quote;
use std::io;
use std::path::Path;

/// A slice of `(path, bytes)`, with paths as the workspace has them. To be called from `rshape` itself.
pub fn expand() -> TokenStream {
    let library = std::env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
    let crates = [
        ("", &*library, &["Cargo.toml", "Cargo.lock", "README.md", "src"][..]),
        ("macros/", env!("CARGO_MANIFEST_DIR"), &["Cargo.toml", "src"]),
        ("macros/translate/", rshape_translate::FOLDER, &["Cargo.toml", "src"]),
    ];
    let mut files = Vec::new();
    for (prefix, folder, names) in crates {
        for name in names {
            if let Err(error) = gather(&Path::new(folder).join(name), format!("{prefix}{name}"), &mut files) {
                let message = format!("cannot read {name} in {folder}: {error}");
                return quote!(::core::compile_error!(#message));
            }
        }
    }
    files.sort();
    let (names, paths): (Vec<String>, Vec<String>) = files.into_iter().unzip();
    quote!(&[#((#names, ::core::include_bytes!(#paths))),*])
}

fn gather(path: &Path, name: String, files: &mut Vec<(String, String)>) -> io::Result<()> {
    if path.is_dir() {
        for entry in path.read_dir()? {
            let entry = entry?;
            gather(&entry.path(), format!("{name}/{}", entry.file_name().display()), files)?;
        }
    } else if path.is_file() {
        files.push((name, path.display().to_string()));
    }
    Ok(())
}
