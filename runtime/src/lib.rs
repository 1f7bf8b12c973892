//! What R's functions compute, on values with no types. Internal to rshape: nothing here is a stable interface.
//!
//! It is a crate of its own because it needs neither the translator nor the rules, so Cargo can build it beside them.
#![warn(missing_docs)]
#![deny(unsafe_code)]

// The layers, from the ground up.
pub mod faults;

pub mod storage;

pub mod print;

pub mod kernels;

#[cfg(feature = "sources")]
mod sources;
#[cfg(feature = "sources")]
pub use sources::sources;
