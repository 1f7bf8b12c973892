//! Rules for matrices and arrays.

mod array;
mod bind;
mod diagonal;
mod margins;
mod matrix;
mod product;
mod solve;
mod transpose;

pub use array::*;
pub use bind::*;
pub use diagonal::*;
pub use margins::*;
pub use matrix::*;
pub use product::*;
pub use solve::*;
pub use transpose::*;
