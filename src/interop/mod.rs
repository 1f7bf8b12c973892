//! Conversions to and from other crates' arrays, each behind a feature of that crate's name.

#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
