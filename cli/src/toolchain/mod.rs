//! The user's Rust toolchain, and the library built with it. Knows nothing of R.

mod build;
mod cache;
mod compile;
mod rustc;
mod sources;

pub use cache::Library;
pub use compile::{Compiled, Product};
pub use sources::unpack as unpack_library;
