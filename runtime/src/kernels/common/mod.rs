//! What kernels of every kind use: reading cells in a mode, making room for them, and naming them.

pub mod buffer;
pub mod coerce;
pub mod collate;
pub mod extended;
pub mod labels;
pub mod results;
