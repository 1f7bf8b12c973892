//! Rules for random draws.

mod continuous;
mod sample;

pub use continuous::*;
pub use sample::*;
