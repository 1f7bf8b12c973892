//! This crate's own files, for the `rshape` command to carry.

use include_dir::{Dir, include_dir};

static FOLDER: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/src");

/// Each file's bytes, with its path as the workspace has it.
pub fn sources() -> Vec<(String, &'static [u8])> {
    let mut files = vec![("runtime/Cargo.toml".to_owned(), &include_bytes!("../Cargo.toml")[..])];
    let mut open = vec![&FOLDER];
    while let Some(folder) = open.pop() {
        open.extend(folder.dirs());
        files.extend(folder.files().map(|file| (format!("runtime/src/{}", file.path().display()), file.contents())));
    }
    files
}
