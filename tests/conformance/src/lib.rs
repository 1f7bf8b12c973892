//! Tests of rshape as a whole. `docs/testing.md` says what each checks.

pub mod batch;
pub mod cases;
pub mod grid;
mod process;
pub mod programs;
mod rustc;
mod words;
