//! What the base functions compute. Kernels see no types: each checks its rule again on the shapes that it is given,
//! so it is also that rule's run-time twin.

// Cells and element-wise functions.
pub mod arithmetic;
pub mod choose;
pub mod coerce;
mod collate;
pub mod compare;
pub mod convert;
pub mod cumulative;
mod directive;
pub mod draws;
pub mod extended;
pub mod files;
pub mod inspect;
pub mod logic;
pub mod maths;
pub mod output;
pub mod recycle;
mod results;
pub mod search;
pub mod signal;
pub mod sort;
mod special;
pub mod sprintf;
pub mod statistics;
pub mod summary;
pub mod text;

// Shapes: constructing, subscripting and rearranging.
mod shapes;

pub use shapes::{
    apply, assign, bind, construct, diagonal, margins, names, product, repeat, reshape, sequence, slice, solve,
    subscript,
};
