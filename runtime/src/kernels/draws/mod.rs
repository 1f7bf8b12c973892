//! Random draws, which give R's numbers for the same seed.

mod continuous;
mod normal;
mod sample;
mod seed;
mod uniform;
mod weighted;

pub use continuous::{rnorm, runif};
pub use sample::{sample, sample_int};
pub use seed::set_seed;

use crate::faults::Result;
use crate::kernels::common::buffer::collect;
use crate::storage::Buffer;

/// `count` cells, each from its index.
fn cells<T>(count: usize, cell: impl FnMut(usize) -> T) -> Result<Buffer<T>> {
    collect((0..count).map(cell))
}
