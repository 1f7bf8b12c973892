//! R's vectors, arrays and matrices as dependent types.
#![allow(dead_code, unused_imports)]

mod faults;
mod kernels;
mod print;
mod storage;

/// The files of this crate and its macros, for the `rshape` command to carry.
#[cfg(feature = "__sources")]
#[doc(hidden)]
pub static __SOURCES: &[(&str, &[u8])] = rshape_macros::sources!();
