//! The user's Rust toolchain, and the library built with it. Knows nothing of R.

mod batch;
mod build;
mod cache;
mod child;
mod compile;
mod results;
mod rustc;
#[cfg(unix)]
mod signals;
mod sources;

pub use batch::Answer;
pub use cache::Library;
pub use child::Running;
pub use compile::{Compiled, Product};
pub use results::Key;
#[cfg(unix)]
pub use signals::clean_up_on_signals;
pub use sources::unpack as unpack_library;
