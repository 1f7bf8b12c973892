//! Keeps the book true.
//!
//! Each Rust block in `docs/` runs as a doctest, unless a marker on the line before its fence ties it to a file that is
//! compiled elsewhere. Paths start at the repository's root.
//!
//! | Marker | The block must be |
//! |---|---|
//! | `<!-- file: PATH -->` | the whole file |
//! | `<!-- head: PATH -->` | a trybuild snapshot, up to its first `help` or unindented `note` |
//! | `<!-- excerpt: PATH -->` | some lines of the file, indentation aside |
//!
//! `BLESS=1 cargo test -p rshape-docs-tests --test pages` rewrites the first two kinds from their files.

pub mod markdown;
pub mod rolling;

// `proof` and `lemmas`, from `docs/exercises/`.
include!(concat!(env!("OUT_DIR"), "/proofs.rs"));

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
