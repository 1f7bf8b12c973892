//! Kernels that construct, subscript and rearrange values.

mod buffer;
mod factors;
mod index;
mod labels;
mod results;
#[cfg(test)]
mod tests;

pub mod apply;
pub mod assign;
pub mod bind;
pub mod construct;
pub mod diagonal;
pub mod margins;
pub mod names;
pub mod product;
pub mod repeat;
pub mod reshape;
pub mod sequence;
pub mod slice;
pub mod solve;
pub mod subscript;
