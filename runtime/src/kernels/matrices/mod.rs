//! Matrices and arrays.

pub mod array;
pub mod bind;
mod blocked;
pub mod diagonal;
pub mod lu;
pub mod margins;
pub mod matrix;
pub mod product;
pub mod solve;
pub mod transpose;
