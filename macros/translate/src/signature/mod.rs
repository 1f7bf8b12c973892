//! Signatures, read from `# rshape: (x: double[n]) -> double[n]` comments and from quickr's `declare(type(..))`.
//! [`described`] reads signature files, which are in the same language.
//!
//! This only reads them. What they mean is in the library's `rules/signatures`.

mod attach;
mod declare;
pub mod described;
mod parse;
mod tree;

pub use attach::{find, may_be_in};
pub use parse::parse;
pub use tree::{Extent, Mode, Signature, Size, Stated};
